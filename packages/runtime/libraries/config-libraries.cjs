// CommonJS, since only `require` loads on demand without a promise, in a way that a bundler can follow.
exports.yaml = () => require("yaml");
exports.toml = () => require("toml-eslint-parser");
