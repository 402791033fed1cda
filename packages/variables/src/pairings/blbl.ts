import type { PairingRule } from "./rule";

/** A b jet and a lepton on each side, so that only the neutrinos are invisible. */
export const blbl: PairingRule = {
  leptons: 2,
  invisibleMasses: [0, 0],
  least: "mt2",
  splits: ([l1, l2], [b1, b2]) => [
    { side1: [l1, b1], side2: [l2, b2] },
    { side1: [l1, b2], side2: [l2, b1] },
  ],
};

export const blblMass: PairingRule = { ...blbl, least: "heavier side" };
