// Loaded before a CLI: fails it for reading Node's list of modules, and says at the end whether it changed console.
const { writeSync } = require("node:fs");

Object.defineProperty(process, "moduleLoadList", {
  get() {
    throw new Error("process.moduleLoadList was read");
  },
});

const hiddenValues = () => Object.getOwnPropertySymbols(console).map((key) => console[key]);
const before = hiddenValues();
process.on("exit", () => {
  const isSame = hiddenValues().every((value, index) => value === before[index]);
  writeSync(1, isSame ? "console is as it was\n" : "console was changed\n");
});
