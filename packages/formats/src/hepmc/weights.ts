import { weightColumns } from "../text/named-weights";
import type { ColumnInfo } from "../types";

/**
 * What generators call the nominal weight, the surest first. Sherpa sorts its weights by name, so the place says
 * nothing. MadGraph with Pythia 8 appends the merging scale; "0" is last, since it may be a mere index.
 */
const NOMINAL_NAMES = [/^(?:|weight|default|nominal)$/i, /^Weight_MERGING=[\d.]+$/i, /^0$/];

export interface Weights {
  /** In the order of each event's values. Empty if the file names none. */
  readonly names: readonly string[];
  readonly nominal: number;
  readonly columns: readonly ColumnInfo[];
  readonly notes: readonly string[];
}

/** The names on version 2's `N 2 "a" "b"`, or on version 3's `W a\|b`, which may also have blanks between them. */
export function weightNames(line: string): string[] {
  if (line.startsWith("N")) return Array.from(line.matchAll(/"([^"]*)"/g), ([, name]) => name.trim());
  const list = line.slice(1).trim();
  return list === "" ? [] : list.split(list.includes("\\|") ? "\\|" : /\s+/).map((name) => name.trim());
}

function findNominal(names: readonly string[]): number | undefined {
  return NOMINAL_NAMES.map((pattern) => names.findIndex((name) => pattern.test(name))).find((place) => place >= 0);
}

export function nominalPlace(names: readonly string[]): number {
  return findNominal(names) ?? 0;
}

/** `count` is how many weights the first event has. Several without names are known by their places. */
export function describeWeights(names: readonly string[], count: number): Weights {
  const nominal = nominalPlace(names);
  const labels = names.length > 0 || count < 2 ? names : Array.from({ length: count }, (_, place) => String(place));
  // The first weight, under a name that no other rivals, needs no remark.
  const isPlain = names.filter((name) => NOMINAL_NAMES.some((pattern) => pattern.test(name))).length === 1;
  const choice =
    findNominal(names) === undefined
      ? `none of its ${names.length} weights is named as the nominal one, so the first, "${names[0]}", is taken`
      : `of its ${names.length} weights, "${names[nominal]}" is taken as the nominal one`;
  return {
    names,
    nominal,
    columns: weightColumns(labels.map((label) => [label])),
    notes: names.length > 1 && (nominal > 0 || !isPlain) ? [`${choice}; \`weight\` chooses another.`] : [],
  };
}
