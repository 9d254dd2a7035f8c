import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of src/ in the order that data flows. None imports from one after it. */
const STAGES = [
  "model",
  "read",
  "sexp",
  "signature",
  "page",
  "prose",
  "extract",
  "spec",
  "ports",
  "examples",
  "lint",
  "annotate",
  "diff",
  "lookup",
  "emit",
  "report",
  "plugins",
  "store",
  "lsp",
  "cli",
];

const oneWayFlow = STAGES.slice(0, -1).map((stage, index) => ({
  files: [`src/${stage}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${STAGES.slice(index + 1).join("|")})/`,
            message: "Data flows one way: see docs/architecture.md.",
          },
        ],
      },
    ],
  },
}));

export default typescript.config(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  oneWayFlow,
);
