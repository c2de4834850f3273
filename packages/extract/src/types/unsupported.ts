import ts from "typescript";
import type { Context } from "../context.js";

/** Why a type cannot come from a command line. It is thrown, and caught where something can be left out. */
export class Unsupported {
  /** The parameter and the properties that lead to the type. */
  readonly path: string[] = [];
  /** The declaration to point at. */
  at?: ts.Node;

  constructor(
    /** Completes a sentence that starts with the parameter's name. */
    readonly complaint: string,
    readonly code: "unsupported-type" | "unresolved-type" | "too-deep" = "unsupported-type",
  ) {}

  /** Notes that the type stands inside a parameter or property. */
  inside(name: string, at: ts.Node | undefined): this {
    this.path.unshift(name);
    if (this.code !== "unresolved-type" || !this.at) this.at = at ?? this.at;
    return this;
  }

  /** `"options.onDone" is a function, which…`, with no full stop. */
  get reason(): string {
    const path = this.code === "too-deep" ? this.path.slice(0, 2) : this.path;
    return `"${path.join(".")}" ${this.complaint}`;
  }

  get hint(): string {
    if (this.code === "unresolved-type") return "Declare or import the type, or install the package that has it.";
    return "Give it a type that is plain data, or a @parse function. To leave it out, mark it @internal.";
  }
}

export function notTypable(what: string): Unsupported {
  return new Unsupported(`is ${what}, which a command line cannot give`);
}

/** Runs `read`. If that meets an unsupported type, its warnings are taken back, since they are about nothing now. */
export function attempt<T>({ diagnostics }: Context, read: () => T): T | Unsupported {
  const before = diagnostics.length;
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    diagnostics.length = before;
    return error;
  }
}

/** A type as a message names it. It holds no path, since it may end up in the spec. */
export function nameOfType(checker: ts.TypeChecker, type: ts.Type): string {
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope);
  return text.replace(/import\("[^"]*("[^)]*\)\.?|$)/g, "");
}
