import { Base } from "./base.js";

export class Admin extends Base {}
