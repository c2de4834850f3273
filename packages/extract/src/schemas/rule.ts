import type { Schema } from "@sigline/spec";
import type { Typed } from "../types/members.js";
import type { SchemaGenerator } from "./generator.js";

/** Gives the schema for one family of types, and undefined for all others. It throws `Unsupported` to refuse one. */
export type SchemaRule = (typed: Typed, generator: SchemaGenerator) => Schema | undefined;
