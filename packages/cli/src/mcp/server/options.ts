export interface McpOptions {
  /** Serve only these commands or groups. */
  only?: string[];
  /**
   * Fix a parameter's value in every command. Clients cannot see or change it.
   * @valueName name=value
   */
  set?: string[];
  /** Run commands that need confirmation without asking. */
  yes?: boolean;
  /**
   * The server's working directory. Clients can name only files inside it.
   * @valueName folder
   * @complete dir
   */
  cwd?: string;
  /**
   * Run as a server's worker process.
   * @hidden
   */
  worker?: boolean;
}
