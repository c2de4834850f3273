// `#ajv` in a browser, which has no `require`. Node gets libraries/ajv.cjs.
import { _, Ajv } from "ajv";
import formats from "ajv-formats";

export function loadAjv(): { _: typeof _; Ajv: typeof Ajv; addFormats: typeof formats.default } {
  return { _, Ajv, addFormats: formats.default };
}
