const { configs } = require("@eslint/js");

// TypeScript knows the browser's names, and finds those that are not defined.
module.exports = [configs.recommended, { languageOptions: { sourceType: "script" }, rules: { "no-undef": "off" } }];
