// In dileptonic top pairs, mT2(ll) ends at the W mass and mT2(bl,bl) at the top mass.
import * as Plot from "@observablehq/plot";
import { simulate } from "@stransverse/analysis";
import { createHistogram, fillHistogram } from "@stransverse/histogram";
import { mt2 } from "@stransverse/mt2";
import { pairedMt2 } from "@stransverse/variables";
import { COLOURS, figure, label } from "./figure";

const EVENTS = 50_000;

export function topEndpoints(): { ll: number; blbl: number; svg: string } {
  const events = [...simulate({ process: "top", events: EVENTS })];
  const ll = events.map(({ leptons: [vis1, vis2], miss }) => mt2({ vis1, vis2, miss }));
  // Which b jet goes with which lepton is unknown. The smaller MT2 of the two pairings keeps the endpoint.
  const blbl = pairedMt2("blbl", events).map((choice) => choice?.mt2 ?? NaN);

  const svg = figure("Endpoints of MT2 in toy top pairs", {
    x: { label: "MT2 [GeV]" },
    y: { label: "Events per GeV", type: "log", domain: [1, EVENTS], ticks: 4, tickFormat: "d" },
    marks: [
      outline(ll, COLOURS.blue),
      outline(blbl, COLOURS.red),
      Plot.ruleX([80.4, 172.5], { stroke: COLOURS.grey, strokeDasharray: "4 3" }),
      label("W mass", 82, 30_000),
      label("top mass", 174, 30_000),
      label("mT2(ll)", 22, 1000, { fill: COLOURS.blue }),
      label("mT2(bl,bl)", 125, 1800, { fill: COLOURS.red }),
    ],
  });
  return { ll: Math.max(...ll), blbl: Math.max(...blbl), svg };
}

function outline(values: number[], stroke: string): Plot.Markish {
  const histogram = createHistogram({ bins: 200, min: 0, max: 200 });
  fillHistogram(histogram, values);
  // A log axis has no 0, so empty bins lie on the frame.
  const steps = histogram.edges.map((edge, i) => [edge, Math.max(histogram.bins[i]?.sumW ?? 0, 1)]);
  return Plot.line(steps, { curve: "step-after", stroke });
}
