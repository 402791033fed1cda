// Joins the hand-written parts in src/ and the translated ones into the one header.
import { readFileSync } from "node:fs";
import { kernelSource } from "./kernel";
import { safePathSource } from "./safe-path";

export const HEADER: URL = new URL("../include/stransverse.hpp", import.meta.url);

const TRANSLATED: Readonly<Record<string, () => string>> = {
  "kernel.generated.hpp": kernelSource,
  "safe-path.generated.hpp": safePathSource,
};

function read(path: string): string {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

function part(name: string): string {
  if (Object.hasOwn(TRANSLATED, name)) return `// NOLINTBEGIN\n${TRANSLATED[name]()}\n// NOLINTEND`;
  return read(`../src/${name}`)
    .trimEnd()
    .replace(/^#include "(.+)"$/gm, (_, included: string) => part(included));
}

export function headerSource(): string {
  const { version } = JSON.parse(read("../package.json")) as { version: string };
  const licence = read("../../../LICENSE").trimEnd().replace(/^/gm, "// ").replace(/ $/gm, "");
  const source = part("stransverse.hpp")
    .replaceAll("@VERSION@", version)
    .replaceAll("version_name", `version_${version.replace(/\W/g, "_")}`);
  return `${source}\n\n${licence}\n`;
}
