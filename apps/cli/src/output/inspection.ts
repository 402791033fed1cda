import { type EventDescription, computeCommand, reword } from "@stransverse/analysis";
import type { ColumnInfo, EventFile, FormatName } from "@stransverse/formats";
import { wordingFor } from "../wording";

export interface Inspection {
  readonly path: string;
  readonly file: EventFile;
  readonly description: EventDescription;
  readonly events: string;
  /** In pb. */
  readonly crossSection?: number;
  readonly allowUnfinished?: boolean;
  /** The tree that the user asked for. */
  readonly tree?: string;
  readonly all?: boolean;
  readonly width: number;
}

type Row = readonly [label: string, lines: readonly string[]];

const LABEL_WIDTH = 11;
/** About a screen. NanoAOD has 1500 columns. */
const MOST_COLUMNS = 60;

const FORMAT_NAMES: Readonly<Record<FormatName, string>> = {
  csv: "table of text (CSV or the like)",
  jsonl: "JSON Lines",
  json: "JSON",
  npy: "NumPy array",
  npz: "NumPy arrays (.npz)",
  darkmachines: "DarkMachines text",
  lhe: "Les Houches events (LHE)",
  lhco: "LHC Olympics (LHCO)",
  hepmc2: "HepMC 2",
  hepmc3: "HepMC 3",
  root: "ROOT",
  parquet: "Parquet",
  arrow: "Arrow IPC",
};

function wrapped(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length > 0 && `${lines.at(-1)} ${word}`.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

function withCommas(items: readonly string[]): string[] {
  return items.map((item, i) => (i < items.length - 1 ? `${item},` : item));
}

function columnLabel({ name, kind, unit }: ColumnInfo): string {
  const remarks = [unit, (kind === "text" || kind === "int64") && kind].filter(Boolean);
  return name + (kind === "list" ? "[]" : "") + (remarks.length > 0 ? ` (${remarks.join(", ")})` : "");
}

function shortened(items: readonly string[], all: boolean | undefined, limit: number): string[] {
  if (all || items.length <= limit) return [...items];
  return [...items.slice(0, limit), `and ${items.length - limit} more (--all lists them)`];
}

function generated(energy: number | undefined, crossSection: number | undefined): string[] {
  return [
    ...(energy === undefined ? [] : [`centre-of-mass energy ${Number(energy.toPrecision(7))} GeV`]),
    ...(crossSection === undefined ? [] : [`cross-section ${Number(crossSection.toPrecision(7))} pb`]),
  ];
}

function rows(subject: Inspection): Row[] {
  const { path, file, description, events, crossSection, tree, allowUnfinished, all, width } = subject;
  const room = width - LABEL_WIDTH - 1;
  const list = (items: readonly string[]): string[] => wrapped(withCommas(items), room);
  // The columns are in plain sight here.
  const wording = { ...wordingFor(path), seeColumns: "" };
  const prose = (text = ""): string[] => (text === "" ? [] : wrapped(reword(text, wording).split(" "), room));
  const marked = (names: readonly string[], taken?: string): string[] =>
    names.map((name) => (name === taken && names.length > 1 ? `${name} (taken)` : name));
  const { suggestion, missing } = description;
  const unreadable = file.columns.filter((column) => column.unreadable);
  const made = Object.entries(file.metadata ?? {}).filter(([key]) => key.startsWith("stransverse."));
  const has = (name: string): boolean => file.columns.some((column) => column.name === name);
  const result = ["mt2", "mt2w", "topness_mod"].find(has);
  const isResult = made.length > 0 || (has("entry") && result !== undefined);
  const column = result === undefined || result === "mt2" ? "" : ` --column ${result}`;
  return [
    ["File", [file.name]],
    ["Format", [FORMAT_NAMES[file.format] + (file.treeClass ? ` ${file.treeClass}` : "")]],
    ["Trees", list(marked(file.trees ?? [], file.tree))],
    ["Events", [events]],
    ["Generated", list(generated(file.centreOfMassEnergy, crossSection))],
    ["Columns", list(shortened(file.columns.filter((c) => !c.unreadable).map(columnLabel), all, MOST_COLUMNS))],
    [
      "Unreadable",
      all
        ? unreadable.map((c) => `${c.name}: ${c.unreadable}`)
        : list(
            shortened(
              unreadable.map((c) => c.name),
              all,
              3,
            ),
          ),
    ],
    ["Metadata", made.map(([key, value]) => `${key} = ${value}`)],
    ["Layout", [`${description.layout}, in ${description.unit}`]],
    ["Objects", list(description.objects.map(({ name, list }) => (list ? `${name}[]` : name)))],
    ["Visible", list(description.visible)],
    ["Missing", list(marked(missing, suggestion && (suggestion.miss ?? missing[0])))],
    ["Weight", prose(description.weight)],
    ["b tag", prose(description.btag)],
    ["Unknown", prose(description.unknownParticles.map((id) => `particle ${id}`).join(", "))],
    ["Notes", file.notes.flatMap((note) => prose(note))],
    // On one line whatever its length, so that it can be copied.
    ["Try", suggestion ? [computeCommand([path], { tree, allowUnfinished, ...suggestion })] : []],
    ["Try", !suggestion && isResult ? [computeCommand([path], {}).replace("compute", "hist") + column] : []],
    ["Lacks", prose(isResult ? "" : description.lacks)],
  ];
}

/** The text that `mt2 inspect` prints. */
export function inspection(subject: Inspection): string {
  const lines = rows(subject).flatMap(([label, texts]) =>
    texts.map((text, i) => (i === 0 ? label : "").padEnd(LABEL_WIDTH) + text),
  );
  // A name in a file must not be able to steer the terminal.
  return lines.map((line) => `${line.replace(/\p{Cc}/gu, "?")}\n`).join("");
}
