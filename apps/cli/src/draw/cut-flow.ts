import { type Histogram, type Normalisation, cutFlowRows } from "@stransverse/histogram";
import { alignRight } from "./bars";
import { errorText, printable, shortNumber } from "./text";

function percent(share: number): string {
  return Number.isNaN(share) ? "–" : `${shortNumber(100 * share)}%`;
}

/** The whole calculation, so that it can be checked by hand. */
function normalisationText({ luminosity, crossSection, sumOfWeights, scale }: Normalisation): string[] {
  const exact = (value: number): number => Number(value.toPrecision(12));
  const factors = [
    scale !== undefined && String(scale),
    luminosity &&
      crossSection &&
      sumOfWeights &&
      `1000 × ${exact(crossSection)} pb × ${luminosity} fb⁻¹ / ${exact(sumOfWeights)}`,
  ].filter(Boolean);
  if (factors.length === 0) return luminosity ? [`Normalised to ${luminosity} fb⁻¹.`] : [];
  return [`Scaled by ${factors.join(" × ")}${sumOfWeights ? " (the sum of weights before any cut)" : ""}.`];
}

/** The cut flow and the normalisation, of a histogram that has any. Each begins with an empty line. */
export function drawYields(histogram: Histogram): string {
  const rows = cutFlowRows(histogram);
  const steps = ["Cut flow", ...rows.map(({ step }) => printable(step))];
  const width = Math.max(...steps.map((step) => step.length));
  const errors = alignRight(rows.map((row) => errorText(row.uncertainty)));
  const columns = [
    steps.map((step) => step.padEnd(width)),
    alignRight(["Events", ...rows.map(({ events }) => String(events))]),
    alignRight(["Yield", ...rows.map((row, i) => `${shortNumber(row.yield)} ± ${errors[i]}`)]),
    alignRight(["Efficiency", ...rows.map(({ efficiency }) => percent(efficiency))]),
    alignRight(["Cumulative", ...rows.map(({ cumulativeEfficiency }) => percent(cumulativeEfficiency))]),
  ];
  const table = rows.length > 0 ? steps.map((_, row) => columns.map((cells) => cells[row]).join("  ")) : [];
  const scaling = histogram.pending
    ? ["This shard holds the plain weights. `mt2 merge` normalises them."]
    : normalisationText(histogram.normalisation ?? {});
  return [table, scaling].map((lines) => (lines.length > 0 ? `\n${lines.join("\n")}\n` : "")).join("");
}
