import { createWriter } from "@stransverse/formats";
import { type CutFlowRow, type Histogram, cutFlowRows } from "@stransverse/histogram";

const NUMBERS: Readonly<Record<string, Exclude<keyof CutFlowRow, "step">>> = {
  events: "events",
  yield: "yield",
  uncertainty: "uncertainty",
  efficiency: "efficiency",
  cumulative_efficiency: "cumulativeEfficiency",
};

export async function cutFlowCsv(histogram: Histogram): Promise<Uint8Array> {
  const rows = cutFlowRows(histogram);
  if (rows.length === 0) {
    throw new Error("The histograms have no cut flow in common. Fill each with --cut-flow and the same --where.");
  }
  const numbers = Object.keys(NUMBERS).map((name) => ({ name, kind: "number" as const }));
  const writer = await createWriter({ format: "csv", columns: [{ name: "step", kind: "text" }, ...numbers] });
  return writer.write([
    { kind: "text", values: rows.map(({ step }) => step) },
    ...Object.values(NUMBERS).map((key) => ({
      kind: "number" as const,
      values: Float64Array.from(rows, (row) => row[key]),
    })),
  ]);
}
