import { type Layout, above } from "./layout";

const FLAVOURS_BY_TYPE = ["electrons=lep if abs(type) == 11", "muons=lep if abs(type) == 13"];

export const atlasOpenData: Layout = {
  name: "ATLAS open data",
  matches: (has) => ["lep_pt", "lep_type", "lep_E", "met_et", "met_phi"].every(has),
  unit: "MeV",
  objects: FLAVOURS_BY_TYPE,
  // Collision data store a weight of 0, and their run's number as the channel.
  weights: [
    {
      label: "mcWeight, or 1 for collision data",
      expression: "mcWeight + (mcWeight == 0 && channelNumber == runNumber)",
      columns: ["mcWeight", "channelNumber", "runNumber"],
    },
  ],
  tags: [above("MV2c10", 0.8244273, "the 70% working point"), above("MV1", 0.7892, "the 70% working point")],
};

export const atlasOpenData2025: Layout = {
  name: "ATLAS open data of 2025",
  matches: (has) => ["lep_pt", "lep_type", "lep_e", "met", "met_phi"].every(has),
  unit: "GeV",
  objects: FLAVOURS_BY_TYPE,
  tags: [{ property: "btag_quantile", condition: "btag_quantile >= 2", remark: "as in ATLAS's dilepton example" }],
};

export const topCpToolkit: Layout = {
  name: "ATLAS TopCPToolkit",
  matches: (has) => ["el_pt_NOSYS", "mu_pt_NOSYS", "jet_pt_NOSYS"].some(has),
  unit: "MeV",
  weights: [{ label: "weight_mc_NOSYS", expression: "weight_mc_NOSYS", columns: ["weight_mc_NOSYS"] }],
  otherWeights: /^weight_(?!.*_NOSYS$)/,
};

const MC_WEIGHTS = "EventInfoAuxDyn.mcEventWeights";

/** PHYSLITE among them. */
export const xAod: Layout = {
  name: "ATLAS xAOD",
  matches: (_, file) => file.columns.some(({ name }) => /Aux(Dyn)?[.:]+(pt|mpx)$/.test(name)),
  unit: "MeV",
  objects: [
    "electrons=AnalysisElectronsAuxDyn",
    "muons=AnalysisMuonsAuxDyn",
    "taus=AnalysisTauJetsAuxDyn",
    "jets=AnalysisJetsAuxDyn",
    "photons=AnalysisPhotonsAuxDyn",
  ],
  weights: [{ label: `${MC_WEIGHTS}[0]`, expression: `${MC_WEIGHTS}[0]`, columns: [MC_WEIGHTS] }],
  otherWeights: /^EventInfoAux/,
};
