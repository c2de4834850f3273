import type { Schema } from "@sigline/spec";
import { isScalarSchema, limits, memoize, nestsTooDeep } from "@sigline/spec/model";
import ts from "typescript";
import { getDefaultArgs, JsonSchemaGenerator } from "typescript-json-schema";
import { constrain } from "../annotations/constraints.js";
import { commentOf } from "../comments/find.js";
import type { ExtractContext } from "../compiler/context.js";
import { warn } from "../diagnostics/report.js";
import { aboutType } from "../diagnostics/type-wording.js";
import type { DiagnosticWording } from "../diagnostics/wording.js";
import { concreteType, type Typed } from "../types/members.js";
import { refuseProvided } from "../types/provided.js";
import { attempt, Unsupported } from "../types/unsupported.js";
import { follow, type WrittenType } from "../types/written.js";
import { assignableRule } from "./assignable.js";
import { brandRule } from "./brands.js";
import { collectionRule } from "./collections.js";
import { enumRule } from "./enums.js";
import { objectRule } from "./objects.js";
import { readProperty } from "./properties.js";
import { refusalRule } from "./refusals.js";
import { unlessRepeated } from "./repeats.js";
import { revivedRule } from "./revived.js";
import type { SchemaRule } from "./rule.js";
import { templateRule } from "./templates.js";
import { tupleRule } from "./tuples.js";
import { unionRule } from "./unions.js";
import { untypedRule } from "./untyped.js";

/** Tried in order. Strings, numbers, booleans, null and literals match no rule, and go to the library. */
const rules: SchemaRule[] = [
  untypedRule,
  unionRule,
  enumRule,
  templateRule,
  brandRule,
  revivedRule,
  tupleRule,
  collectionRule,
  assignableRule,
  refusalRule,
  objectRule,
];

/** The most common of those types, which skip the rules for speed. */
const plainFlags = ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Boolean;

/** The library's methods that we call or override. It declares them private, which is why its version is pinned. */
interface Library {
  getTypeDefinition(type: ts.Type): Schema;
  getDefinitionForProperty(property: ts.Symbol): Schema | null;
  getDefinitionForRootType(type: ts.Type, alias: undefined, schema: Schema): Schema;
  getClassDefinition(type: ts.Type, schema: Schema): Schema;
  parseCommentsIntoDefinition(): void;
}

const Library = JsonSchemaGenerator as unknown as new (
  ...setup: ConstructorParameters<typeof JsonSchemaGenerator>
) => Library;

const libraryOptions = { ...getDefaultArgs(), ref: false, constAsEnum: true };

/** Types are inlined, so a small source can expand to more types than fit in memory. */
const mostTypes = { input: 50_000, result: 2000 };

/** The library prints every type that it reads, which is slow and only serves to detect types that our rules handle. */
const checkerForLibrary = memoize(
  (program: ts.Program): ts.TypeChecker => ({ ...program.getTypeChecker(), typeToString: () => "" }),
);

/** What a schema is for: a value that the user gives, or what `--json` prints. */
export type Purpose = keyof typeof mostTypes;

/** Generates one self-contained schema, using typescript-json-schema with our rules tried first. */
export class SchemaGenerator extends Library {
  /** The names from the parameter down to the type that is being read. */
  readonly path: string[];
  /** How many objects and maps enclose the type that is being read. */
  objectDepth = 0;
  /** If set, `any` and `unknown` parse a word as JSON when they can. */
  readsJson = false;
  private readonly open: ts.Type[] = [];
  private readonly recursiveNames = new Map<ts.Type, string>();
  private readonly definitions = new Map<ts.Type, Schema>();
  /** The written types of the members of the list or tuple being read, in the order that the library asks for them. */
  private writtenMembers: (WrittenType | undefined)[] = [];
  /** The objects already read, each with the number of types inside it. */
  private readonly finished = new Map<ts.Type, { schema: Schema; parts: number }>();
  private typeCount = 0;

  constructor(
    readonly context: ExtractContext,
    readonly purpose: Purpose,
    name: string,
    /** The declaration that is being read, for warnings. */
    public at: ts.Node,
  ) {
    super([], {}, {}, {}, checkerForLibrary(context.program), libraryOptions);
    this.path = [name];
    this.readsJson = context.isPackage && purpose === "input";
  }

  generate(typed: Typed): Schema {
    return unlessRepeated(this, typed, () => this.readWhole(typed));
  }

