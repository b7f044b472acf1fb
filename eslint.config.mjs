import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createRequire } from "node:module";
import tseslint from "typescript-eslint";
import "./tangle/scripts/register.js";

const { oneWayImports } = createRequire(import.meta.url)("./tangle/scripts/imports.ts");

export default defineConfig(
  { ignores: ["site/", "dist/", ".cache/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["**/*.ts"],
    ignores: ["tests/**", "generated/tests/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["{book,generated,tangle}/**/*.{ts,js}"],
    plugins: { folders: { rules: { "one-way": oneWayImports(import.meta.dirname) } } },
    rules: { "folders/one-way": "error" },
  },
  {
    // AssemblyScript has real 64-bit integers.
    files: ["generated/assembly/**"],
    rules: { "no-loss-of-precision": "off" },
  },
  {
    // The commands load a module only when it is needed, and `import()` would bypass ts-node.
    files: ["generated/command/**", "tangle/commands/table.ts"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    // These run before TypeScript can be loaded, so they are plain CommonJS.
    files: ["tangle/scripts/*.js"],
    languageOptions: {
      sourceType: "commonjs",
      globals: {
        __dirname: "readonly",
        console: "readonly",
        process: "readonly",
        __filename: "readonly",
        Buffer: "readonly",
      },
    },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
