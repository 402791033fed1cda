import { createHash } from "node:crypto";
import { buffer, text } from "node:stream/consumers";
import { openEvents } from "@stransverse/formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { simulatedLhe } from "./lhe";
import { simulate } from "./simulate";

const PROCESSES = ["top", "slepton", "squark", "qcd", "top-one-lepton", "top-lost-lepton"];

test.each(PROCESSES)("the reader finds the generated particles of %s events", async (process) => {
  const options = { process, events: 400, seed: 3 };
  const file = await openEvents(simulatedLhe(options));
  const read = [[], [], []];
  for await (const { columns } of file.read(["pdgId", "px", "mass"].map((name) => ({ name: `Particle_${name}` })))) {
    columns.forEach((column, i) => read[i].push(...column.values));
  }
  const truth = [...simulate(options)].flatMap((e) => [...e.leptons, ...e.bjets, ...e.jets, ...e.invisibles]);
  expect(read[0]).toEqual(truth.map(({ id }) => id));
  expect(read[2]).toEqual(truth.map(({ mass }) => mass));
  expect(Math.max(...truth.map(({ px }, i) => Math.abs(read[1][i] / px - 1)))).toBeLessThan(1e-10);
});

test("the incoming particles bring the energy and momentum of the outgoing ones", async () => {
  const records = (await text(simulatedLhe({ process: "top", events: 20 }).stream())).split("<event>\n").slice(1);
  expect(records).toHaveLength(20);
  for (const record of records) {
    const [[count], ...rows] = record.split("\n").map((line) => line.trim().split(/ +/).map(Number));
    for (const column of [6, 7, 8, 9]) {
      expect(rows.slice(0, count).reduce((sum, row) => sum + row[1] * row[column], 0)).toBeCloseTo(0, 6);
    }
  }
});

test.each([
  ...PROCESSES.map((process) => ({ process, events: 400 })),
  { process: "top", events: 0 },
  { process: "slepton", events: 3, invisibleMass: 1e-200 },
])("the size and every slice agree with the stream, for %j", async (options) => {
  const source = simulatedLhe(options);
  const bytes = await buffer(source.stream());
  expect(bytes.length).toBe(source.size);
  expect(bytes.toString()).toMatch(/^<LesHouchesEvents [^]*\n<\/LesHouchesEvents>\n$/);
  await fc.assert(
    fc.asyncProperty(fc.nat(source.size + 9), fc.nat(3000), async (start, length) =>
      bytes.subarray(start, start + length).equals(await source.slice(start, start + length)),
    ),
    { seed: 1 },
  );
});

// The digests are those of the first release's files.
test.each([
  [{ process: "top", events: 20_000 }, "4ea1a00eaa24252e"],
  [{ process: "slepton", events: 2000, seed: 4_000_000_000 }, "3fb42b6f9569929e"],
  [{ process: "squark", events: 2000, seed: 7 }, "148ff3ebbbde4601"],
  [{ process: "qcd", events: 500, seed: 0 }, "55e670d822e61314"],
  [{ process: "slepton", events: 500, parentMass: 1e-3, invisibleMass: 1e-200 }, "77db881f41a79008"],
  [{ process: "squark", events: 500, parentMass: 1e6, invisibleMass: 999_999 }, "27da37b1ebec21f9"],
])("a seed's file never changes: %j", async (options, digest) => {
  const hash = createHash("sha256");
  for await (const bytes of simulatedLhe(options).stream()) hash.update(bytes);
  expect(hash.digest("hex").slice(0, digest.length)).toBe(digest);
});
