// `#ajv` on Node. Starting ajv takes a seventh of a short run, and a spec whose checks are all plain never needs it.
// This is CommonJS, since only `require` loads on demand without a promise, in a way that a bundler can follow.
exports.loadAjv = () => {
  const { _, Ajv } = require("ajv");
  return { _, Ajv, addFormats: require("ajv-formats") };
};
