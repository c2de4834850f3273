import { Admin } from "./admin.js";
import { mark } from "./record.js";

export class Base {
  @mark creator!: Admin;
}
