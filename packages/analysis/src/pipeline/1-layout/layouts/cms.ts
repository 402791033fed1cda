import { type Layout, above } from "./layout";

export const nanoAod: Layout = {
  name: "CMS NanoAOD",
  matches: (has) =>
    ["luminosityBlock", "Generator_weight"].some(has) &&
    ["Muon_pt", "Electron_pt", "Jet_pt", "ScoutingMET_pt"].some(has),
  unit: "GeV",
  otherWeights: /^(LHE|Generator_|btagWeight_|L1PreFiringWeight_|TauSpinner_)/,
  tags: [
    above("btagDeepFlavB", 0.277, "the medium working point of 2018"),
    above("btagDeepB", 0.4184, "the medium working point of 2018"),
    above("btagCSVV2", 0.8484, "the medium working point of 2016"),
  ],
};

/** These columns came with the NanoAOD versions of Run 3. */
const SINCE_RUN_3 = ["Jet_btagPNetB", "Jet_btagUParTAK4B", "Jet_btagRobustParTAK4B", "Rho_fixedGridRhoFastjetAll"];

export const nanoAodRun3: Layout = {
  ...nanoAod,
  matches: (has, file) => nanoAod.matches(has, file) && SINCE_RUN_3.some(has),
  current: {
    era: "Run 3",
    miss: "PuppiMET",
    tags: [
      above("btagUParTAK4B", 0.1272, "the medium working point of 2024"),
      above(
        "btagDeepFlavB",
        0.3086,
        "the medium working point of early 2022; then 0.3196, and in 2023 0.2431 and 0.2435",
      ),
    ],
  },
};
