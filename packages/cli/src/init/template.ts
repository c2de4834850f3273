// The files of a new project.

export const sourceFile = "src/cli.ts";

export const specFileOf = (name: string): string => `${name}.sigline.json`;

export interface NewManifest {
  name: string;
  version: string;
  type: "module";
  bin: Record<string, string>;
  files: string[];
  engines: { node: string };
  scripts: Record<string, string>;
  devDependencies: Record<string, string>;
}

/** `hasOwnSource`: the user has written the source already, so there is no sample test, and the source has no `@name`. */
export function manifestOf(name: string, sigline: string, hasOwnSource: boolean): NewManifest {
  const build = `sigline build ${sourceFile} -o dist/`;
  const extract = `sigline extract ${sourceFile} -o ${specFileOf(name)}`;
  return {
    name: name.toLowerCase(),
    version: "0.1.0",
    type: "module",
    bin: { [name]: `dist/${hasOwnSource ? "cli" : name}.cjs` },
    files: ["dist"],
    engines: { node: ">=20.19" },
    scripts: {
      start: `sigline run ${sourceFile}`,
      test: `tsc && ${extract} --check${hasOwnSource ? "" : " && vitest run"}`,
      spec: extract,
      build,
      prepack: build,
    },
    devDependencies: {
      "@types/node": "^20.19.0",
      sigline,
      typescript: "^7.1.0",
      ...(!hasOwnSource && { vitest: "^4.1.0" }),
    },
  };
}

export const tsconfigText = `{
  "compilerOptions": {
    "target": "es2023",
    "module": "preserve",
    "types": ["node"],
    "strict": true,
    "skipLibCheck": true,
    "allowImportingTsExtensions": true,
    "noEmit": true
  },
  "include": ["src", "test"]
}
`;

export const gitignoreText = `node_modules/
dist/
/*.tgz
`;

export const sourceText = (name: string): string => `/**
 * A command-line tool. Each exported function is a command.
 * @module
 * @name ${name}
 */

/**
 * Greet somebody.
 * @param name Who to greet.
 * @param shout Greet in capitals.
 */
export function greet(name: string, shout = false) {
  const greeting = \`Hello, \${name}!\`;
  return shout ? greeting.toUpperCase() : greeting;
}

/**
 * Add numbers.
 * @param numbers The numbers to add.
 */
export function add(...numbers: number[]) {
  return numbers.reduce((sum, number) => sum + number, 0);
}
`;

export const testText = `import { runCli } from "sigline/testing";
import { expect, test, vi } from "vitest";

// The first run reads the types, which can take several seconds on a slow machine.
vi.setConfig({ testTimeout: 60_000 });

const run = (...words: string[]) => runCli("${sourceFile}", words);

test("greets by name", async () => {
  const { stdout } = await run("greet", "Ada", "--shout");
  expect(stdout).toBe("HELLO, ADA!\\n");
});

test("refuses a word that is not a number", async () => {
  const { status, stderr } = await run("add", "1", "two");
  expect(status).toBe(2);
  expect(stderr).toContain("expected a number");
});
`;

export const readmeText = (name: string): string => `# ${name}

A command-line tool. Each function that \`${sourceFile}\` exports is a command.

| Command | Does |
|---|---|
| \`npm start -- --help\` | Runs the tool from its source. |
| \`npm test\` | Checks the types and the spec, and runs the tests. |
| \`npm run spec\` | Updates \`${specFileOf(name)}\`. Run it after you change a command, and commit the result. |
| \`npm run build\` | Writes the tool to \`dist/\`, where it needs only Node. |
| \`npm pack\` | Builds, and makes a package to publish or install. |
`;
