import { SplitState } from "./state";

/**
 * Light visibles that are back to back to ten digits need invisible momenta too large for doubles to add up.
 * A splitting that misses MT2 by more than these shares of it and of the largest input is no solution.
 */
const MISS_OF_MASS: number = 1e-6;
const MISS_OF_INPUT: number = 1e-10;

/** The splitting in the caller's units and order. */
export function deliverSplitting(e: SplitState): void {
  const restX = e.px - e.leadX;
  const restY = e.py - e.leadY;
  const pxA = e.aLeads ? e.leadX : restX;
  const pyA = e.aLeads ? e.leadY : restY;
  const pxB = e.aLeads ? restX : e.leadX;
  const pyB = e.aLeads ? restY : e.leadY;
  const limit = e.mass + (MISS_OF_MASS * e.mass + MISS_OF_INPUT);
  const unit = e.reached2 <= limit * limit ? e.unit : NaN;
  const inOrder = e.sideA === 1;
  // Adding 0 turns −0 into 0.
  e.pxInvis1 = unit * (inOrder ? pxA : pxB) + 0;
  e.pyInvis1 = unit * (inOrder ? pyA : pyB) + 0;
  e.pxInvis2 = unit * (inOrder ? pxB : pxA) + 0;
  e.pyInvis2 = unit * (inOrder ? pyB : pyA) + 0;
}
