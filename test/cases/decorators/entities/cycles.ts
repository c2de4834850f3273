import "./author.js";
import "./base.js";
import { seen } from "./record.js";

export default () => seen;
