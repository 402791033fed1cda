import { W_MASS } from "./masses";
import type { PairingRule } from "./rule";

/** The second side has lost its lepton, so its whole W boson is invisible. */
export const amt2: PairingRule = {
  leptons: 1,
  invisibleMasses: [0, W_MASS],
  least: "mt2",
  splits: ([lepton], [b1, b2]) => [
    { side1: [lepton, b1], side2: [b2] },
    { side1: [lepton, b2], side2: [b1] },
  ],
};
