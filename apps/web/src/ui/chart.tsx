import { type PlotOptions, plot } from "@observablehq/plot";
import type { ComponentChildren, JSX } from "preact";
import { useCallback, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { roundedText } from "../numbers";
import { useWidth } from "./use-width";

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

type Drawn = ReturnType<typeof plot>;

interface DrawingProps {
  readonly label: string;
  /** The chart is drawn again only when this function or the width changes, so memoise it. */
  draw(width: number): Drawn;
  /** What lies over the chart and changes faster than it: handles and cursors. */
  children?(scales: Scales): ComponentChildren;
}

interface ChartProps extends Omit<DrawingProps, "draw"> {
  /** Memoise it, as `draw`. */
  options(width: number): PlotOptions;
}

/** Enough for any round tick, and few enough to hide binary dust. */
const TICK_DIGITS = 6;

export const MARGINS = { marginTop: 28, marginRight: 16, marginBottom: 42, marginLeft: 46 } as const;
export const AXIS = {
  labelArrow: "none",
  grid: true,
  tickFormat: (value: number) => roundedText(value, TICK_DIGITS),
} as const;

/** The height at which the area inside the margins is square. */
export function squareHeight(width: number): number {
  return width - MARGINS.marginLeft - MARGINS.marginRight + MARGINS.marginTop + MARGINS.marginBottom;
}

function drawChart(options: PlotOptions): Drawn {
  const svg = plot({ ...MARGINS, ...options });
  // The content security policy allows no inline style sheet; styles/charts.css stands in for it.
  svg.querySelector("style")?.remove();
  svg.setAttribute("font-size", "12");
  return svg;
}

export function Drawing({ label, draw, children }: DrawingProps): JSX.Element {
  const [container, width] = useWidth();
  const canvas = useRef<HTMLDivElement>(null);
  const svg = useMemo(() => (width > 0 ? draw(width) : undefined), [draw, width]);
  useLayoutEffect(() => svg && canvas.current?.replaceChildren(svg), [svg]);
  return (
    <div class="chart" ref={container}>
      <div role="img" aria-label={label} ref={canvas} />
      {svg && children?.({ x: svg.scale("x") as Scale, y: svg.scale("y") as Scale })}
    </div>
  );
}

export function Chart({ options, ...rest }: ChartProps): JSX.Element {
  const draw = useCallback((width: number) => drawChart({ width, ...options(width) }), [options]);
  return <Drawing draw={draw} {...rest} />;
}
