import { expect, it } from "vitest";
import { commonDefinition, definitionOptions, toChoices, toDefinition, toOptions } from "./choices";

it.each([
  {},
  { visible: "jets", chi: 100, invisible: [5100022, 1000022], massless: true },
  { pairing: "blbl", btag: "btag > 0.5", where: "mt2 > 10", weight: "none", units: "MeV", skipBad: true },
  { visible: "leptons", allowUnfinished: true },
  { vis1: "Muon[0]", vis2: "Muon[1]+Jet[0]", miss: "MET", chi: 0 },
  { visible: "leptons", object: ["leptons=a,b", "jets=c"], cut: ["jets: min(pt, 5) > 1"], degrees: true },
])("the forms give back the options %j", (options) => {
  expect({ ...toOptions(toChoices(options)), ...definitionOptions(toDefinition(options)) }).toEqual(options);
});

it("sides that were typed and are no longer shown have no effect", () => {
  expect(definitionOptions({ ...toDefinition({ vis1: "a", vis2: "b" }), objects: "jets" })).toEqual({
    visible: "jets",
  });
});

it("a bad χ or PDG id is refused by name", () => {
  expect(() => definitionOptions({ ...toDefinition({}), chi: "1,5" })).toThrow(/χ: “1,5” is not a number/);
  expect(() => toOptions({ ...toChoices({}), invisible: "12, nu" })).toThrow(/“nu” is not a PDG id/);
});

it("files that are opened together get objects that they all have", () => {
  const descriptions = [{ visible: ["leptons", "jets"] }, { visible: ["jets"] }];
  expect(commonDefinition([{ visible: "leptons" }, { visible: "jets" }], descriptions).objects).toBe("jets");
});
