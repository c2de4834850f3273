// CommonJS for the same reason as config-libraries.cjs, and apart so that a build holds only what it needs.
exports.dotenv = () => require("dotenv");
