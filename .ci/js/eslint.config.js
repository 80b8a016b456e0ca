// The site works from Chrome 109 and Safari 16.4. `compat` holds that for the browser's globals, and
// `use-baseline` for CSS. Only types can tell whose method is called, so jsconfig.json does the rest.

import css from "@eslint/css";
import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import globals from "globals";

const scripts = ["**/*.js"];

// What every browser had in 2022 is older than ours. These are not in that list, but ours have them,
// apart from @page, without which Safari leaves it to the user to turn the sheet.
const baseline = {
  available: 2022,
  allowAtRules: ["page"],
  allowSelectors: ["has"],
  allowProperties: ["accent-color", "outline", "page", "paint-order", "resize", "user-select"],
};

export default [
  { ...js.configs.recommended, files: scripts },
  { ...compat.configs["flat/recommended"], files: scripts },
  {
    files: scripts,
    languageOptions: { ecmaVersion: 2022, globals: { ...globals.browser, Plotly: "readonly" } },
    settings: { browsers: ["chrome 109", "safari 16.4", "ios_saf 16.4"] },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
  {
    files: ["**/*.css"],
    language: "css/css",
    plugins: { css },
    rules: {
      "css/use-baseline": ["error", baseline],
      // The two places that `use-baseline` does not look into.
      "no-restricted-syntax": [
        "error",
        { selector: "Rule :matches(Rule, Atrule)", message: "Chrome 109 has no nested rules." },
        {
          selector: String.raw`Raw[value=/(?<!\b(var|calc|min|max|clamp|rgb))\(/]`,
          message: "Chrome 109 may not have this function, and here it cannot be checked.",
        },
      ],
    },
  },
];
