import { namesOf } from "../../names-of";
import type { PairingRule } from "./pairing";
import { amt2, bb, blbl, blblMass } from "./top-pairs";

const RULES = [bb, blbl, blblMass, amt2] as const;

export const PAIRINGS = namesOf(RULES);

export function pairingRule(name: (typeof PAIRINGS)[number]): PairingRule {
  return RULES[PAIRINGS.indexOf(name)];
}
