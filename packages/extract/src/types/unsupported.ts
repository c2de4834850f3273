import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import type { Checker } from "../compiler/checker.js";
import type { ExtractContext } from "../compiler/context.js";
import type { LocatedWording } from "../diagnostics/report.js";
import { aboutType } from "../diagnostics/type-wording.js";
import { type DiagnosticWording, withLostImport } from "../diagnostics/wording.js";

/** Why a type cannot come from a command line. Thrown, and caught wherever an optional part can be omitted. */
export class Unsupported {
  /** The parameter and the properties that lead to the type. */
  readonly path: string[] = [];
  /** The declaration to point at. */
  at?: ts.Node;
  /** The import that keeps the type from resolving. */
  lostImport?: string;

  constructor(private readonly cause: DiagnosticWording) {}

  get code(): string {
    return this.cause.code;
  }

  /** Records that the type is inside a parameter or property. */
  inside(name: string, at: ts.Node | undefined): this {
    this.path.unshift(name);
    if (this.code !== "unresolved-type" || !this.at) this.at = at ?? this.at;
    return this;
  }

  get wording(): DiagnosticWording {
    const path = this.code === "too-deep" ? this.path.slice(0, 2) : this.path;
    return withLostImport(aboutType.at(path, this.cause), this.lostImport);
  }

  findingAt(fallback: ts.Node): LocatedWording {
    return { ...this.wording, at: this.at ?? fallback };
  }
}

export function notTypable(kind: Parameters<typeof aboutType.is>[0]): Unsupported {
  return new Unsupported(aboutType.is(kind));
}

/** Runs `read`. If it hits an unsupported type, its warnings are discarded, since they no longer apply. */
export function attempt<T>({ diagnostics }: ExtractContext, read: () => T): T | Unsupported {
  const before = diagnostics.length;
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    diagnostics.length = before;
    return error;
  }
}

/** A type's name for messages. It contains no file path, since the message may end up in the spec. */
export function nameOfType(checker: Checker, type: ts.Type): string {
  return namesIn(checker)(type);
}

const namesIn = memoize((checker: Checker) =>
  memoize((type: ts.Type): string => {
    const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope);
    return text.replace(/import\("[^"]*("[^)]*\)\.?|$)/g, "");
  }),
);
