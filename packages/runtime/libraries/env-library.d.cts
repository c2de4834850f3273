export function dotenv(): typeof import("dotenv");
