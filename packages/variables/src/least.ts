import { type Mt2Columns, mt2Batch } from "@stransverse/mt2";
import { ColumnChecks } from "./checks";
import { type ChoiceColumns, readChoices } from "./choice";
import { workingColumn } from "./columns";
import { INPUT_NAMES, copyInto, dense, readInputs } from "./inputs";

/** Writes a value for each event of one candidate. */
export type Score = (candidate: number, out: Float64Array) => void;

const scoreSpace = workingColumn<Float64Array>(Float64Array);
const spareSpace = workingColumn<Float64Array>(Float64Array);
const rowSpace = workingColumn<Uint32Array>(Uint32Array);

/** For each event, the least MT2 among the candidates. The first wins a tie, and a NaN among them gives NaN. */
export function leastMt2Batch(
  candidates: readonly Mt2Columns[],
  options: { readonly out?: ChoiceColumns } = {},
): ChoiceColumns {
  if (!(candidates?.length > 0)) throw new TypeError("candidates must be an array of at least one set of columns.");
  const checks = new ColumnChecks();
  const checked = candidates.map((columns, k) => readInputs(checks, `candidates[${k}]`, columns));
  const out = readChoices(checks, options);
  takeLeast(out, checked, mt2Score(checked));
  return out;
}

export function mt2Score(candidates: readonly Required<Mt2Columns>[]): Score {
  // One full column sets the number of events, where a candidate has single numbers alone.
  return (k, out) => mt2Batch({ ...candidates[k], px1: dense(candidates[k].px1, spareSpace(out.length)) }, { out });
}

/** 1 if a value takes the place of the least so far, or else 0. NaN takes any place, and keeps it. */
export function displaces(value: number, least: number): number {
  return +!(value >= least) & +(least === least);
}

/** Leaves each event's least score in `out.mt2`, its candidate in `out.inputs`, and that one's index in `winners`. */
export function takeLeast(
  out: ChoiceColumns,
  candidates: readonly Required<Mt2Columns>[],
  score: Score,
  winners?: Uint8Array,
): void {
  const { length } = out.mt2;
  const [first] = candidates;
  score(0, out.mt2);
  for (const name of INPUT_NAMES) copyInto(out.inputs[name], first[name]);
  const differing = INPUT_NAMES.filter((name) => candidates.some((candidate) => candidate[name] !== first[name]));
  for (let k = 1; k < candidates.length; k++) {
    const scores = scoreSpace(length);
    score(k, scores);
    const rows = rowsWon(scores, out.mt2);
    copyRows(rows, scores, out.mt2);
    for (const name of differing) copyRows(rows, dense(candidates[k][name], spareSpace(length)), out.inputs[name]);
    if (winners) for (const row of rows) winners[row] = k;
  }
}

/** Without a branch, since who wins cannot be predicted. */
function rowsWon(scores: Float64Array, least: Float64Array): Uint32Array {
  const rows = rowSpace(scores.length);
  let count = 0;
  for (let i = 0; i < scores.length; i++) {
    rows[count] = i;
    count += displaces(scores[i], least[i]);
  }
  return rows.subarray(0, count);
}

/** Four at a time, since the engine checks each array again on every turn of a loop. */
function copyRows(rows: Uint32Array, from: Float64Array, to: Float64Array): void {
  let i = 0;
  for (const end = rows.length - 3; i < end; i += 4) {
    const a = rows[i];
    const b = rows[i + 1];
    const c = rows[i + 2];
    const d = rows[i + 3];
    to[a] = from[a];
    to[b] = from[b];
    to[c] = from[c];
    to[d] = from[d];
  }
  for (; i < rows.length; i++) to[rows[i]] = from[rows[i]];
}
