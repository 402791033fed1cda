// Prints the benchmark as Markdown.
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, machine, totalmem, type } from "node:os";
import { parseArgs } from "node:util";
import { batchBackend } from "@stransverse/mt2";
import { type Peer, startPeer } from "./bench/peer";
import type { Section } from "./bench/section";
import { accuracy } from "./bench/sections/accuracy";
import { cpp } from "./bench/sections/cpp";
import { files } from "./bench/sections/files";
import { memory } from "./bench/sections/memory";
import { methods } from "./bench/sections/methods";
import { parallel } from "./bench/sections/parallel";
import { python } from "./bench/sections/python";
import { relatives } from "./bench/sections/relatives";
import { scaling } from "./bench/sections/scaling";
import { speed } from "./bench/sections/speed";
import { variables } from "./bench/sections/variables";
import { UsageError, choose, runCommand } from "./command";

const SECTIONS: Record<string, Section> = {
  speed,
  cpp,
  python,
  accuracy,
  methods,
  variables,
  relatives,
  scaling,
  parallel,
  files,
  memory,
};
/** These write gigabytes, so they run only when named. */
const ON_REQUEST = ["memory"];
const PICTURE = "docs/images/error.svg";
const NO_PYTHON = "python3 cannot import the package mt2 (`pip install mt2`)";

function describeMachine(): string {
  const hardware = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${hardware}; ${type()} ${machine()}; Node ${process.versions.node}; batch backend: ${batchBackend()}.`;
}

async function writePicture(peer: Peer): Promise<void> {
  if (!peer.isStandard) throw new UsageError(`${PICTURE} is left as it was, because ${NO_PYTHON}.`);
  const { errorPicture } = await import("./bench/picture");
  const file = new URL(`../../../${PICTURE}`, import.meta.url);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, await errorPicture(peer));
  console.log(`Wrote ${PICTURE}.`);
}

await runCommand(`npm run -s bench -- [${Object.keys(SECTIONS).join("|")}]... [--picture]`, async () => {
  const { values, positionals } = parseArgs({ options: { picture: { type: "boolean" } }, allowPositionals: true });
  const onlyPicture = values.picture && positionals.length === 0;
  const chosen = onlyPicture ? [] : choose("section", positionals, Object.keys(SECTIONS));
  const sections = chosen.filter((name) => positionals.includes(name) || !ON_REQUEST.includes(name));
  const peer = await startPeer();
  try {
    console.log(`${describeMachine()}\n`);
    if (values.picture) await writePicture(peer);
    if (!peer.isStandard) console.log(`${NO_PYTHON}, so the comparison is with our own ${peer.name}.\n`);
    for (const name of sections) console.log(`## ${name}\n\n${await SECTIONS[name](peer)}`);
  } finally {
    peer.close();
  }
});
