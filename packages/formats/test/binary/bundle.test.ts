import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rootFile } from "@stransverse/testkit";
import { expect, test } from "vitest";

// These look at the built package, which alone holds the trimmed jsroot.

const dist = fileURLToPath(new URL("../../dist/", import.meta.url));

/** Reads a ROOT file from standard input. Without `process.versions`, jsroot takes Node for a browser and logs. */
const program = (load: string) => `(async () => {
  const bytes = require("node:fs").readFileSync(0);
  const { openEvents, blobSource } = ${load};
  const source = blobSource(new Blob([bytes]), "piped.root");
  delete process.versions.v8;
  for await (const { columns } of (await openEvents(source)).read([{ name: "x" }])) console.log(columns[0].values.join());
})()`;

test.each(['require("./index.cjs")', 'await import("./index.js")'])("after %s, ROOT is read in silence", (load) => {
  const input = rootFile({ t: { x: Float32Array.of(1, 2.5) } });
  const { stdout, stderr } = spawnSync(process.execPath, ["-e", program(load)], { cwd: dist, input, encoding: "utf8" });
  expect({ stdout, stderr }).toEqual({ stdout: "1,2.5\n", stderr: "" });
});

test("only the Node entry imports built-in modules, and nothing can reach the network", () => {
  const modules = readdirSync(dist).filter((name) => name.endsWith(".js"));
  const using = (pattern: RegExp) => modules.filter((name) => pattern.test(readFileSync(dist + name, "utf8")));
  expect(using(/(from |import\()"(node:|fs|zlib|jsroot)/)).toEqual(["node.js"]);
  expect(using(/XMLHttpRequest|\bfetch\(/)).toEqual([]);
});

test("a run in bzip2 whose length overflows is refused", () => {
  const bits = (value: number, count: number) => value.toString(2).padStart(count, "0");
  // One byte value, two tables with codes of 1, 2 and 2 bits, and then 32 run symbols before the block's end.
  const tables = `${bits(0x8000, 16).repeat(2)}${bits(2, 3)}${bits(1, 15)}0${`${bits(1, 5)}01000`.repeat(2)}`;
  const block = `${"0".repeat(57)}${tables}${"0".repeat(32)}11`.padEnd(256, "0");
  const input = Buffer.from([...Buffer.from("BZh11AY&SY"), ...block.match(/.{8}/g)!.map((byte) => parseInt(byte, 2))]);
  const args = ["-e", program('await import("./index.js")')];
  const { stderr } = spawnSync(process.execPath, args, { cwd: dist, input, encoding: "utf8", timeout: 60_000 });
  expect(stderr).toContain("a run is too long");
});

test("the bundled part of jsroot comes with its licence", () => {
  expect(readFileSync(`${dist}THIRD-PARTY-NOTICES.txt`, "utf8")).toMatch(/JSROOT[^]*Permission is hereby granted/);
});
