export type { Address } from "./address.js";
export class Wheel {}
export default class Engine {}
