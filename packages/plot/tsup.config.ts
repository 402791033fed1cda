import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Options } from "tsup";
import { NOTICES_FILE } from "../../licences.base.ts";
import { library } from "../../tsup.base.ts";

const FONTS = "@expo-google-fonts/arimo";

async function writeLicence(): Promise<void> {
  const licence = await readFile(createRequire(import.meta.url).resolve(`${FONTS}/LICENSE_FONT`), "utf8");
  await writeFile(`dist/${NOTICES_FILE}`, `These files include the font Arimo, from ${FONTS}.\n\n${licence}`);
}

const options: Options = {
  ...library,
  entry: ["src/index.ts", "src/node.ts"],
  // The PDF writer and its fonts are a chunk that loads only for a PDF.
  splitting: true,
  external: [/^node:/],
  removeNodeProtocol: false,
  // Inside the code, the fonts also reach the command's bundle, which has no files beside it.
  loader: { ".ttf": "dataurl" },
  onSuccess: writeLicence,
};

export default options;
