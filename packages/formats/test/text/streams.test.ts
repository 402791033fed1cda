import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterAll, describe, expect, test, vi } from "vitest";
import { InputError, openEvents } from "../../src/index";
import { fileSource, streamSource } from "../../src/node";
import { CSV, FIXTURES, HEPMC2, HEPMC3, LHE, whole } from "./fixtures";
import { bytesOf, pipeOf, read, refusal, sourceOf } from "./read";

const SEED = 20110329;
const exact = { exact: true };

/** The rows, or undefined for an InputError. Any other error fails the test. */
const outcome = (content: Uint8Array, skipBad: boolean) =>
  read(content, { exact: true, skipBad }).catch((error) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });

describe.each(Object.entries(FIXTURES))("%s", (_, fixture) => {
  const bytes = bytesOf(whole(fixture));

  test("reads alike from a file, a pipe in chunks of any size, and gzip", async () => {
    const { rows } = await read(bytes, exact);
    expect(rows).toHaveLength(2);
    for (const size of [1, 2, 3, 7, 64]) {
      expect((await read(pipeOf(bytes, size), exact)).rows).toEqual(rows);
      expect((await read(pipeOf(gzipSync(bytes), size), exact)).rows).toEqual(rows);
    }
  });

  test("is shared among parts without loss, overlap or a change of batches", async () => {
    const events = `${fixture.events}# ${"padding ".repeat(200)}\n`;
    const times = Math.ceil(3.2e6 / events.length);
    const content = bytesOf(whole({ ...fixture, events }, times));
    const names = [(await openEvents(sourceOf(bytes))).columns.at(-1)!.name];
    const all = await read(pipeOf(content, 50_001), { names, exact: true });
    const parts = await Promise.all(
      [0, 1].map((index) => read(content, { names, exact: true, part: { index, count: 2 } })),
    );
    expect(parts.map((part) => part.indexes)).toEqual([
      [0, 2],
      [1, 3],
    ]);
    expect(all.entries).toHaveLength(2 * times);
    const merged = parts.flatMap((part) => part.entries.map((entry, i) => [entry, part.rows[i][names[0]]] as const));
    expect(merged.sort((a, b) => a[0] - b[0]).join(";")).toBe(all.rows.map((row, i) => [i, row[names[0]]]).join(";"));
  });

  test("gives a result or an InputError after any mutation", async () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf('\n\r "<>,;#.-e09[]{}')));
    const edit = fc.tuple(fc.nat(bytes.length), fc.nat(12), fc.array(byte, { maxLength: 3 }));
    let results = 0;
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      async (edits, skipBad) => {
        const mutated = [...bytes];
        for (const [at, removed, added] of edits) mutated.splice(at, removed, ...added);
        const result = await outcome(Uint8Array.from(mutated), skipBad);
        if (result) results++;
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: 250 });
    expect(results).toBeGreaterThan(0);
  });

  test("cut at any byte, gives an InputError, a note, or whole events that end with a line", async () => {
    const { rows } = await read(bytes, exact);
    const closed = [LHE, HEPMC2, HEPMC3].includes(fixture);
    for (let length = 0; length < bytes.length - 1; length++) {
      const result = await outcome(bytes.subarray(0, length), false);
      if (!result || (result.rows.length === 0 && result.file.format === "csv" && !closed)) continue;
      expect(closed, `cut at ${length}`).toBe(false);
      if (result.notes.some((note) => note.includes("no line break"))) continue;
      expect(result.rows.map((row) => row.event)).toEqual(rows.slice(0, result.rows.length).map((row) => row.event));
      expect(whole(fixture).slice(0, length)).toMatch(/(?:\n *|\})$/);
    }
  });
});

test("without Node's Buffer, as in a browser, lines are found after characters of several bytes", async () => {
  const source = pipeOf(`name,x\n${"tt̄ → ℓν,1\n".repeat(3)}`, 1000);
  vi.stubGlobal("Buffer", undefined);
  const { rows } = await read(source, { names: ["name"], exact: true }).finally(() => vi.unstubAllGlobals());
  expect(rows).toEqual(Array(3).fill({ name: "tt̄ → ℓν" }));
});

