// How each sample is drawn, and in which order.
import type { Markish } from "@observablehq/plot";
import type { Bar, Comparison, Series } from "@stransverse/histogram";
import { cumsum } from "d3-array";
import type { LegendEntry } from "./legend";
import { type Panel, band, errorBars, filled, outline, points } from "./marks";
import type { FigureSample } from "./options";
import { FILL_COLORS, LINE_STYLES, SIGNAL_STYLES, type SampleStyle } from "./styles";

export interface Layer extends LegendEntry {
  readonly bars: readonly Bar[];
  readonly ratio?: readonly Bar[];
}

export interface Layers {
  /** From the back to the front. */
  readonly drawn: readonly Layer[];
  readonly legend: readonly LegendEntry[];
}

/** Under a signal's line, it keeps the line apart from a fill of the same lightness. */
const CASING: SampleStyle = { color: "#ffffff" };
const CASING_WIDTH = 3;

type Styled = Series & { readonly style?: SampleStyle };

/** The first sample is on top, as in the legend. Each is drawn from zero, over the one before. */
function stackLayers(backgrounds: readonly Styled[]): Layer[] {
  return backgrounds.map(({ name, bars, style }, layer): Layer => {
    const color = style?.color ?? FILL_COLORS[layer % FILL_COLORS.length];
    const tops = bars.map((bar, bin) => {
      const sums = cumsum(backgrounds.toReversed(), (one) => one.bars[bin].height).reverse();
      // Below a negative bin, a layer would otherwise rise above the total.
      const height = Math.min(...sums.subarray(0, layer + 1));
      return { ...bar, height, lower: height, upper: height };
    });
    return { name, bars: tops, area: true, draw: (shown, panel) => filled(shown, color, panel) };
  });
}

function lineLayers(series: readonly Styled[], overStack: boolean): Layer[] {
  const styles = overStack ? SIGNAL_STYLES : LINE_STYLES;
  return series.map(({ name, bars, ratio, style: chosen }, i) => {
    // Beyond the palette, colours and dashes pair up anew.
    const { color } = styles[i % styles.length];
    const style = chosen ?? { color, dash: styles[(i + Math.floor(i / styles.length)) % styles.length].dash };
    // Over a stack, a signal's error bars would be taken for data.
    const draw = (shown: readonly Bar[], panel: Panel): Markish => [
      overStack ? outline(shown, CASING, panel, CASING_WIDTH) : null,
      outline(shown, style, panel),
      overStack ? null : errorBars(shown, style.color, panel),
    ];
    return { name, bars, ratio, draw };
  });
}

export function layersOf({ series, stack }: Comparison, samples: readonly FigureSample[], bandName: string): Layers {
  const styled = series.map((one, i): Styled => ({ ...one, style: samples[i].style }));
  const isStacked = ({ role }: Series): boolean => stack !== undefined && role === "background";
  const areas = stackLayers(styled.filter(isStacked));
  const bands: Layer[] = stack ? [{ name: bandName, bars: stack, area: true, draw: band }] : [];
  const lines = lineLayers(
    styled.filter((one) => one.role !== "data" && !isStacked(one)),
    stack !== undefined,
  );
  const data = styled.filter(({ role }) => role === "data").map((one): Layer => ({ ...one, draw: points }));
  return { drawn: [...areas, ...bands, ...lines, ...data], legend: [...data, ...areas, ...bands, ...lines] };
}
