import { mt2Solve } from "@stransverse/mt2";
import { expect, it } from "vitest";
import { balance, noInvisibles, paperCase } from "./explanation";
import { PRESETS } from "./presets";

const explain = (event) => [balance(mt2Solve(...event))[0], paperCase(event, mt2Solve(...event))[0]];
const preset = (name) => PRESETS.find((known) => known.name === name).event;

it.each([1, 2, 4, 5, 6, 7])("with input %d at 1e300, MT2 is not said to be a side's least mass", (input) => {
  const event = PRESETS[0].event.with(input, 1e300);
  expect(mt2Solve(...event).mt2).toBeGreaterThan(1e70);
  expect(explain(event)).toEqual(["Balanced", "None"]);
  expect(noInvisibles(event, mt2Solve(...event))[0]).toBe("Not resolved");
});

it("ordinary events keep their cases, and an unbalanced one has one name", () => {
  expect(explain(preset("Unbalanced"))).toEqual(["Unbalanced", "Unbalanced"]);
  expect(explain(preset("Trivial zero"))).toEqual(["Unbalanced", "Trivial zero"]);
  const backToBack = preset("Massless and back to back");
  expect(noInvisibles(backToBack, mt2Solve(...backToBack))[0]).toBe("At infinity");
});
