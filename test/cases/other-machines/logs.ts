import { log } from "logger";

const forMachines = "logger-json";

export default (forPeople = false): string => log({ target: forPeople ? "sink" : forMachines });
