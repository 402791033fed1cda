import { type PlotOptions, plot } from "@observablehq/plot";
import type { ComponentChildren, JSX } from "preact";
import { useCallback, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { MARGINS, type Scale, type Scales, tickText } from "./frame";
import { useWidth } from "./use-width";

type Drawn = Element & { scale(axis: "x" | "y"): unknown };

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

export const AXIS = { labelArrow: "none", grid: true, tickFormat: tickText } as const;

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
