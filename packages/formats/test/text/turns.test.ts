import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { openEvents } from "../../src/index";
import { inTurns, inOnePart } from "../turns";
import { CSV, FIXTURES, LHE, whole } from "./fixtures";
import { bytesOf, sourceOf } from "./read";

const MIB = 2 ** 20;
const PADDING = `# ${"padding ".repeat(200)}\n`;

function filled(fixture, events = fixture.events + PADDING, mebibytes = 4.5) {
  return whole({ ...fixture, events }, Math.ceil((mebibytes * MIB) / events.length));
}

async function expectSameInTurns(content, options = {}) {
  const open = () => openEvents(sourceOf(content));
  const alone = await inOnePart(open, options);
  expect(await inTurns(open, 3, options)).toEqual(alone);
  return alone;
}

describe.each(Object.entries(FIXTURES))("%s", (_, fixture) => {
  test("gives the same batches, entries and notes in turns", async () => {
    const { batches, error } = await expectSameInTurns(filled(fixture));
    expect([batches.length, error]).toEqual([5, undefined]);
  });

  test("is read about once by all parts together", async () => {
    const source = sourceOf(filled(fixture, undefined, 8.1));
    let bytesRead = 0;
    const slice = (start, end) => ((bytesRead += end - start), source.slice!(start, end));
    const stream = async function* () {
      for await (const chunk of source.stream()) yield ((bytesRead += chunk.length), chunk);
    };
    const file = await openEvents({ ...source, slice, stream });
    bytesRead = 0;
    await inTurns(async () => file, 4);
    expect(bytesRead / source.size!).toBeGreaterThanOrEqual(1);
    expect(bytesRead / source.size!).toBeLessThan(1.6);
  });

  test.each([false, true])("names the same lines for faults, with skipBad %s", async (skipBad) => {
    const text = filled(fixture);
    const damaged = bytesOf(text);
    for (const from of [1.5 * MIB, 2.2 * MIB, 3.9 * MIB]) {
      const start = text.indexOf(fixture.events, from);
      for (let at = start; at < start + fixture.events.length; at++) if (text[at] === ".") damaged[at] = 0x3f;
    }
    const { said, error } = await expectSameInTurns(damaged, { skipBad });
    expect([...said, error].join()).toMatch(/line \d{4}/);
  });
});

test.each([
  ["quoted line breaks, around lines that look like rows", `x,note\n${`1,"${"2,b\n".repeat(300)}"\n`.repeat(3500)}`],
  ["rows longer than a turn", `x,note\n${`1,${"a".repeat(2.3 * MIB)}\n2,b\n`.repeat(2)}`],
  ["a byte-order mark and Windows line ends", `\ufeff${filled(CSV).replaceAll("\n", "\r\n")}`],
  ["no last line break", filled(CSV).trimEnd()],
  ["a row that ends exactly with a turn", `x,y${" ".repeat(1020)}\n${`1,${" ".repeat(1020)}2\n`.repeat(3 * 1024 - 1)}`],
  ["events within a comment", filled(LHE, `<!--\n${LHE.events.repeat(200)}-->\n${LHE.events}`)],
  ["no event at the start of a line", filled(LHE, LHE.events.replaceAll("<event", "<a/><event"), 9)],
  ["gzip", gzipSync(filled(CSV))],
  ["UTF-16", Buffer.from(`\ufeff${filled(CSV)}`, "utf16le")],
])("a file with %s reads the same in turns", async (_, content) => {
  const { batches, error } = await expectSameInTurns(content);
  expect(error).toBeUndefined();
  expect(batches.length).toBeGreaterThan(1);
});

test("a truncated file gives the same events and the same error in turns", async () => {
  expect((await expectSameInTurns(filled(LHE).slice(0, 3.5 * MIB))).error).toMatch(/truncated/);
});
