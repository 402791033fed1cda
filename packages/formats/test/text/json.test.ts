import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/index";
import { mutations, outcomeOf } from "../binary/reading";
import { bytesOf, pipeOf, read, refusal } from "./read";

const EVENTS = [
  { name: 'a "[{,\\', lep1_phi: 0.5, lep2_phi: -1, jet_pt: [30, 20] },
  { name: "b", lep1_phi: 1.5, lep2_phi: -2, jet_pt: [] },
];
const NAMES = Object.keys(EVENTS[0]);
const ROWS = EVENTS.map(Object.values);
const object = (keys: string[], value) => `{${keys.map((key, i) => `"${key}":${value(key, i)}`).join(",")}}`;
const byColumn = (labels: string[]) =>
  object(NAMES, (name) => object(labels, (_, i) => JSON.stringify(EVENTS[i][name])));
const byRow = (labels: string[]) => object(labels, (_, i) => JSON.stringify(EVENTS[i]));

const DOCUMENTS = {
  "an array": JSON.stringify(EVENTS),
  "an indented array": JSON.stringify(EVENTS, undefined, 2).replaceAll("\n", "\r\n"),
  "indented objects in turn": EVENTS.map((event) => JSON.stringify(event, undefined, 2)).join("\n"),
  "an array within an object": JSON.stringify({ sample: "toy", events: EVENTS }, undefined, 1),
  "pandas' columns": byColumn(["0", "1"]),
  "pandas' columns, with shuffled rows": byColumn(["7", "3"]),
  "pandas' columns, with named rows": byColumn(["first", "second"]),
  "pandas' index": byRow(["7", "3"]),
  "pandas' index, with named rows": byRow(["first", "second"]),
  "pandas' split": JSON.stringify({ columns: NAMES, index: [0, 1], data: ROWS }),
  "pandas' table": JSON.stringify({ schema: { fields: [] }, data: EVENTS }),
  "a list for each column": object(NAMES, (name) => JSON.stringify(EVENTS.map((event) => event[name]))),
};

describe.each(Object.entries(DOCUMENTS))("%s", (label, text) => {
  test("gives its events in order, however the bytes come", async () => {
    for (const input of [text, pipeOf(text, 3), gzipSync(text), Buffer.from(`\ufeff${text}`, "utf16le")]) {
      const { file, rows } = await read(input, { exact: true });
      expect([file.format, rows]).toMatchObject([
        "json",
        EVENTS.map(({ lep2_phi, ...rest }) => ({ ...rest, lep2_phi: BigInt(lep2_phi) })),
      ]);
    }
  });

  test("cut short, is refused even when bad rows are skipped", async () => {
    const from = label.includes("in turn") ? text.lastIndexOf("\n{") + 2 : 2;
    for (let end = from; end < text.length; end += 2) {
      expect(await refusal(text.slice(0, end), { skipBad: true, names: [] })).toMatch(/truncated/);
    }
  });

  test("altered, gives an InputError or a result", async () => {
    let refused = 0;
    for (const damaged of mutations(bytesOf(text), 60, 4))
      if ((await outcomeOf(damaged)) instanceof InputError) refused++;
    expect(refused).toBeGreaterThan(15);
  });
});

test("rows of eight bare numbers are the arguments of mt2, in each orient", async () => {
  const rows = [0, 10].map((first) => Array.from({ length: 8 }, (_, k) => first + k + 0.5));
  const numbers = Object.keys(rows[0]);
  for (const text of [
    JSON.stringify(rows),
    object(numbers, (k) => object(["0", "1"], (row) => rows[row][k])),
    object(["0", "1"], (row) => object(numbers, (k) => rows[row][k])),
    JSON.stringify({ columns: numbers.map(Number), data: rows }),
  ]) {
    expect((await read(text, { names: ["px1"] })).rows).toEqual([{ px1: 1.5 }, { px1: 11.5 }]);
  }
  expect(await refusal("[[1,2,3],[4,5,6]]")).toMatch(/eight or ten numbers/);
});

test.each([
  '{"vis1":{"px":1,"py":2},"vis2":{"px":3,"py":4},"miss":{"px":5,"py":6}}',
  '{"Jet_pt":[1,2],"Jet_phi":[3,4],"MET_pt":5,"MET_phi":6}',
  '{"Particle":[{"px":1,"py":2,"phi":3},{"px":3,"py":4,"phi":5}]}',
  '{"jets":[{"pt":1,"phi":2,"track_phi":3}],"met":{"pt":5,"phi":6},"hits":[[1,2,3,4,5,6,7,8]]}',
  '{"lep1":{"pt":1,"phi":2,"dphi":3},"lep2":{"pt":1,"phi":2,"dphi":3},"met":{"pt":5,"phi":6}}',
  '{"trigger":{},"met":{"pt":5,"phi":6}}',
])("one event is not taken for a table: %s", async (text) => {
  const { file, rows } = await read(text, { names: [] });
  expect([file.format, rows.length]).toEqual(["jsonl", 1]);
});

test("events among others are not taken for tables by their names", async () => {
  const event = { Particle_px: [1, 2], Particle_mother_px: [3, 4] };
  for (const indent of [0, 1])
    expect((await read(`${JSON.stringify(event, undefined, indent)}\n`.repeat(2))).rows).toEqual([event, event]);
});

test.each(["// toy\n@", "# toy\r@", "```json\n@\n```\n"])("comments may stand around a document: %j", async (frame) => {
  for (const text of Object.values(DOCUMENTS))
    expect((await read(frame.replace("@", text), { names: [] })).entries).toEqual([0, 1]);
});

test("long integers stay whole, and a bad event is named by its entry", async () => {
  const { rows } = await read('{"event":{"0":9007199254740993}}', { exact: true });
  expect(rows).toEqual([{ event: 9007199254740993n }]);
  expect(await refusal('[{"x":1},{"x":null}]')).toMatch(/^in, entry 1: x is null/);
  expect((await read('[{"x":1},{"x":"a"},{"x":2}]', { skipBad: true })).bad).toEqual([
    expect.stringMatching(/entry 1/),
  ]);
});

test("of several lists of events, none is chosen in silence", async () => {
  expect(await refusal(JSON.stringify({ signal: EVENTS, background: EVENTS }))).toMatch(/signal, background/);
});
