import { EventEmitter } from "node:events";
import { Dirent, StatsBase } from "node:fs";
import { Address } from "./address.js";
import * as all from "./all.js";
import Engine, { Address as Place, Wheel } from "./all.js";
import { Declared } from "./declared.js";
import Required = require("./declared.js");
import { mark, seen } from "./record.js";

export { Address };

enum Role {
  Admin = "admin",
}

@mark
class Car {
  @mark role!: Role;
  @mark nullable!: string | null;
  @mark list!: Wheel[];
  @mark home!: Address;
  @mark place!: Place;
  @mark qualified!: all.Wheel;
  @mark qualifiedType!: all.Address;
  @mark declared!: Declared;
  @mark required!: Required.Declared;
  @mark entry!: Dirent;
  @mark statsBase!: StatsBase<number>;
  @mark later!: Later;
  @mark self!: Car;
  constructor(_engine: Engine, _wheel: Wheel, _events: EventEmitter, _count: number) {}
}

class Later {}

export default () => seen;
