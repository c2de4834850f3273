/**
 * How one shell asks what Tab offers. Its script runs `<cli> --completion <shell> -- <words…>`, and reads lines of
 * tab-separated fields. Other lines, which the user's module may print, are ignored.
 *
 *     word  <text>  <description>    a candidate
 *     part  <text>  <description>    one that more must follow, so no space is added
 *     file                           files fit too
 *     dir                            folders fit too
 */
export interface CompletionShell {
  /** The script for a CLI of this name. `id` is a form of the name that needs no quoting. */
  script(name: string, id: string): string;
  /** Reads what the script sent. */
  request(words: string[], home: string | undefined): TabRequest;
}

export interface TabRequest {
  /** The words between the CLI's name and the word being completed. */
  before: string[];
  prefix: string;
  /** The word is the target of a shell redirection, not an argument of the CLI. */
  isRedirected?: boolean;
  /** Escapes a candidate for the script, if the shell does not quote it. */
  textOf?(value: string): string;
}

/** A shell would have expanded `~/` before the CLI saw it. */
export function withHome(word: string, home: string | undefined): string {
  return home && word.startsWith("~/") ? home + word.slice(1) : word;
}
