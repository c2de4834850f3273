// esbuild puts all that a list of re-exports names into the chunks of whoever imports anything from it, so a run that
// needs one helper would start ajv too. This plugin points each import at the module that declares the name.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";

const namedImport = /^(import|export) \{([^}]*)\} from "(\.[^"]+|@sigline\/[^"]+)";/gm;
const starExport = /^export \* from "([^"]+)";/gm;

/** The values between the braces of an import or an export, as `[name, localName]`. */
function membersOf(list) {
  const members = list.split(",").map((member) => member.trim());
  return members
    .filter((member) => member !== "" && !member.startsWith("type "))
    .map((member) => member.split(" as "))
    .map(([name, localName = name]) => [name, localName]);
}

export const directImports = {
  name: "direct-imports",
  setup(bundler) {
    const resolved = new Map();
    const resolve = async (specifier, file) => {
      const key = specifier.startsWith(".") ? `${dirname(file)} ${specifier}` : specifier;
      if (!resolved.has(key))
        resolved.set(key, bundler.resolve(specifier, { resolveDir: dirname(file), kind: "import-statement" }));
      return (await resolved.get(key)).path;
    };

    /** The file that declares what `file` exports as `name`, and its name there. */
    async function declarationOf(file, name) {
      if (!file.endsWith(".ts")) return { file, name };
      const text = readFileSync(file, "utf8");
      if (new RegExp(`^export (async )?(function\\*?|const|class) ${name}\\b`, "m").test(text)) return { file, name };
      for (const [, keyword, list, specifier] of text.matchAll(namedImport)) {
        const member = keyword === "export" && membersOf(list).find(([, localName]) => localName === name);
        if (member) return declarationOf(await resolve(specifier, file), member[0]);
      }
      for (const [, specifier] of text.matchAll(starExport)) {
        const found = await declarationOf(await resolve(specifier, file), name);
        if (found) return found;
      }
      return undefined;
    }

    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const [statement, keyword, list, specifier] of contents.matchAll(namedImport)) {
        const target = await resolve(specifier, path);
        // esbuild reports what does not resolve.
        if (!target) continue;
        const statements = membersOf(list).map(async ([name, localName]) => {
          const found = (await declarationOf(target, name)) ?? { file: target, name };
          return `${keyword} { ${found.name} as ${localName} } from ${JSON.stringify(found.file)};`;
        });
        const direct = (await Promise.all(statements)).join(" ");
        contents = contents.replace(statement, () => direct);
      }
      return { contents, loader: "ts" };
    });
  },
};
