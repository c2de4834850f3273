/**
 * Work with the tickets on your team's server.
 * @module
 * @name tix
 * @envPrefix TIX
 * @config
 * @configLayers
 * @formats settings
 * @example tix auth login http://127.0.0.1:8080
 * @example tix list --project web
 */
export { api } from "./api.ts";
/** Log in and out. @noMcp */
export * as auth from "./auth.ts";
/** Change your settings. @noConfig @noMcp */
export * as config from "./config.ts";
export { logger } from "./log.ts";
export { profile } from "./profile.ts";
export { projects } from "./projects.ts";
export * from "./tickets.ts";
