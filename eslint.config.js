import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "www/pkg/", "www/dist/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["www/**"],
    languageOptions: { globals: { ...globals.browser, ownScript: "readonly" } },
  },
  { ignores: ["www/**"], languageOptions: { globals: globals.node } },
  // These hand functions to a browser to evaluate.
  {
    files: ["tests/**", "benches/**", "scripts/**"],
    languageOptions: { globals: globals.browser },
  },
];
