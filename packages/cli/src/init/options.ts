export interface InitOptions {
  /** The name of the command. By default, the folder's name. */
  name?: string;
  /**
   * Where the project installs sigline from: a git URL or a tarball. By default, a tarball of this copy goes into the project.
   * @valueName source
   * @complete file
   */
  from?: string;
}
