import { fileURLToPath } from "node:url";
import { type Plugin, defineConfig } from "vite";
import { licences } from "./licences.ts";

/** The page may load its own files and nothing else; with no `connect-src`, it cannot send anything anywhere. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self'",
  "worker-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** For the built site only: Vite's development server needs a socket and inline styles. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY }, injectTo: "head-prepend" },
  ],
};

/** Built, this package is one file, and the first view would load all of it for the sake of one function. */
const VARIABLES_SOURCE = fileURLToPath(new URL("../../packages/variables/src/index.ts", import.meta.url));

const notices = licences();

export default defineConfig({
  base: "./",
  resolve: { alias: { "@stransverse/variables": VARIABLES_SOURCE } },
  plugins: [contentSecurityPolicy, notices.collect(), notices.write],
  // Only module workers can load the file readers on demand.
  worker: { format: "es", plugins: () => [notices.collect()] },
  build: { modulePreload: { polyfill: false } },
});
