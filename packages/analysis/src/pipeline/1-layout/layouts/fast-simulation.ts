import { type Layout, above } from "./layout";

const STORED_FLAG = [above("btag", 0, "the file's own flag")];

export const lhcOlympics: Layout = {
  name: "LHC Olympics",
  matches: (_, file) => file.format === "lhco",
  tags: STORED_FLAG,
};

export const darkMachines: Layout = {
  name: "DarkMachines",
  matches: (_, file) => file.format === "darkmachines",
  tags: STORED_FLAG,
};

export const delphes: Layout = {
  name: "Delphes",
  matches: (has) => has("MissingET.MET"),
  unit: "GeV",
  objects: ["taus=Jet if bit(TauTag, 0)"],
  tags: [{ property: "BTag", condition: "bit(BTag, 0)", remark: "the detector card's first tagger" }],
};

export const edm4hep: Layout = {
  name: "EDM4hep",
  matches: (_, file) => file.columns.some(({ name }) => name.endsWith(".momentum.x")),
  unit: "GeV",
};
