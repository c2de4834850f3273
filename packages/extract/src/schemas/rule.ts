import type { Schema } from "@sigline/spec";
import type { Typed } from "../types/members.js";
import type { SchemaGenerator } from "./generator.js";

/** Returns the schema for one family of types, and undefined for other types. Throws `Unsupported` to reject a type. */
export type SchemaRule = (typed: Typed, generator: SchemaGenerator) => Schema | undefined;
