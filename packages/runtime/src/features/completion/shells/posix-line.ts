import { scanWords } from "../../../terminal/shell/split.js";
import { type TabRequest, withHome } from "./shell.js";

const redirection = /^(?:\d*|&)[<>][<>&|]?/;

/** Reads a bash or zsh command line that ends at the cursor. */
export function requestOfLine(line: string, home: string | undefined): TabRequest {
  const [, ...words] = scanWords(line);
  const current = words.at(-1)?.end === line.length ? words.pop() : undefined;
  const before: string[] = [];
  let awaitsTarget = false;
  for (const { text, start, end } of words) {
    const source = line.slice(start, end);
    const operator = redirection.exec(source)?.[0];
    if (!operator && !awaitsTarget) before.push(source.startsWith("~") ? withHome(text, home) : text);
    awaitsTarget = operator === source;
  }
  const isRedirected = awaitsTarget || redirection.test(line.slice(current?.start ?? line.length));
  return { before, prefix: current?.text ?? "", isRedirected };
}
