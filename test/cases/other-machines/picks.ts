import { x } from "dual/util";
import { which } from "picky";
import { which as old } from "picky/old";
import { which as short } from "picky/plain";

export default (): string => [which, old, short, x].join(" ");
