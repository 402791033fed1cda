import { amt2 } from "./amt2";
import { bb } from "./bb";
import { blbl, blblMass } from "./blbl";
import type { PairingRule } from "./rule";

/**
 * - `bb`: the b jets, with both leptons added to the missing momentum and χ = m_W.
 * - `blbl`: a b jet and a lepton on each side, paired to give the smaller MT2.
 * - `blbl-mass`: the same, paired so that the larger m(bl) is smaller.
 * - `amt2`: the smaller MT2(l + b, b′; 0, m_W), for events with one lepton.
 */
export type Pairing = "bb" | "blbl" | "blbl-mass" | "amt2";

const RULES: Record<Pairing, PairingRule> = { bb, blbl, "blbl-mass": blblMass, amt2 };

export function ruleOf(pairing: Pairing): PairingRule {
  if (Object.hasOwn(RULES, pairing)) return RULES[pairing];
  throw new RangeError(`There is no pairing "${pairing}". Choose one of ${Object.keys(RULES).join(", ")}.`);
}
