export function yaml(): typeof import("yaml");
export function toml(): typeof import("toml-eslint-parser");
