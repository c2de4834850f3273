import ts from "typescript";
import { extract } from "../../../extract/test/support.js";
import { Losses } from "../../src/formats/losses.js";
import { writeTypeScript } from "../../src/formats/typescript/write.js";

/** Also keeps the path of the command at which each loss occurs. */
class PlacedLosses extends Losses {
  readonly places: string[][] = [];

  override at(...place: string[]) {
    return (what: string) => {
      this.places.push(place.filter((word) => !/^(--|<)/.test(word)));
      super.at(...place)(what);
    };
  }
}

/** A spec as a module, and that module's own spec. */
export function converted(spec) {
  const losses = new PlacedLosses();
  const text = writeTypeScript(spec, losses);
  const { spec: again, diagnostics } = extract(text);
  return { text, again, diagnostics, lost: losses.lines(), places: losses.places };
}

/** What `tsc --strict` says of some modules, from one program. */
export function typeErrorsOf(modules: Record<string, string>) {
  const globals =
    'interface URL { href: string }\ndeclare module "node:stream" { class Readable {} class Writable {} }';
  const files = { ...modules, "globals.d.ts": globals };
  const options = { strict: true, noEmit: true, skipLibCheck: true, lib: ["lib.es2023.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files[name] ?? readFile(name);
  const errors = ts.getPreEmitDiagnostics(ts.createProgram(Object.keys(files), options, host));
  return errors.map((error) => `${ts.formatDiagnostic(error, host)}${error.file?.text ?? ""}`);
}
