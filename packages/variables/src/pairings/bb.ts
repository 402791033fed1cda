import { W_MASS } from "./masses";
import type { PairingRule } from "./rule";

/** Each W boson is taken as invisible as a whole. */
export const bb: PairingRule = {
  leptons: 2,
  invisibleMasses: [W_MASS, W_MASS],
  least: "mt2",
  splits: ([l1, l2], [b1, b2]) => [{ side1: [b1], side2: [b2], unseen: [l1, l2] }],
};
