import type { Bar, BestCut, Comparison, Sample, Series } from "@stransverse/histogram";
import { alignRight, barLines, rangeTexts } from "./bars";
import { errorText, printable, shortNumber, summary } from "./text";

interface Display {
  readonly width?: number;
  readonly log?: boolean;
  readonly xRange?: readonly [number, number];
  readonly bestCut?: boolean;
}

interface Block extends Pick<Series, "name" | "bars" | "ratio"> {
  readonly edges: readonly number[];
}

const FORMULA = [
  "Z² = 2(s+b) ln[(s+b)(b+σ²) / (b²+(s+b)σ²)] − 2(b²/σ²) ln[1 + σ²s / (b(b+σ²))],",
  "where s signal events and b ± σ background events pass the cut.",
];

/** Each sample's bars under its name, all on one scale, then the best cuts. */
export function drawComparison(samples: readonly Sample[], { series, stack }: Comparison, display: Display): string {
  const { width = 80, log = false } = display;
  const blocks = series.map((one, i): Block => {
    const { histogram } = samples[i];
    return { ...one, name: `${one.name}: ${summary(histogram, log)}`, edges: histogram.edges };
  });
  const backgrounds = blocks.filter((_, i) => series[i].role === "background");
  if (stack && backgrounds.length > 1) {
    blocks.splice(backgrounds.length, 0, { name: "All backgrounds", bars: stack, edges: backgrounds[0].edges });
  }
  const rows = blocks.map((block) => rowsOf(block, display));
  const all = rows.flat();
  const [ranges, heights, errors] = (["range", "height", "error"] as const).map((key) =>
    alignRight(all.map((row) => row[key])),
  );
  const ratios = alignRight(all.map(({ ratio }) => ratio));
  const lines = barLines(
    all.map(({ bar }, i) => ({
      text: `${ranges[i]}  ${heights[i]} ± ${errors[i]}${ratios[i]}`,
      height: bar.height || 0,
    })),
    width,
    log,
  );
  const labels = [...new Set(samples.map(({ histogram }) => printable(histogram.label)))];
  return [
    labels.join(", ") + (log ? " (bars on a log scale)" : ""),
    ...blocks.flatMap(({ name }, i) => ["", printable(name), ...lines.splice(0, rows[i].length)]),
    ...(display.bestCut
      ? ["", ...series.flatMap(({ name, bestCut }) => (bestCut ? cutLine(name, bestCut) : [])), ...FORMULA]
      : []),
    "",
  ].join("\n");
}

function rowsOf(
  { edges, bars, ratio }: Block,
  { xRange: [from, to] = [-Infinity, Infinity] }: Display,
): { bar: Bar; range: string; height: string; error: string; ratio: string }[] {
  const ranges = rangeTexts(edges).bins;
  const rows = bars.map((bar, i) => ({
    bar,
    range: ranges[i],
    height: shortNumber(bar.height),
    error: errorText((bar.upper - bar.lower) / 2),
    ratio:
      ratio && Number.isFinite(ratio[i].height) ? `  ratio ${shortNumber(Number(ratio[i].height.toPrecision(3)))}` : "",
  }));
  return rows.filter(({ bar }) => bar.high > from && bar.low < to);
}

function cutLine(name: string, { threshold, significance, signal, background, uncertainty }: BestCut): string {
  const yields = `s = ${shortNumber(signal)}, b = ${shortNumber(background)} ± ${shortNumber(uncertainty)}`;
  return `Best cut for ${printable(name)}: ≥ ${threshold}, with ${yields} and Z = ${shortNumber(significance)}`;
}
