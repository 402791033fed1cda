import { type HistogramBin, addBins } from "./bin";
import { edgesOf } from "./edges";
import { factLines, quote, readFacts } from "./fact-lines";
import { type Histogram, fromSlots, slotsOf } from "./histogram";

const LATEST_FORMAT = 2;
const TITLE = /^# stransverse histogram, format (\d+)(?:, of (".*"))?/;
const HEADER = "low,high,entries,sum_w,sum_w2,rest_w,rest_w2";
const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/**
 * Comment lines, a header, then a row for each bin: the underflow first, the overflow and NaN last.
 * The format is the lowest that holds the histogram, so that earlier versions read all that they can.
 */
export function histogramToCsv(histogram: Histogram): string {
  const bounds = boundsOf(histogram.edges);
  const rows = slotsOf(histogram).map(({ entries, sumW, sumW2, restW, restW2 }, slot) =>
    [bounds[slot], entries, sumW, sumW2, restW.join(" "), restW2.join(" ")].join(","),
  );
  const facts = factLines(histogram);
  const format = facts.length > 0 || histogram.edges.at(-1) === Infinity ? 2 : 1;
  const title = `# stransverse histogram, format ${format}, of ${quote(histogram.label)}`;
  return [title, ...facts, HEADER, ...rows, ""].join("\n");
}

/** Reads what `histogramToCsv` wrote, losing nothing. */
export function histogramFromCsv(text: string): Histogram {
  const [title, ...rest] = text.replace(/^\uFEFF/, "").split(/\r?\n/);
  const { format, label } = readTitle(title);
  const factCount =
    format === 1
      ? 0
      : Math.max(
          rest.findIndex((line) => !line.startsWith("#")),
          0,
        );
  const facts = readFacts(rest.slice(0, factCount), (index, cause) => damaged(index + 2, cause));
  const [header, ...lines] = rest.slice(factCount);
  const headerLine = factCount + 2;
  if (header !== HEADER) throw damaged(headerLine, `expected the header ${HEADER}`);
  if (lines.pop() !== "" || !lines.at(-1)?.startsWith("nan,nan,")) {
    throw new Error("The histogram is cut short: its last line must be the whole row of NaN values. Write it again.");
  }
  const rows = lines.map((line) => line.split(","));
  const lineOf = (slot: number): number => headerLine + slot + 1;
  const readEdge = ([low]: string[], i: number): number => (low === "inf" ? Infinity : readNumber(low, lineOf(i + 1)));
  const edges = edgesOf({ edges: rows.slice(1, -1).map(readEdge) });
  const bounds = boundsOf(edges);
  const slots = rows.map(([low, high, ...sums], slot) => {
    if (`${low},${high}` !== bounds[slot]) throw damaged(lineOf(slot), `expected the bin ${bounds[slot]}`);
    return readBin(sums, lineOf(slot));
  });
  return { label, edges, ...fromSlots(slots), ...facts };
}

/** Infinity and NaN are spelt as numpy and pandas read them. */
function boundsOf(edges: readonly number[]): string[] {
  const texts = ["-inf", ...edges.map((edge) => (edge === Infinity ? "inf" : edge))];
  return [...texts.map((low, i) => `${low},${texts[i + 1] ?? "inf"}`), "nan,nan"];
}

function readTitle(title: string): { format: number; label: string } {
  const [, version, label] = TITLE.exec(title) ?? [];
  if (version === undefined) throw new Error("This is not a stored histogram: `mt2 hist -o FILE.csv` writes one.");
  const format = Number(version);
  if (format < 1 || format > LATEST_FORMAT) {
    throw new Error(
      `The histogram has format ${version}, but this version reads formats 1 to ${LATEST_FORMAT}. Update Stransverse.`,
    );
  }
  try {
    return { format, label: JSON.parse(label) as string };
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
