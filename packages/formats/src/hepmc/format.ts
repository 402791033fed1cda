import { InputError } from "../input-error";
import type { TextFormat } from "../text/format";
import type { Head } from "../text/head";
import { shown } from "../text/number-text";
import { numberColumns, PARTICLE_COLUMNS } from "../text/particles";
import { TO_ALLOW_UNFINISHED } from "../text/unfinished";
import type { OpenOptions } from "../types";
import { lastCrossSection } from "./cross-section";
import { HepMc2Parser, HepMc3Parser, LISTINGS, PARTICLE_FIELDS, PASSED_OVER, UNITS, type Version } from "./parser";
import { describeWeights, weightNames, type Weights } from "./weights";

const EVENT_LINE = /^E\s*-?\d+\s+-?\d+\s/;
/** Version 3 has three numbers and perhaps a position there; version 2 has twelve or more. */
const SHORT_EVENT_LINE = /^E\s*-?\d+\s+\d+\s+\d+(?:\s+@.*)?$/;
const PARTICLE_LINE = /^P\s*\d+(?:\s+[-+.\d]\S*){8}/;
const BEAM_STATUS = 4;
const TOP_QUARK = 6;
const GLUON = 21;

export function hepMcFormat(head: Head, { allowUnfinished = false }: OpenOptions): TextFormat | undefined {
  const lines = head.content.map(({ text }) => text);
  const start = head.content.find(({ text }) => text.startsWith("HepMC::") && !PASSED_OVER.test(text));
  const first = lines.findIndex((text) => EVENT_LINE.test(text));
  const next = lines.findIndex((text, i) => i > first && EVENT_LINE.test(text));
  const event = first < 0 ? [] : lines.slice(first, next < 0 ? undefined : next);
  if (!start && !lines[0]?.startsWith("HepMC::") && !event.some((text) => PARTICLE_LINE.test(text))) return undefined;

  const opened = start !== undefined && (first < 0 || head.content.indexOf(start) < first);
  if (!opened && (first < 0 || !allowUnfinished)) {
    const wayOut = first < 0 ? "" : ` ${TO_ALLOW_UNFINISHED}`;
    throw new InputError(
      `${head.name} is HepMC without its START_EVENT_LISTING line. It is truncated or corrupt.${wayOut}`,
    );
  }
  const declared = opened ? declaredVersion(head.name, start.text, start.line.number) : undefined;
  // HepMC 3.0 wrote its own lines under the header of version 2.
  const looksNew = SHORT_EVENT_LINE.test(event[0] ?? "") && !/^HepMC::Version 2/.test(lines[0]);
  const format = declared === "hepmc3" || looksNew ? "hepmc3" : "hepmc2";

  const stated = lines.find((text) => text.startsWith("U "))?.split(/\s+/)[1];
  const unit = UNITS.get(stated?.toUpperCase() ?? "");
  const weights = findWeights(format, first < 0 ? lines : lines.slice(0, first), event);
  const notes = [...(unit ? [] : ["no U line states the unit, so momenta are taken to be in GeV."]), ...weights.notes];
  const listing = { name: LISTINGS[declared ?? format], unit: unit ?? "GeV", weights, opened, allowUnfinished };
  const energy = beamsEnergy(format, event);
  return {
    format,
    unit: listing.unit,
    columns: [...PARTICLE_COLUMNS, ...numberColumns("weight"), { name: "event", kind: "int64" }, ...weights.columns],
    notes: notes.map((note) => `${head.name}: ${note}`),
    centreOfMassEnergy: energy && Number((unit === "MeV" ? energy / 1000 : energy).toPrecision(10)),
    crossSection: (source) => lastCrossSection(source, head, weights.nominal),
    startsEvent: (line) => line.hasAt(line.skipBlanks(), "E "),
    parser: (out) => new (format === "hepmc2" ? HepMc2Parser : HepMc3Parser)(out, listing),
  };
}

function declaredVersion(fileName: string, text: string, lineNumber: number): Version {
  const version = (["hepmc2", "hepmc3"] as const).find((name) => text === `${LISTINGS[name]}-START_EVENT_LISTING`);
  if (version) return version;
  throw new InputError(
    `${fileName}, line ${lineNumber}: ${shown(text)} starts neither of the HepMC listings that can be read, IO_GenEvent and Asciiv3.`,
  );
}

/** Version 2 names the weights in each event, and version 3 once, before the first. */
function findWeights(version: Version, above: readonly string[], event: readonly string[]): Weights {
  const find = (lines: readonly string[], key: string): string =>
    lines.find((text) => text.startsWith(`${key} `)) ?? "";
  if (version === "hepmc3") return describeWeights(weightNames(find(above, "W")), numbersOn(find(event, "W")).length);
  const fields = numbersOn(event[0] ?? "");
  return describeWeights(weightNames(find(event, "N")), Math.min(fields[11 + fields[10]], fields.length) || 0);
}

/** The numbers after a line's letter. */
function numbersOn(text: string): number[] {
  return text.slice(1).match(/\S+/g)?.map(Number) ?? [];
}

/** The mass of the event's two beams together. Partons that a converter marked as beams say nothing of the collider. */
function beamsEnergy(version: Version, event: readonly string[]): number | undefined {
  const { pdgId, px, status } = PARTICLE_FIELDS[version];
  const barcodes = version === "hepmc2" ? numbersOn(event[0] ?? "").slice(8, 10) : [];
  const particles = event.filter((text) => text.startsWith("P")).map((text) => [NaN, ...numbersOn(text)]);
  const marked = particles.filter((fields) => fields[status] === BEAM_STATUS);
  const beams =
    marked.length > 0 ? marked : particles.filter((fields) => barcodes.includes(fields[1]) && fields[status] !== 1);
  const isParton = (fields: number[]): boolean => Math.abs(fields[pdgId]) <= TOP_QUARK || fields[pdgId] === GLUON;
  if (beams.length !== 2 || beams.some(isParton)) return undefined;
  const [x, y, z, energy] = [0, 1, 2, 3].map((k) => beams[0][px + k] + beams[1][px + k]);
  return Math.sqrt(energy ** 2 - x ** 2 - y ** 2 - z ** 2) || undefined;
}
