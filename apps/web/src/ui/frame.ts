// What all the page's charts have in common, however they are drawn.
import { roundedText } from "../numbers";

export interface Scale {
  apply(value: number): number;
  invert(pixel: number): number;
  readonly domain: readonly [number, number];
  readonly range: readonly [number, number];
}

export interface Scales {
  readonly x: Scale;
  readonly y: Scale;
}

/** Enough for any round tick, and few enough to hide binary dust. */
const TICK_DIGITS = 6;

export const MARGINS = { marginTop: 28, marginRight: 16, marginBottom: 42, marginLeft: 46 } as const;

export function tickText(value: number): string {
  return roundedText(value, TICK_DIGITS);
}

/** The height at which the area inside the margins is square. */
export function squareHeight(width: number): number {
  return width - MARGINS.marginLeft - MARGINS.marginRight + MARGINS.marginTop + MARGINS.marginBottom;
}
