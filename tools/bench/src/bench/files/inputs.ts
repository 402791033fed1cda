import { appendFileSync, writeFileSync } from "node:fs";
import { type Column, type OutputFormat, createWriter } from "@stransverse/formats";
import {
  type Event,
  INPUT_NAMES,
  type RootTree,
  importedNtuple,
  nanoEvents,
  rootFile,
  sample,
} from "@stransverse/testkit";
import { SEED, sampleColumns } from "../events";

/** A kind of input file, and the options with which the command reads it. */
export interface Input {
  label: string;
  options: string[];
  write(path: string, events: number): void | Promise<void>;
}

/** Files repeat this many events, which is far more than a compressor looks back over. Sizes are multiples of it. */
export const BLOCK = 100_000;
const BASKET_ENTRIES = 25_000;
const SAMPLE = "dilepton";
export const LEPTONS = ["--visible", "leptons"];

export async function writeRepeated(
  path: string,
  format: OutputFormat,
  names: readonly string[],
  block: readonly Column[],
  events: number,
): Promise<void> {
  const writer = await createWriter({ format, columns: names.map((name, k) => ({ name, kind: block[k].kind })) });
  writeFileSync(path, "");
  for (let done = 0; done < events; done += BLOCK) appendFileSync(path, writer.write(block));
  appendFileSync(path, writer.end());
  if (writer.head) writeFileSync(path, writer.head(), { flag: "r+" });
}

function table(label: string, format: OutputFormat): Input {
  async function write(path: string, events: number): Promise<void> {
    const block = sampleColumns(SAMPLE, BLOCK);
    const columns = INPUT_NAMES.map((name): Column => ({ kind: "number", values: block[name] }));
    await writeRepeated(path, format, INPUT_NAMES, columns, events);
  }
  return { label, options: [], write };
}

export function repeated<T>(array: T, times: number): T {
  const source = array as Float32Array;
  const result = new (source.constructor as Float32ArrayConstructor)(source.length * times);
  for (let k = 0; k < times; k++) result.set(source, k * source.length);
  return result as T;
}

function repeatedTree(block: RootTree, events: number): RootTree {
  const times = events / BLOCK;
  const branches = Object.entries(block).map(([name, branch]) => [
    name,
    "counts" in branch
      ? { counts: repeated(branch.counts, times), values: repeated(branch.values, times) }
      : repeated(branch, times),
  ]);
  return Object.fromEntries(branches);
}

/** A compressed tree of the block's branches, repeated. */
export function writeTree(path: string, block: RootTree, events: number): void {
  writeFileSync(path, rootFile({ Events: repeatedTree(block, events) }, { basketEntries: BASKET_ENTRIES }));
}

interface Particle {
  id: number;
  /** px, py, pz, energy and mass. */
  momentum: string;
  pt: number;
  phi: string;
}

/** Two leptons, and one neutrino that carries the missing momentum. */
function particles([m1, px1, py1, m2, px2, py2, pxMiss, pyMiss]: Event): Particle[] {
  const particle = (id: number, px: number, py: number, mass: number): Particle => ({
    id,
    momentum: [px, py, 0, Math.hypot(px, py, mass), mass].map((value) => value.toExponential(10)).join(" "),
    pt: Math.hypot(px, py),
    phi: Math.atan2(py, px).toFixed(3),
  });
  return [particle(11, px1, py1, m1), particle(-13, px2, py2, m2), particle(12, pxMiss, pyMiss, 0)];
}

function listing(label: string, head: string, lines: (event: Particle[], n: number) => string[], tail = ""): Input {
  function write(path: string, events: number): void {
    const block = sample(SAMPLE, BLOCK, SEED).map((event, n) => `${lines(particles(event), n).join("\n")}\n`);
    writeFileSync(path, head);
    for (let done = 0; done < events; done += BLOCK) appendFileSync(path, block.join(""));
    appendFileSync(path, tail);
  }
  return { label, options: LEPTONS, write };
}

export const CSV: Input = table("CSV, ten doubles", "csv");
export const PARQUET: Input = table("Parquet, ten doubles", "parquet");
export const ARROW: Input = table("Arrow, ten doubles", "arrow");
export const ROOT: Input = table("ROOT (zlib), ten doubles", "root");

export const INPUTS: readonly Input[] = [
  CSV,
  table("JSON Lines, ten doubles", "jsonl"),
  PARQUET,
  ARROW,
  ROOT,
  {
    label: "ROOT (zlib), NanoAOD leptons",
    options: LEPTONS,
    write: (path, events) => writeTree(path, nanoEvents(BLOCK, SEED), events),
  },
  {
    label: "RNTuple (zlib), NanoAOD leptons",
    options: LEPTONS,
    write: async (path, events) =>
      writeFileSync(path, rootFile({ Events: await importedNtuple(repeatedTree(nanoEvents(BLOCK, SEED), events)) })),
  },
  listing(
    "LHE, three particles",
    '<LesHouchesEvents version="1.0">\n<init>\n2212 2212 6500 6500 0 0 0 0 3 1\n1 0 1 1\n</init>\n',
    (event) => [
      "<event>",
      "3 1 1 172.5 0.0078 0.118",
      ...event.map((p) => `${p.id} 1 0 0 0 0 ${p.momentum} 0 9`),
      "</event>",
    ],
    "</LesHouchesEvents>\n",
  ),
  listing(
    "HepMC 3, three particles",
    "HepMC::Version 3.02.06\nHepMC::Asciiv3-START_EVENT_LISTING\n",
    (event, n) => [`E ${n} 0 3`, "U GEV MM", "W 1", ...event.map((p, k) => `P ${k + 1} 0 ${p.id} ${p.momentum} 1`)],
    "HepMC::Asciiv3-END_EVENT_LISTING\n",
  ),
  listing("LHCO, three objects", "# typ eta phi pt jmas ntrk btag had/em dum1 dum2\n", (event, n) => [
    `0 ${n + 1} 0`,
    ...event.map((p, k) => `${k + 1} ${[1, 2, 6][k]} 0.000 ${p.phi} ${p.pt.toFixed(2)} 0.00 1.0 0.0 0.00 0.0 0.0`),
  ]),
  listing("DarkMachines, two objects", "", ([electron, muon, missing], n) => {
    const inMeV = ({ pt }: Particle): string => (1000 * pt).toPrecision(6);
    const object = (type: string, p: Particle): string => `${type},${inMeV(p)},${inMeV(p)},0,${p.phi};`;
    return [`${n};ttbar;1;${inMeV(missing)};${missing.phi};${object("e-", electron)}${object("m+", muon)}`];
  }),
];
