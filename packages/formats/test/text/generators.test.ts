import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { openEvents } from "../../src/index";
import { inOnePart, inTurns } from "../turns";
import { HEPMC2, HEPMC3, LHCO, LHE, whole } from "./fixtures";
import { pipeOf, read, refusal, sourceOf } from "./read";

const column = async (text, name, options = {}) =>
  (await read(text, { names: [name], ...options })).rows.map((row) => row[name]);
const crossSection = async (content) => (await openEvents(sourceOf(content))).crossSection!();

const BEAMS = "P 1 0 2212 0 0 6500 6500 0 4\nP 2 0 2212 0 0 -6500 6500 0 4\n";
const hepMc3 = (names: string[], ...events: string[]) =>
  `HepMC::Asciiv3-START_EVENT_LISTING\nW ${names.join("\\|")}\n${events.map((lines) => `E 1 0 2\nU GEV MM\n${lines}\n${BEAMS}`).join("")}${HEPMC3.end}`;
const hepMc2 = (names: string[]) =>
  `${HEPMC2.start}E 1 -1 91 0.1 0.007 0 -1 0 1 2 0 3 10 20 30\nN 3 ${names.map((name) => `"${name}"`).join(" ")}\nU GEV MM\nC 4.5 0.1\n${HEPMC2.end}`;