describe("gzip", () => {
  const text = whole(CSV, 3);
  const members = [gzipSync(text.slice(0, 40)), gzipSync(""), gzipSync(text.slice(40))];

  test("may have several members, and zeros after any", async () => {
    const { rows } = await read(text, exact);
    const padded = Buffer.concat(members.flatMap((member) => [member, Buffer.alloc(5)]));
    for (const packed of [Buffer.concat(members), padded, gzipSync(padded)]) {
      expect((await read(packed, exact)).rows).toEqual(rows);
      expect((await read(pipeOf(packed, 1), exact)).rows).toEqual(rows);
    }
  });

  test("is an error when cut at any byte, or followed by anything else", async () => {
    const packed = gzipSync(text);
    for (let length = 2; length < packed.length; length++) {
      expect(await refusal(packed.subarray(0, length), { skipBad: true })).toContain(`break off at byte ${length}`);
    }
    expect(await refusal(Buffer.concat([packed, bytesOf("43,x,1,2\n")]))).toMatch(/corrupt/);
  });

  test("is an error when a digit has changed, which only the checksum shows", async () => {
    const stored = gzipSync(text, { level: 0 });
    stored[stored.indexOf("4.25")]++;
    expect(await refusal(stored, exact)).toMatch(/corrupt.*near byte/);
  });
});

describe("a source", () => {
  const folder = mkdtempSync(join(tmpdir(), "formats-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test("on disk can be sliced, and read twice with its progress", async () => {
    writeFileSync(join(folder, "a"), "x,y\n1,2\n");
    const source = await fileSource(join(folder, "a"));
    expect(await source.slice?.(4, 99)).toEqual(bytesOf("1,2\n"));
    const file = await openEvents(source);
    const progress = [];
    for (const name of ["x", "y"]) for await (const batch of file.read([{ name }])) progress.push(batch.progress);
    expect(progress).toEqual([1, 1]);
  });

  test("that is missing or a folder is an InputError", async () => {
    await expect(fileSource(join(folder, "none"), "none")).rejects.toEqual(
      new InputError("Cannot read none: there is no such file."),
    );
    await expect(fileSource(folder)).rejects.toThrow(/it is a folder/);
  });

  test("that is a pipe cannot be read twice", async () => {
    const { file } = await read(pipeOf("x,y\n1,2\n", 3));
    await expect(file.read([])[Symbol.asyncIterator]().next()).rejects.toThrow(/only once/);
  });

  test("of another kind is named, with the way out", async () => {
    expect(await refusal("PK\x03\x04....")).toMatch(/zip archive or a spreadsheet.*as CSV/);
    expect(await refusal(Buffer.from("\ufeffx,y\n1,2\n", "utf16le").subarray(0, -1))).toMatch(
      /UTF-16 text that is truncated/,
    );
  });

  test("with a huge cell, or too many columns, is refused", async () => {
    expect(await refusal(`a;b\n1;1${",000".repeat(2e6)}x\n`)).toMatch(/line 2: b is .*not a number/);
    expect(await refusal(`${"1,".repeat(200_000)}1\n`)).toMatch(/more columns than the limit/);
  });

  test.each([
    ["at the start", ""],
    ["after many rows", `x,y\n${"1,2\n".repeat(100_000)}`],
  ])("with an endless line %s is refused", async (_, start) => {
    async function* endless() {
      yield bytesOf(start);
      for (;;) yield new Uint8Array(1 << 20).fill(0x31);
    }
    expect(await refusal(streamSource(endless(), "in"), { names: [] })).toMatch(/longer than the limit of 16 MiB/);
  });
});

test("an endless binary pipe is refused at the limit of what is held in memory", async () => {
  async function* endless() {
    yield bytesOf("root\0");
    for (const zeros = new Uint8Array(2 ** 20); ;) yield zeros;
  }
  await expect(openEvents(streamSource(endless(), "pipe"))).rejects.toThrow(/over the 64 MiB.*Save it to a file/);
});
