// Preloaded into a measured process: writes its peak resident memory, in kB, to standard error.
const { readFileSync, writeSync } = require("node:fs");

process.on("exit", () => {
  // On Linux, `maxRSS` starts from the parent's.
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  writeSync(2, /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});