  private readWhole(typed: Typed): Schema {
    const schema = this.read(typed);
    const named = [...this.definitions].map(([type, definition]) => [this.recursiveNames.get(type), definition]);
    const whole = named.length === 0 ? schema : { ...schema, definitions: Object.fromEntries(named) };
    // Check the depth again, since the levels inside a cached object were not counted.
    if (!isScalarSchema(whole) && nestsTooDeep(whole)) throw new Unsupported(aboutType.tooDeep());
    return whole;
  }

  read(typed: Typed): Schema {
    const { context } = this;
    if (this.purpose === "input") refuseProvided(context, typed);
    const written = typed.written && follow(context, typed.written);
    const schema = this.readOnce({ type: concreteType(context.checker, typed.type), written });
    if (this.purpose === "result") return schema;
    const tags = written?.aliases.toReversed().flatMap((alias) => commentOf(alias)?.tags ?? []) ?? [];
    return constrain(context, schema, tags, { isInherited: true });
  }

  /** Reads an optional part of a type. If that part is unsupported, returns the reason. */
  tryRead<T>(read: () => T): T | Unsupported {
    const [known, { at, objectDepth, readsJson }, pathLength] = [this.definitions.size, this, this.path.length];
    const result = attempt(this.context, read);
    if (!(result instanceof Unsupported)) return result;
    // Continuing would hit the depth limit again in every branch. A result is described fully or not at all.
    if (result.code === "too-deep" || this.purpose === "result") throw result;
    // Drop the new definitions, which may refer to the type that just failed.
    for (const type of [...this.definitions.keys()].slice(known)) this.definitions.delete(type);
    if (this.recursiveNames.size > 0) this.finished.clear();
    Object.assign(this, { at, objectDepth, readsJson });
    this.path.length = pathLength;
    return result;
  }

  warn(wording: DiagnosticWording, at: ts.Node = this.at): void {
    if (this.purpose === "input") warn(this.context, at, wording);
  }

  /** The library's schema for a primitive, a literal, an array or a tuple. */
  fromLibrary(type: ts.Type, writtenMembers: (WrittenType | undefined)[] = []): Schema {
    const outer = this.writtenMembers;
    this.writtenMembers = writtenMembers;
    try {
      return this.getDefinitionForRootType(type, undefined, {});
    } finally {
      this.writtenMembers = outer;
    }
  }

  override getTypeDefinition(type: ts.Type): Schema {
    return this.read({ type, written: this.writtenMembers.shift() });
  }

  override getDefinitionForProperty(property: ts.Symbol): Schema | null {
    return readProperty(property, this) ?? null;
  }

  /** The library's version would execute `@default require("./file")`. */
  override parseCommentsIntoDefinition(): void {}

  /** A recursive type is defined once and referenced. All other types are inlined. */
  private readOnce(typed: Typed): Schema {
    const { type } = typed;
    if (this.open.includes(type) || this.definitions.has(type)) return this.referTo(type);
    const isNesting = (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
    if (isNesting && this.open.length >= limits.depth) throw new Unsupported(aboutType.tooDeep());
    const finished = this.finished.get(type);
    const countBefore = this.typeCount;
    this.typeCount += finished?.parts ?? 1;
    if (this.typeCount > mostTypes[this.purpose])
      throw new Unsupported(aboutType.tooManyParts(mostTypes[this.purpose]));
    if (finished) return JSON.parse(JSON.stringify(finished.schema));
    if (type.flags & plainFlags) return this.fromLibrary(type);
    if (!isNesting) return this.applyRules(typed);

    this.open.push(type);
    try {
      const schema = this.applyRules(typed);
      // Lists and records are not cached, since their tags and value order depend on how each use is written.
      if (schema.properties && !schema.additionalProperties)
        this.finished.set(type, { schema, parts: this.typeCount - countBefore });
      if (!this.recursiveNames.has(type)) return schema;
      this.definitions.set(type, schema);
      return this.referTo(type);
    } finally {
      this.open.pop();
    }
  }

  private applyRules(typed: Typed): Schema {
    for (const rule of rules) {
      const schema = rule(typed, this);
      if (schema) return schema;
    }
    return this.fromLibrary(typed.type);
  }

  private referTo(type: ts.Type): Schema {
    if (!this.recursiveNames.has(type)) {
      const declared = (type.aliasSymbol ?? type.getSymbol())?.name ?? "";
      const base = /^[a-z]\w*$/i.test(declared) ? declared : "Type";
      const taken = new Set(this.recursiveNames.values());
      let name = base;
      for (let number = 2; taken.has(name); number++) name = `${base}${number}`;
      this.recursiveNames.set(type, name);
    }
    return { $ref: `#/definitions/${this.recursiveNames.get(type)}` };
  }
}
