import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The packages that each package's source may import. */
const layers = {
  core: [],
  live: ["core"],
  dom: ["core", "live"],
  fields: ["core", "live", "dom"],
  react: ["core", "live", "dom", "fields"],
  vue: ["core", "live", "dom", "fields"],
  svelte: ["core", "live", "dom", "fields"],
  tools: ["core"],
  csv: ["core", "live"],
  devtools: ["core", "live"],
  editor: ["core"],
  plugin: ["core"],
  "reliant-type": ["core", "live", "dom", "fields", "react", "vue", "svelte", "tools", "csv", "devtools", "plugin"],
};

const mayImport = (files, allowed, ...patterns) => ({
  files,
  ignores: ["**/*.test.*", "**/*.test-d.*"],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            group: ["@reliant/**", ...allowed.flatMap((name) => [`!@reliant/${name}`, `!@reliant/${name}/*`])],
            message: "This folder may not depend on that package: see docs/architecture.md.",
          },
          { regex: "^\\.\\./.*/src/", message: "Packages meet only through each other's entries." },
          ...patterns,
        ],
      },
    ],
  },
});

export default tseslint.config(
  { ignores: ["**/dist/", "**/coverage/", "**/test-results/", "**/.cache/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }] } },
  // A type test makes values only to take their types.
  { files: ["**/*.test-d.*"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  {
    files: ["packages/*/src/**/*.{ts,tsx}"],
    ignores: ["**/*.test.*", "**/*.test-d.*"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createTypeScriptImportResolver({ project: "tsconfig.json" })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    files: ["packages/{core,live,dom,tools}/src/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "Literal[regex.pattern=/\\\\p\\{/i]",
          message: "This literal slows every start: use unicodePattern.",
        },
      ],
    },
  },
  {
    files: ["packages/react/src/**", "playground/src/**/*.tsx"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  ...Object.entries(layers).map(([name, allowed]) =>
    mayImport([`packages/${name}/src/**`], allowed, {
      regex: "^reliant-type(/|$)",
      message: "Only tests and applications import the public entries.",
    }),
  ),
  {
    files: ["packages/live/src/{store,schema}/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^\\.\\./(?!(schema|store)/|types$)",
              message: "The store's core imports no part. A part meets it through FormPart: see docs/architecture.md.",
            },
          ],
        },
      ],
    },
  },
  {
    files: ["packages/fields/src/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          paths: ["@reliant/live", "@reliant/dom"].map((name) => ({
            name,
            allowTypeImports: true,
            message: "<Fields> knows a form only by its public members.",
          })),
        },
      ],
    },
  },
  mayImport(["playground/**", "e2e/**", "bench/**"], ["editor"]),
);
