import type { MassPair } from "../choice";

/** One way to divide the objects. Each side is the sum of its list. */
export interface Split<Item> {
  readonly side1: readonly Item[];
  readonly side2: readonly Item[];
  /** Added to the missing momentum. */
  readonly unseen?: readonly Item[];
}

/** A pairing of a top-pair event's two b jets and its leptons. */
export interface PairingRule {
  readonly leptons: 1 | 2;
  /** The defaults for the two sides. */
  readonly invisibleMasses: MassPair;
  /** The split that is taken has the least of this. */
  readonly least: "mt2" | "heavier side";
  splits<Item>(leptons: readonly Item[], bjets: readonly Item[]): Split<Item>[];
}
