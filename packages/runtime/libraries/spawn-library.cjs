// CommonJS for the same reason as config-libraries.cjs. Only a batch file on Windows needs it.
exports.crossSpawn = () => require("cross-spawn");
