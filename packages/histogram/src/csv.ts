import { type HistogramBin, addBins } from "./bin";
import { edgesOf } from "./edges";
import { type Histogram, fromSlots, slotsOf } from "./histogram";

const FORMAT_VERSION = 1;
const TITLE = /^# stransverse histogram, format (\d+)(?:, of (".*"))?/;
const HEADER = "low,high,entries,sum_w,sum_w2,rest_w,rest_w2";
const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
/** The title and the header. */
const LINES_ABOVE_BINS = 2;

/** One comment line, a header, then a row for each bin: the underflow first, the overflow and NaN last. */
export function histogramToCsv(histogram: Histogram): string {
  const bounds = boundsOf(histogram.edges);
  const rows = slotsOf(histogram).map(({ entries, sumW, sumW2, restW, restW2 }, slot) =>
    [bounds[slot], entries, sumW, sumW2, restW.join(" "), restW2.join(" ")].join(","),
  );
  const title = `# stransverse histogram, format ${FORMAT_VERSION}, of ${quoteLabel(histogram.label)}`;
  return [title, HEADER, ...rows, ""].join("\n");
}

/** Reads what `histogramToCsv` wrote, losing nothing. */
export function histogramFromCsv(text: string): Histogram {
  const [title, header, ...lines] = text.replace(/^\uFEFF/, "").split(/\r?\n/);
  const label = readLabel(title);
  if (header !== HEADER) throw damaged(2, `expected the header ${HEADER}`);
  if (lines.pop() !== "" || !lines.at(-1)?.startsWith("nan,nan,")) {
    throw new Error("The histogram is cut short: its last line must be the whole row of NaN values. Write it again.");
  }
  const rows = lines.map((line) => line.split(","));
  const lineOf = (slot: number): number => slot + LINES_ABOVE_BINS + 1;
  const edges = edgesOf({ edges: rows.slice(1, -1).map(([low], i) => readNumber(low, lineOf(i + 1))) });
  const bounds = boundsOf(edges);
  const slots = rows.map(([low, high, ...sums], slot) => {
    if (`${low},${high}` !== bounds[slot]) throw damaged(lineOf(slot), `expected the bin ${bounds[slot]}`);
    return readBin(sums, lineOf(slot));
  });
  return { label, edges, ...fromSlots(slots) };
}

/** Infinity and NaN are spelt as numpy and pandas read them. */
function boundsOf(edges: readonly number[]): string[] {
  const lows = ["-inf", ...edges];
  return [...lows.map((low, i) => `${low},${edges[i] ?? "inf"}`), "nan,nan"];
}

/** JSON on one line, without the separators that would let a spreadsheet see a formula in a cell of its own. */
function quoteLabel(label: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(label).replace(/[,;\u2028\u2029]/g, escape);
}

function readLabel(title: string): string {
  const [, version, label] = TITLE.exec(title) ?? [];
  if (version === undefined) throw new Error("This is not a stored histogram: `mt2 hist -o FILE.csv` writes one.");
  if (Number(version) !== FORMAT_VERSION) {
    throw new Error(
      `The histogram has format ${version}, but this version reads format ${FORMAT_VERSION}. Update Stransverse.`,
    );
  }
  try {
    return JSON.parse(label) as string;
  } catch {
    throw damaged(1, "expected its label in double quotes");
  }
}

function readBin(cells: readonly string[], line: number): HistogramBin {
  if (cells.length !== 5) throw damaged(line, `expected the cells ${HEADER}`);
  const [entries, sumW, sumW2] = cells.slice(0, 3).map((cell) => readNumber(cell, line));
  const [restW, restW2] = cells.slice(3).map((cell) => (cell ? cell.split(" ").map((x) => readNumber(x, line)) : []));
  if (!Number.isSafeInteger(entries) || entries < 0) throw damaged(line, `${entries} is not a count of entries`);
  if (sumW2 < 0) throw damaged(line, "a sum of squares cannot be negative");
  return addBins([{ entries, sumW, sumW2, restW, restW2 }]);
}

function readNumber(cell: string, line: number): number {
  if (DECIMAL.test(cell) && Number.isFinite(Number(cell))) return Number(cell);
  throw damaged(line, `"${cell}" is not a finite number`);
}

function damaged(line: number, cause: string): Error {
  return new Error(`Line ${line} of the histogram is damaged: ${cause}. Write it again.`);
}
