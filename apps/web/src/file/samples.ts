import type { SimulateOptions } from "@stransverse/analysis";
import type { Input } from "./dataset";

/** Enough for a clear endpoint, and made within a second. */
const EVENTS = 20_000;

function simulated(process: SimulateOptions["process"]): SimulateOptions {
  return { process, events: EVENTS, seed: 1 };
}

export const SAMPLES: readonly Input[] = [
  {
    name: "Top pairs",
    source: simulated("top"),
    options: { visible: "leptons" },
    lesson: "With χ = 0, MT2 of the two leptons ends at the W mass, 80.4\u00a0GeV. A larger χ moves that end up.",
  },
  {
    name: "Slepton pairs",
    source: simulated("slepton"),
    options: { visible: "leptons", chi: 100 },
    role: "signal",
    lesson: "With the true χ, 100\u00a0GeV, MT2 of the two leptons ends at the slepton mass, 300\u00a0GeV.",
  },
  {
    name: "Squark pairs",
    source: simulated("squark"),
    options: { visible: "jets", chi: 100 },
    role: "signal",
    lesson: "With the true χ, 100\u00a0GeV, MT2 of two jets falls away at the squark mass, 800\u00a0GeV.",
  },
  {
    name: "QCD dijets",
    source: simulated("qcd"),
    options: { visible: "jets" },
    lesson: "Mismeasured jets fake missing momentum, yet MT2 of two jets stays close to χ.",
  },
];
