declare module "virtual:runner" {
  /** The sandbox's worker, as one script. */
  const script: string;
  export default script;
}

declare module "virtual:declarations" {
  /** The compiler's libraries and Node's types, by path. */
  const files: Record<string, string>;
  export default files;
}

declare module "virtual:zod" {
  /** zod's types by path, and its code as CommonJS. */
  const zod: { declarations: Record<string, string>; script: string };
  export default zod;
}
