import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Lowest layer first. A package may import only those before it. */
const LAYERS = [
  "lorentz",
  "polynomial",
  "analytic",
  "bisection",
  "simd",
  "mt2",
  "variables",
  "histogram",
  "formats",
  "analysis",
  "plot",
];
const MATHEMATICAL = LAYERS.slice(0, LAYERS.indexOf("formats"));
const TESTS = ["**/*.{test,check}.ts", "**/test/**"];
const NODE_ENTRIES = ["**/src/node.ts", "**/src/node/**"];

const BY_PATH = {
  regex: `^(\\.\\./)+((packages|apps)/|(${LAYERS.join("|")}|cli|web)/(src|dist|assembly)/)`,
  message: "Import another package by its name, not by a path.",
};
const NODE_BUILT_IN = { regex: "^node:", message: "This code runs in browsers too; Node code goes under src/node." };
const OUTSIDE = { regex: "^(?!\\.|@stransverse/)", message: "Mathematical packages have no outside dependencies." };

/** @param {string} name @param {string[]} allowed */
function onlyBelow(name, allowed) {
  return {
    regex: `^@stransverse/(?!(${allowed.join("|")})(/|$))`,
    message: `${name} may import only the layers below it: ${allowed.join(", ") || "none"}.`,
  };
}

/** @param {{ regex: string, message: string }[]} rules */
function restrictImports(...rules) {
  const patterns = [BY_PATH, ...rules];
  // The first rule does not see import(). A selector's pattern cannot hold a plain slash.
  const onDemand = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002F")}/]`,
    message,
  }));
  return { "no-restricted-imports": ["error", { patterns }], "no-restricted-syntax": ["error", ...onDemand] };
}

/** @param {string} name @param {number} index */
function layerRules(name, index) {
  const below = LAYERS.slice(0, index);
  // The reference shares no code with the paths that it checks.
  const layering = onlyBelow(name, name === "bisection" ? [] : below);
  const within = (/** @type {string[]} */ globs) => globs.map((glob) => [`packages/${name}/**`, glob]);
  return [
    {
      files: [`packages/${name}/{src,assembly}/**`],
      rules: restrictImports(layering, MATHEMATICAL.includes(name) ? OUTSIDE : NODE_BUILT_IN),
    },
    { files: within(NODE_ENTRIES), rules: restrictImports(layering) },
    { files: within(TESTS), rules: restrictImports(onlyBelow(name, [...below, "bisection", "testkit"])) },
  ];
}

export default defineConfig(
  globalIgnores(["**/dist/", "**/.turbo/", "**/*.generated.ts", "bundle/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  { rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" } },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  LAYERS.flatMap(layerRules),
  { files: ["apps/*/src/**"], ignores: TESTS, rules: restrictImports(onlyBelow("An app", LAYERS)) },
);
