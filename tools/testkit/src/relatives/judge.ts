import { randomSource } from "../random";
import { type OneLeptonEvent, SQRT_S } from "./event";
import { slowMt2w } from "./slow-mt2w";
import { slowMct, slowTopness } from "./slow-searches";

const TOLERANCE = 1e-9;
/** An event is ill-conditioned if changes of this share in its inputs move the answer by more than the tolerance. */
const NUDGE = 1e-14;
const NUDGES = 32;
/** A few random nudges fall short of the worst one. */
const SCATTERS = 2;

interface Relative {
  slowly(event: OneLeptonEvent): number;
  /** The error that is allowed around a true value. */
  tolerance(truth: number): number;
}

/** A mass of 0 has no share to be within. */
const ofMass = (truth: number): number => TOLERANCE * Math.max(truth, 1e-2);

const RELATIVES = {
  mt2w: { slowly: slowMt2w, tolerance: ofMass },
  modifiedTopness: { slowly: (event) => slowTopness(event, 172), tolerance: () => TOLERANCE },
  mctCorrected: { slowly: (event) => slowMct(event, SQRT_S), tolerance: ofMass },
  mctPerpendicular: { slowly: (event) => slowMct(event), tolerance: ofMass },
} satisfies Record<string, Relative>;

export type RelativeName = keyof typeof RELATIVES;

export interface Judgement {
  verdict: "right" | "ill-conditioned" | "wrong";
  truth: number;
  /** In tolerances. */
  error: number;
}

function nudged(event: OneLeptonEvent): OneLeptonEvent[] {
  const random = randomSource(1);
  const nudge = <T extends object>(v: T): T =>
    Object.fromEntries(Object.entries(v).map(([key, x]) => [key, x * (1 + NUDGE * random.range(-1, 1))])) as T;
  const { lepton, b1, b2, miss, mW } = event;
  return Array.from({ length: NUDGES }, () => ({
    lepton: nudge(lepton),
    b1: nudge(b1),
    b2: nudge(b2),
    miss: nudge(miss),
    mW,
  }));
}

/** Compares a value with the slow solver's. One that differs is excused only by as much as nudged inputs differ. */
export function judgeRelative(name: RelativeName, event: OneLeptonEvent, value: number): Judgement {
  const { slowly, tolerance }: Relative = RELATIVES[name];
  const truth = slowly(event);
  const error = value === truth ? 0 : Math.abs(value - truth) / tolerance(truth);
  if (error <= 1) return { verdict: "right", truth, error };

  const nearby = [truth, ...nudged(event).map(slowly)];
  const finite = nearby.filter(Number.isFinite);
  const [low, high] = [Math.min(...finite), Math.max(...finite)];
  const slack = SCATTERS * (high - low) + tolerance(low);
  const excused = nearby.includes(value) || (value >= low - slack && value <= high + slack && finite.length > 0);
  return { verdict: excused ? "ill-conditioned" : "wrong", truth, error };
}
