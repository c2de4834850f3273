export interface InitOptions {
  /** The name of the command. By default, the folder's name. */
  name?: string;
  /**
   * A git URL or tarball to install sigline from. By default, this copy of sigline is packed into the project.
   * @valueName source
   * @complete file
   */
  from?: string;
}
