// A project of ordinary size with heavily typed dependencies: 39 files and 27 commands, on zod, drizzle, the S3 client
// and octokit. No result has a declared type. Its twin, on commander, imports a command's module only when that runs.

const records = ["parcel", "courier", "customer", "route", "claim", "vehicle"];
const archives = ["label", "receipt", "photo"];
const feeds = { release: "repos.listReleases", milestone: "issues.listMilestones" };

const title = (word) => word.replace(/^./, (letter) => letter.toUpperCase());

const shared = {
  "shared/settings.ts": `import { z } from "zod";
export const settings = z
  .object({ DEPOT_ZONE: z.string().default("north"), DEPOT_STORE: z.string().default("depot"), DEPOT_KEY: z.string().optional() })
  .parse(process.env);`,
  "shared/trace.ts": "export const trace = (step: string) => console.log(step);",
  "shared/codes.ts": "export const padded = (digits: string, width: number) => digits.padStart(width, '0');",
  "shared/filter.ts": `export interface Filter {
  /** The most rows to show. */
  most?: number;
  /** Show only this stage. */
  stage?: "new" | "moving" | "done";
}`,
  "shared/sql.ts": `import { drizzle } from "drizzle-orm/pg-proxy";
export const sql = drizzle(async (query) => (console.log(query), { rows: [] }));`,
  "shared/store.ts": `import { S3Client } from "@aws-sdk/client-s3";
import { settings } from "./settings.js";
export const store = new S3Client({ region: settings.DEPOT_ZONE });`,
  "shared/forge.ts": `import { Octokit } from "octokit";
import { settings } from "./settings.js";
export const forge = new Octokit({ auth: settings.DEPOT_KEY });`,
};

const recordFiles = (name, { bodyEdit, signatureEdit }) => ({
  [`${name}/table.ts`]: `import { date, numeric, pgTable, uuid, varchar } from "drizzle-orm/pg-core";
export const table = pgTable("${name}", {
  key: uuid().primaryKey(),
  label: varchar({ length: 80 }).notNull(),
  stage: varchar({ enum: ["new", "moving", "done"] }).notNull(),
  weight: numeric({ mode: "number" }),
  due: date(),
});`,
  [`${name}/patch.ts`]: `import { z } from "zod";
export const Patch = z.object({ stage: z.enum(["new", "moving", "done"]), weight: z.number().positive() }).partial();
export type Patch = z.infer<typeof Patch>;`,
  [`${name}/queries.ts`]: `import { asc, eq } from "drizzle-orm";
import type { Filter } from "../shared/filter.js";
import { sql } from "../shared/sql.js";
import { Patch } from "./patch.js";
import { table } from "./table.js";
export const select = async ({ most = 50, stage }: Filter) =>
  await sql.select().from(table).where(stage ? eq(table.stage, stage) : undefined).orderBy(asc(table.due)).limit(most);
export const update = async (key: string, patch: Patch) =>
  await sql.update(table).set(Patch.parse(patch)).where(eq(table.key, key)).returning({ key: table.key });
export const erase = async (key: string) => void (await sql.delete(table).where(eq(table.key, key)));`,
  [`${name}/commands.ts`]: `import type { Filter } from "../shared/filter.js";
import { trace } from "../shared/trace.js";
import type { Patch } from "./patch.js";
import { erase, select, update } from "./queries.js";
/** Show each ${name}. */
export function show${title(name)}(revision = ${signatureEdit}, options: Filter = {}) {
  trace(\`edit ${bodyEdit} \${revision}\`);
  return select(options);
}
/** Correct a ${name}. */
export function patch${title(name)}(key: string, patch: Patch = {}) {
  return update(key, patch);
}
/** Forget a ${name}. */
export async function drop${title(name)}(key: string) {
  await erase(key);
}`,
});

