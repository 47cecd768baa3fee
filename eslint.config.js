import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "dist/", "emdad-data/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ["error", "smart"],
      "no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "no-var": "error",
      "prefer-const": "error",
      // What people type or say only ever enters a page as text.
      "no-restricted-properties": ["error", ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property }))],
    },
  },
  { files: ["**/*-worklet.js"], languageOptions: { globals: globals.audioWorklet } },
];
