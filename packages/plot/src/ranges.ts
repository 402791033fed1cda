import type { Bar } from "@stransverse/histogram";
import { max, min } from "d3-array";
import type { Span } from "./axes";

/** A logarithmic axis starts this far below the smallest bar, so that the bar still shows. */
const LOG_FLOOR = 0.4;
/** The share of the frame's height that bars may fill where no text is above them. */
const OPEN_SKY = 0.92;
/** A ratio of 1 is always in view, with this much on either side. */
const LEAST_RATIO_SPREAD = 0.25;
const RATIO_MARGIN = 0.15;

/** Over these values, bars may fill only this share of the frame's height. */
export interface Ceiling {
  readonly values: Span;
  readonly share: number;
}

export function checkSpan(span: Span | undefined, name: string, log = false): void {
  if (!span || (span[0] < span[1] && span.every(Number.isFinite) && !(log && span[0] <= 0))) return;
  const rule = log ? "rise from above 0 on a logarithmic axis" : "be finite and rise";
  throw new RangeError(`\`${name}\` must ${rule}, but it runs from ${span[0]} to ${span[1]}.`);
}

export function within(bars: readonly Bar[], [from, to]: Span): Bar[] {
  return bars.filter(({ low, high }) => high > from && low < to);
}

/** The heights that show every bar, and keep them all clear of the legend and the labels. */
export function heightSpan(bars: readonly Bar[], log: boolean, ceilings: readonly Ceiling[]): Span {
  const shown = bars.filter(({ height, lower, upper }) => (log ? height > 0 : upper > lower || Math.abs(height) > 0));
  if (shown.length === 0) return log ? [1, 10] : [0, 1];
  const negative = min(shown, ({ height, lower }) => (height < 0 ? lower / OPEN_SKY : 0)) as number;
  const floor = log ? Math.log10(LOG_FLOOR * (min(shown, ({ height }) => height) as number)) : negative;
  const reach = max([{ values: [-Infinity, Infinity] as Span, share: OPEN_SKY }, ...ceilings], ({ values, share }) => {
    const top = max(within(shown, values), ({ upper }) => (log ? Math.log10(upper) : Math.max(upper, 0)));
    return ((top ?? floor) - floor) / share;
  }) as number;
  return log ? [10 ** floor, Math.min(10 ** (floor + reach), Number.MAX_VALUE)] : [floor, floor + reach];
}

/** Every ratio's value, though not every error bar's end. */
export function ratioSpan(bars: readonly Bar[]): Span {
  const heights = bars.filter(({ lower, upper }) => upper > lower).map(({ height }) => height);
  const low = Math.min(min(heights) ?? 1, 1 - LEAST_RATIO_SPREAD);
  const high = Math.max(max(heights) ?? 1, 1 + LEAST_RATIO_SPREAD);
  const margin = RATIO_MARGIN * (high - low);
  return [low < 0 ? low - margin : Math.max(low - margin, 0), high + margin];
}
