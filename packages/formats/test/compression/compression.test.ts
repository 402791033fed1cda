import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { InputError, openEvents } from "../../src/index";
import { mutations, outcomeOf } from "../binary/reading";
import { bytesOf, pipeOf, read, refusal, sourceOf } from "../text/read";

// The files beside this one are the table below, packed by the formats' own tools into several blocks.
const packed = (name: string) => readFileSync(new URL(name, import.meta.url));
const column = (value: (i: number) => number) => Array.from({ length: 40_000 }, (_, i) => value(i));
const TABLE = { px: column((i) => (i % 97) + 0.5), py: column((i) => 0 - (i % 13)) };

describe.each([
  ["xz", packed("rows.csv.xz")],
  ["zstd", packed("rows.csv.zst")],
  ["bzip2", packed("rows.csv.bz2")],
])("%s", (name, bytes) => {
  test("is read from a file, from a pipe in small chunks, and inside gzip", async () => {
    expect(await outcomeOf(bytes)).toEqual(TABLE);
    expect(await outcomeOf(gzipSync(bytes))).toEqual(TABLE);
    expect((await read(pipeOf(bytes, 7), { names: ["px"] })).rows.map(({ px }) => px)).toEqual(TABLE.px);
  });

  test("files that are joined end to end lose nothing", async () => {
    expect((await outcomeOf(Buffer.concat([bytes, bytes]))).px).toEqual([...TABLE.px, ...TABLE.px]);
  });

  test("a file can be read while another is half read", async () => {
    const waiting = await openEvents(pipeOf(bytes, 64));
    expect(await outcomeOf(bytes)).toEqual(TABLE);
    let count = 0;
    for await (const batch of waiting.read([])) count += batch.length;
    expect(count).toBe(TABLE.px.length);
  });

  test("any truncation is called that", async () => {
    for (const end of [12, 40, bytes.length >> 1, bytes.length - 9, bytes.length - 3, bytes.length - 1]) {
      expect(await refusal(bytes.subarray(0, end), { names: [] })).toContain(`truncated: its ${name} data`);
    }
  });

  test("any alteration gives the right values or an InputError", async () => {
    let refused = 0;
    for (const damaged of mutations(bytes, 25, 3)) {
      const outcome = await outcomeOf(damaged);
      if (outcome instanceof InputError) refused++;
      else expect(outcome).toEqual(TABLE);
    }
    expect(refused).toBeGreaterThan(15);
  });
});

test("padding between xz streams and skippable zstd frames are passed over", async () => {
  const [xz, zstd] = [packed("rows.csv.xz"), packed("rows.csv.zst")];
  expect((await outcomeOf(Buffer.concat([xz, new Uint8Array(8), xz]))).px).toHaveLength(2 * TABLE.px.length);
  expect(await outcomeOf(Buffer.concat([Buffer.from("502a4d1802000000abcd", "hex"), zstd]))).toEqual(TABLE);
});

test("a wide zstd window is read while the frame is short, and then refused for what it is", async () => {
  expect(await outcomeOf(packed("wide-window.csv.zst"))).toEqual(TABLE);
  // Blocks that each repeat a blank 2^17 times and then break the line, under a window of 128 MiB.
  const frame = Buffer.from(`28b52ffd0088${"02001020".concat("0a00000a").repeat(260)}010000`, "hex");
  expect(await refusal(frame)).toMatch(/window above the limit of 32 MiB/);
});

test("xz with a filter that cannot be read is not called corrupt", async () => {
  expect(await refusal(packed("delta-filter.csv.xz"))).toMatch(/is xz with a filter/);
});

test.each(["ustar\0", ""])("a tar archive with the signature %j is named, also when compressed", async (signature) => {
  const header = Buffer.alloc(512);
  header.write("events.csv");
  header.write(signature, 257);
  header.fill(" ", 148, 156);
  header.write(
    `${header
      .reduce((sum, byte) => sum + byte)
      .toString(8)
      .padStart(6, "0")}\0`,
    148,
  );
  const archive = Buffer.concat([header, bytesOf("px,py\n1,2\n")]);
  for (const bytes of [archive, gzipSync(archive)])
    await expect(openEvents(sourceOf(bytes))).rejects.toThrow("is a tar archive");
});
