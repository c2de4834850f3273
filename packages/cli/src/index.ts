export * from "@sigline/runtime";
export { main } from "./main/main.js";
