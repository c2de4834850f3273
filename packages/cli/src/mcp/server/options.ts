export interface McpOptions {
  /** Serve only these commands or groups. */
  only?: string[];
  /**
   * Pin a parameter in every command that has it. Clients neither see it nor can give it.
   * @valueName name=value
   */
  set?: string[];
  /** Run the commands that ask for confirmation without asking anybody. */
  yes?: boolean;
  /**
   * The server's working directory. Clients can name only files inside it.
   * @valueName folder
   * @complete dir
   */
  cwd?: string;
  /**
   * Be the process in which a server runs its calls.
   * @hidden
   */
  worker?: boolean;
}
