import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Spec } from "@sigline/spec";

/** A CLI that uses every part of the format, for the tests of help, errors, completion and docs. */
export const depotFolder = fileURLToPath(new URL("../fixtures/depot/", import.meta.url));
export const depotFile = `${depotFolder}depot.sigline.json`;
export const depot: Spec = JSON.parse(readFileSync(depotFile, "utf8"));