describe.each([
  ["HepMC 2", hepMc2],
  ["HepMC 3", (names) => hepMc3(names, "W 10 20 30")],
])("%s", (_, file) => {
  test.each([
    [["MEWeight", "NTrials", "Weight"], 30],
    [["a b", "", "c"], 20],
    [["0", "1", "NOMINAL"], 30],
    [["a", "Default", "b"], 20],
    [["id=1_MERGING=0.000", "Weight_MERGING=0.000", "x"], 20],
    [["1", "0", "2"], 20],
    [["a", "b", "c"], 10],
  ])("of the weights %j the nominal one is %d, with a note", async (names, weight) => {
    const { rows, notes } = await read(file(names), { names: ["weight"] });
    expect([rows, notes]).toEqual([[{ weight }], [expect.stringContaining("`weight` chooses another")]]);
  });

  test("each named weight is a column of its own, even where the names look alike", async () => {
    const { file: opened, rows } = await read(file(["MUR=0.5", "MUR 0.5", "Weight"]));
    const named = opened.columns.filter(({ weightNames }) => weightNames);
    expect(named.map(({ name, weightNames }) => [name, weightNames, rows[0][name]])).toEqual([
      ["weight_MUR_0_5", ["MUR=0.5"], 10],
      ["weight_MUR_0_5_1", ["MUR 0.5"], 20],
      ["weight_Weight", ["Weight"], 30],
    ]);
  });

  test("a joined file whose weights have another order is refused", async () => {
    const joined = file(["a", "b", "Weight"]) + file(["Weight", "a", "b"]);
    expect(await refusal(joined, { names: ["weight"], skipBad: true })).toMatch(/not named as at the file's start/);
  });
});

test("HepMC 3 is read under the header of version 2", async () => {
  const { file, rows } = await read(whole(HEPMC3).replaceAll("Asciiv3", "IO_GenEvent"));
  expect([file.format, rows]).toEqual(["hepmc3", (await read(whole(HEPMC3))).rows]);
});

test("HepMC's cross-section is the last one stated for the nominal weight, and its energy that of the beams", async () => {
  const stating = (value) => `W 1 1\nA 0 GenCrossSection 9 1 -1 -1 ${value} 0.5`;
  const long = hepMc3(["a", "Weight"], ...Array(3000).fill(stating(2)), stating(3));
  expect(await Promise.all([long, gzipSync(long), hepMc2(["a", "b", "c"]), whole(HEPMC3)].map(crossSection))).toEqual([
    3,
    3,
    4.5,
    undefined,
  ]);
  const piped = await openEvents(pipeOf(long, 1 << 16));
  expect([await piped.crossSection!(), piped.centreOfMassEnergy]).toEqual([undefined, 13000]);
  expect((await openEvents(sourceOf(long.replaceAll("GEV", "MEV")))).centreOfMassEnergy).toBe(13);
  expect((await openEvents(sourceOf(long.replaceAll("2212", "21")))).centreOfMassEnergy).toBeUndefined();
});

const event = (weight: number, tags = "", process = 1) =>
  `<event>\n1 ${process} ${weight} 91 0.007 0.1\n11 1 0 0 0 0 1 2 3 4 0 0 9\n${tags}</event>\n`;
const group = (...events: string[]) => `<eventgroup>\n${events.join("")}</eventgroup>\n`;
const lhe = (events: string, { header = "", beams = "2212 2212 6500 6500", run = "3 1\n1.5 0.1 1 1" } = {}) =>
  `<LesHouchesEvents>\n<header>\n${header}</header>\n<init>\n${beams} 0 0 0 0 ${run}\n</init>\n${events}${LHE.end}`;

describe("LHE", () => {
  const header = `${"a long card\n".repeat(30_000)}<initrwgt><weight MUR="2" id='1001'> muR=2\n muF=1 </weight>\n<weight id="b"/></initrwgt>\n`;

  test.each([
    "<rwgt>\n<wgt id=\"1001\"> 0.25D0 </wgt>\n<wgt id='b'>\n-4\n</wgt></rwgt>",
    "<weights> 0.25\n-4 </weights>\n",
    '<weight name="1001">0.25</weight><weight name="b">-4</weight>\n',
  ])("has a column for each named weight of %j, below a long header", async (tags) => {
    const { file, rows } = await read(lhe(event(1, tags).repeat(2), { header }));
    expect(rows).toMatchObject(Array(2).fill({ weight: 1, weight_1001: 0.25, weight_b: -4 }));
    expect(file.columns.flatMap(({ weightNames }) => weightNames ?? [])).toEqual(["1001", "muR=2 muF=1", "b"]);
  });

  test("has NaN where an event lacks a weight", async () => {
    expect(await column(lhe(event(1, '<wgt id="a">2</wgt>') + event(1)), "weight_a")).toEqual([2, NaN]);
  });

  test("marks the events of a group alike, and no others", async () => {
    const groups = await column(lhe(event(1) + group(event(2), event(3)) + group(event(4)) + event(5)), "eventGroup");
    expect(groups.map((value) => groups.indexOf(value))).toEqual([0, 1, 1, 3, 4]);
    expect(await refusal(lhe(`<eventgroup>${event(1)}${group(event(2))}`))).toMatch(/has no <\/eventgroup>/);
  });

  test.each([
    ["on lines of their own", "", ""],
    ["only after many plain events", event(1, `#${" ".repeat(1000)}\n`).repeat(300), ""],
    ["after other tags", "", "<a/>"],
  ])("never splits groups that begin %s", async (_, before, prefix) => {
    const text = lhe(before + (prefix + group(event(7, `#${" ".repeat(1000)}\n`).repeat(7))).repeat(700));
    const open = () => openEvents(sourceOf(text));
    const lengths: number[] = [];
    for await (const { columns } of (await open()).read([{ name: "weight" }])) {
      lengths.push(columns[0].values.filter((weight) => weight === 7).length);
    }
    expect([lengths.length > 1, lengths.filter((length) => length % 7)]).toEqual([true, []]);
    expect(await inTurns(open, 3, {})).toEqual(await inOnePart(open, {}));
  });

  test.each([
    ["the sum over its processes", "3 2\n1.5 0.1 1 1\n0.25 0.1 1 2", 1.75],
    ["as stated, even where the weights are in pb", "-4 1\n1.5 0.1 1 1", 1.5],
    ["under strategy 4 and a placeholder, the mean over groups", "-4 1\n-1 -1 1 1", 6],
    ["under strategy 1, the sum of each process's mean", "1 2\n0 0 9 1\n0 0 9 2", 15],
    ["unknown under strategy 3 and a placeholder", "3 1\n1 1 1 1", undefined],
  ])("the cross-section is %s", async (_, run, expected) => {
    expect(await crossSection(lhe(group(event(104), event(-100)) + event(2) + event(12, "", 2), { run }))).toBe(
      expected,
    );
  });

  test.each([
    ["2212 -2212 980 980", 1960],
    ["11 2212 27.5 920", Math.sqrt(4 * 27.5 * 920)],
    ["2212 2212 400 0.938272", Math.sqrt(2 * 0.938272 * 400.938272)],
  ])("the beams %s collide at %d GeV", async (beams, energy) => {
    expect((await openEvents(sourceOf(lhe(event(1), { beams })))).centreOfMassEnergy).toBeCloseTo(energy, 2);
  });
});

describe.each(Object.entries({ LHE, HEPMC2, HEPMC3 }))("an unfinished %s file", (_, fixture) => {
  const names = ["Particle_px", "Particle_mass", "weight"];
  const open = { allowUnfinished: true };
  const text = fixture.start + fixture.events;

  test("is refused with the option that takes it", async () => {
    expect(await refusal(text, { names })).toContain("`allowUnfinished: true`");
  });

  test("cut at any byte, gives just its whole events and a note", async () => {
    const all = (await read(whole(fixture), { names })).rows;
    const counts = new Set<number>();
    for (let end = text.search(/^(E 4|<event )/m) + 30; end < whole(fixture).length - 1; end++) {
      const { rows, notes } = await read(whole(fixture).slice(0, end), { names, open });
      expect([rows, notes.at(-1)]).toEqual([all.slice(0, rows.length), expect.stringContaining("may be incomplete")]);
      expect(rows.length === 2 || end < text.length - 1).toBe(true);
      counts.add(rows.length);
    }
    expect([...counts]).toEqual([0, 1, 2]);
  });

  test("may lack its start, or be followed by another", async () => {
    const beheaded = fixture.events.slice(60) + fixture.events + fixture.end;
    expect(await refusal(beheaded, { names })).toContain("`allowUnfinished: true`");
    expect(await column(beheaded, "Particle_pdgId", { open })).toEqual([[1000022], [13, -14], [1000022]]);
    expect(await column(text + whole(fixture), "Particle_pdgId", { open })).toHaveLength(4);
  });
});

test("the group in which an unfinished file ends is left out whole", async () => {
  const text = lhe(group(event(1), event(2)) + group(event(1001), event(-1000)));
  expect(await column(text.slice(0, text.indexOf("-1000")), "weight", { open: { allowUnfinished: true } })).toEqual([
    1, 2,
  ]);
});

test.each([
  ["after the trigger word", "0 41 3 2.5", "0 42 0 -1e-3"],
  ["in place of the trigger word", "0 41 2.5", "0 42 -1e-3"],
])("LHCO's row 0 may have a weight %s", async (_, first, second) => {
  const events = LHCO.events.replace("0 41 3", first).replace("0 42 0", second);
  for (const text of [events, LHCO.start + events]) expect(await column(text, "weight")).toEqual([2.5, -0.001]);
});

test("LHCO that breaks off in its last row is truncated, even when bad events are skipped", async () => {
  expect(await refusal(whole(LHCO).slice(0, -8), { skipBad: true })).toMatch(/truncated/);
});
