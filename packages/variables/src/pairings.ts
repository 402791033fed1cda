import { type FourVector, type TransverseMomentum, sumFourVectors } from "@stransverse/lorentz";
import { W_MASS } from "./masses";
import { type Candidate, type Choice, LeastMt2, type SidesOptions, candidate } from "./candidate";

/**
 * - `bb`: the b jets, with both leptons added to the missing momentum and χ = m_W.
 * - `blbl`: a b jet and a lepton on each side, paired to give the smaller MT2.
 * - `blbl-mass`: the same, paired so that the larger m(bl) is smaller.
 * - `amt2`: the smaller MT2(l + b, b′; 0, m_W), for events with one lepton.
 */
export type Pairing = "bb" | "blbl" | "blbl-mass" | "amt2";

export interface TopEvent extends SidesOptions {
  /** The first two are used; by `amt2` only the first. */
  readonly leptons: readonly FourVector[];
  /** The first two are used. */
  readonly bjets: readonly FourVector[];
  readonly miss: TransverseMomentum;
}

const RULES: Record<Pairing, { leptons: number; candidates(event: TopEvent): Candidate[] }> = {
  bb: { leptons: 2, candidates: leptonsAsMissing },
  blbl: { leptons: 2, candidates: (event) => leptonPairings(event).map((sides) => candidate(...sides, event)) },
  "blbl-mass": { leptons: 2, candidates: lighterPairing },
  amt2: { leptons: 1, candidates: oneLeptonPairings },
};

/** The MT2 of each top-pair event, with the sides that gave it. Null for an event that lacks the objects. */
export function pairedMt2(pairing: Pairing, events: readonly TopEvent[]): (Choice | null)[] {
  if (!Object.hasOwn(RULES, pairing)) {
    throw new RangeError(`There is no pairing "${pairing}". Choose one of ${Object.keys(RULES).join(", ")}.`);
  }
  const rule = RULES[pairing];
  const least = new LeastMt2(events.length);
  events.forEach((event, index) => {
    if (event.bjets.length < 2 || event.leptons.length < rule.leptons) return;
    for (const offered of rule.candidates(event)) least.offer(index, offered);
  });
  return least.settle();
}

function leptonsAsMissing(event: TopEvent): Candidate[] {
  const [l1, l2] = event.leptons;
  const miss = { px: event.miss.px + l1.px + l2.px, py: event.miss.py + l1.py + l2.py };
  return [candidate(event.bjets[0], event.bjets[1], { ...event, miss }, [W_MASS, W_MASS])];
}

function leptonPairings({ leptons: [l1, l2], bjets: [b1, b2] }: TopEvent): [FourVector, FourVector][] {
  return [
    [sumFourVectors([l1, b1]), sumFourVectors([l2, b2])],
    [sumFourVectors([l1, b2]), sumFourVectors([l2, b1])],
  ];
}

function lighterPairing(event: TopEvent): Candidate[] {
  const [straight, crossed] = leptonPairings(event);
  const largerMass = ([a, b]: [FourVector, FourVector]): number => Math.max(a.mass, b.mass);
  return [candidate(...(largerMass(crossed) < largerMass(straight) ? crossed : straight), event)];
}

function oneLeptonPairings(event: TopEvent): Candidate[] {
  const [b1, b2] = event.bjets;
  return [
    candidate(sumFourVectors([event.leptons[0], b1]), b2, event, [0, W_MASS]),
    candidate(sumFourVectors([event.leptons[0], b2]), b1, event, [0, W_MASS]),
  ];
}
