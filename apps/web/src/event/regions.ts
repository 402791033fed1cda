import { type AllowedRegion, allowedRegion } from "@stransverse/variables";
import type { TransverseMomentum } from "@stransverse/lorentz";
import { roundUp } from "../numbers";
import { type EventParts, momentumScale } from "./event-inputs";

/** Leaves room beyond the longest arrow for its label, and to drag it outwards. */
const PADDING = 1.25;
/** In lengths of the longest arrow. What lies further out is left off the plane, or the arrows would shrink to dots. */
const FARTHEST = { solution: 4, region: 2.5 };

/**
 * Both sides' regions as places for the tip of p, on a plane that runs to ±`extent`.
 * That of side b is turned about, since p = missing − q.
 */
export function regionsAt(parts: EventParts, parentMass: number, extent: number): [AllowedRegion, AllowedRegion] {
  const { vis1, vis2, miss, mInvis1, mInvis2 } = parts;
  // Past the plane's corners, from the origin or from the tip of the missing momentum.
  const reach = 2 * extent + Math.hypot(miss.px, miss.py);
  const first = allowedRegion({ visible: vis1, mInvis: mInvis1, parentMass, reach });
  const { shape, outline } = allowedRegion({ visible: vis2, mInvis: mInvis2, parentMass, reach });
  return [first, { shape, outline: outline.map(({ px, py }) => ({ px: miss.px - px, py: miss.py - py })) }];
}

/** How far the axes run to show the arrows and, where they are near enough, the solution and whole ellipses. */
export function fittedExtent(parts: EventParts, mt2: number, solution: TransverseMomentum | null): number {
  const tips = [parts.vis1, parts.vis2, parts.miss];
  const arrows = momentumScale(tips);
  const within = (points: readonly TransverseMomentum[], lengths: number): number => {
    const scale = momentumScale([...tips, ...points]);
    return scale <= lengths * arrows ? scale : arrows;
  };
  const regions = regionsAt(parts, mt2, FARTHEST.region * arrows).map(({ outline }) =>
    within(outline, FARTHEST.region),
  );
  return roundUp(Math.max(PADDING * within(solution ? [solution] : [], FARTHEST.solution), ...regions));
}
