import app from "../../../../examples/app.ts?raw";
import calc from "../../../../examples/calc.ts?raw";
import greet from "../../../../examples/greet.ts?raw";
import sequence from "../../../../examples/sequence.ts?raw";
import stockHandlers from "../../../../examples/stock.js?raw";
import stock from "../../../../examples/stock.sigline.json?raw";
import stream from "../../../../examples/stream.ts?raw";
import tasks from "../../../../examples/tasks.ts?raw";
import types from "../../../../examples/types.ts?raw";
import bank from "../../gallery/bank.ts?raw";
import issues from "../../gallery/issues.ts?raw";
import prune from "../../gallery/prune.ts?raw";
import sales from "../../gallery/sales.ts?raw";
import signup from "../../gallery/signup.ts?raw";
import type { PlaygroundProject, SourceFile } from "./project.js";

export interface Example {
  title: string;
  project: PlaygroundProject;
}

function example(title: string, name: string, source: string, ...modules: SourceFile[]): Example {
  return { title, project: { name, source, modules } };
}

// The manual quotes greet.ts and keeps it bare. Here it needs lines to click, and must fit half a window.
const greetTags = " * @example greet Alice 30\n * @example greet --age 41 'Mary Ann' -g Hi\n";
const oneParameterALine = (list: string): string => `\n  ${list.replaceAll(", ", ",\n  ")},\n`;
const greetHere = greet.replace(" */", `${greetTags} */`).replace(/(?<=greet\().*(?=\))/, oneParameterALine);

export const firstExample = example("One function", "greet", greetHere);

export const examples: Example[] = [
  firstExample,
  example("Commands", "calc", calc),
  example("Command tree", "tasks", tasks),
  example("Class", "app", app),
  example("Rich types", "types", types),
  example("Context, hooks", "bank", bank),
  example("zod schema", "signup", signup),
  example("Typed pipe", "sales", sales),
  example("API client", "issues", issues),
  example("Confirmation", "prune", prune),
  example("Sequence", "sequence", sequence),
  example("Streaming", "stream", stream),
  example("Hand-written spec", "stock", stock, { name: "stock.js", text: stockHandlers }),
];

export const blankProject: PlaygroundProject = {
  name: "tool",
  source: `/**
 * Say here what it does.
 * @example tool world
 */
export default function tool(name: string) {
  return \`Hello, \${name}\`;
}
`,
  modules: [],
};
