import { expect, test } from "vitest";
import { createCli } from "../../src/api/node/index.js";
import { createProgram } from "../../src/api/program/create-program.js";
import { candidatesFor } from "../../src/features/completion/candidates.js";
import { flag, number, object, specOf, string } from "../core/support.js";
import { fileOf } from "./support.js";

const spec = specOf([
  fileOf("sales", { use: "read", as: "data", schema: object({ id: number, note: string }, ["id"]) }),
  flag("key", string, { file: { use: "contents", as: "text" }, secret: true }),
  flag("root", string, { file: { use: "path", kind: "dir" } }),
  flag("out", string, { file: { use: "write" } }),
]);

test.each([
  "<sales> (a JSON Lines file, or - or nothing for standard input; of { id, note? }; or --sales)",
  "--key <file> (a text file, or - for standard input)",
  "--root <dir> --out <file> (a file to write, or - for standard output)",
])("help says %s", (row) => expect(createCli(spec).help().replace(/\s+/g, " ")).toContain(row));

test.each([
  [[], "file"],
  [["--key"], "file"],
  [["--root"], "dir"],
])("after %j, Tab offers a %s", async (words, paths) =>
  expect(await candidatesFor(createProgram(spec), words, "", {}, { dynamic: false })).toMatchObject({ paths }),
);
