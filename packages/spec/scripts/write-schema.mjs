import { writeFileSync } from "node:fs";
import { formatSchema } from "./format-schema.mjs";

writeFileSync(new URL("../sigline.schema.json", import.meta.url), `${JSON.stringify(formatSchema(), null, 2)}\n`);