const archiveFile = (name) => `import { createReadStream } from "node:fs";
import { HeadObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { settings } from "../shared/settings.js";
import { store } from "../shared/store.js";
/** Describe a stored ${name}. */
export async function stat${title(name)}(key: string) {
  const head = await store.send(new HeadObjectCommand({ Bucket: settings.DEPOT_STORE, Key: key }));
  return { bytes: head.ContentLength, changed: head.LastModified };
}
/** Store a ${name}. */
export async function put${title(name)}(key: string) {
  const request = new PutObjectCommand({ Bucket: settings.DEPOT_STORE, Key: key, Body: createReadStream(key) });
  return (await store.send(request)).VersionId;
}`;

const feedFile = (name) => `import { forge } from "../shared/forge.js";
/** Show the newest of each ${name}. */
export async function latest${title(name)}(key: string) {
  const answer = await forge.rest.${feeds[name]}({ owner: "depot", repo: key });
  return answer.data.map((one) => ({ id: one.id, page: one.html_url }));
}`;

const codeFile = ({ bodyEdit, signatureEdit, takesStream }) => `import { padded } from "../shared/codes.js";
import { trace } from "../shared/trace.js";
${takesStream ? 'import type { Readable } from "node:stream";' : ""}
/** Make a tracking code. */
export function code(key: string, revision = ${signatureEdit}) {
  trace(\`edit ${bodyEdit} \${revision}\`);
  return padded(key, 12);
}
${takesStream ? "/** Count the chunks of a scan. */\nexport const scan = async (input: Readable) => (await input.toArray()).length;" : ""}`;

/** The functions of each module. All but the `show` ones take a key. */
const functionsByModule = {
  "code/commands": ["code"],
  ...Object.fromEntries([
    ...records.map((name) => [`${name}/commands`, ["show", "patch", "drop"].map((verb) => verb + title(name))]),
    ...archives.map((name) => [`archives/${name}`, ["stat", "put"].map((verb) => verb + title(name))]),
    ...Object.keys(feeds).map((name) => [`feeds/${name}`, [`latest${title(name)}`]]),
  ]),
};

function twin() {
  const commands = Object.entries(functionsByModule).flatMap(([module, names]) =>
    names.map((name) => {
      const word = name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
      const declared = name.startsWith("show") ? `"${word}").option("--most <n>", "", Number)` : `"${word} <key>")`;
      const given = name.startsWith("show") ? "undefined, first" : "first";
      return `program.command(${declared}.action(async (first) => console.log(await (await import("./${module}.js")).${name}(${given})));`;
    }),
  );
  return ['import { program } from "commander";', ...commands, "await program.parseAsync();"].join("\n");
}

/** The two commands that need no server, each with the file that declares it. */
export const runnable = {
  "A command that loads no package": { words: ["code", "7"], file: "code/commands.ts" },
  "A command that loads zod and drizzle": { words: ["show-parcel", "--most", "3"], file: "parcel/commands.ts" },
};

/** The text of each file by its path. The runnable commands print `edit <bodyEdit> <signatureEdit>`. */
export function depot({ hasFormats = false, takesStream = false, bodyEdit = 0, signatureEdit = 0 } = {}) {
  const edits = { bodyEdit, signatureEdit, takesStream };
  const exports = Object.keys(functionsByModule).map((module) => `export * from "./${module}.js";`);
  return {
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "module": "nodenext", "types": ["node"] } }',
    "cli.ts": [...(hasFormats ? ["/**\n * @module\n * @formats\n */"] : []), ...exports].join("\n"),
    "twin.ts": twin(),
    "code/commands.ts": codeFile(edits),
    ...shared,
    ...Object.assign({}, ...records.map((name) => recordFiles(name, edits))),
    ...Object.fromEntries(archives.map((name) => [`archives/${name}.ts`, archiveFile(name)])),
    ...Object.fromEntries(Object.keys(feeds).map((name) => [`feeds/${name}.ts`, feedFile(name)])),
  };
}
