// The type checker knows the browser's names, so it is the one that finds a name that is not defined.
module.exports = [
  require("@eslint/js").configs.recommended,
  { rules: { "no-undef": "off", eqeqeq: "error", "prefer-const": ["error", { destructuring: "all" }], "no-implied-eval": "error" } },
];
