import type { _, Ajv } from "ajv";
import type formats from "ajv-formats";

export function loadAjv(): { _: typeof _; Ajv: typeof Ajv; addFormats: typeof formats.default };
