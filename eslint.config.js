import js from "@eslint/js";
import globals from "globals";

// A mail's text must stay text.
const markupSinks = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe", "srcdoc"];
const pageParts = ["mailguardLinks", "mailguardGuard", "mailguardBanner", "mailguardMarks"];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, messenger: "readonly" } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-restricted-properties": ["error", ...markupSinks.map((property) => ({ property }))],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    // Scripts in a displayed mail cannot be modules.
    files: ["thunderbird/page/*.js"],
    languageOptions: { sourceType: "script", globals: Object.fromEntries(pageParts.map((name) => [name, "readonly"])) },
  },
];
