// Bare axes for the first view, which would weigh three times as much with Observable Plot.
import { scaleLinear } from "d3-scale";
import type { ComponentChildren, JSX } from "preact";
import { MARGINS, type Scale, type Scales, tickText } from "./frame";
import { useWidth } from "./use-width";

interface Axis {
  readonly label: string;
  readonly domain: readonly [number, number];
}

interface Props {
  readonly label: string;
  readonly x: Axis;
  readonly y: Axis;
  height(width: number): number;
  /** What is drawn on them. */
  children(scales: Scales): ComponentChildren;
}

const TICKS = 6;
/** In pixels, between the frame and a tick's text. */
const GAP = 7;

function scaleOf({ domain }: Axis, range: readonly [number, number]): Scale & { ticks: number[] } {
  const scale = scaleLinear(domain, range);
  return { apply: scale, invert: scale.invert, domain, range, ticks: scale.ticks(TICKS) };
}

export function Axes({ label, height: heightAt, children, ...axes }: Props): JSX.Element {
  const [container, width] = useWidth();
  if (width === 0) return <div class="chart" ref={container} />;
  const height = heightAt(width);
  const [left, right] = [MARGINS.marginLeft, width - MARGINS.marginRight];
  const [top, bottom] = [MARGINS.marginTop, height - MARGINS.marginBottom];
  const [x, y] = [scaleOf(axes.x, [left, right]), scaleOf(axes.y, [bottom, top])];
  return (
    <div class="chart" ref={container}>
      <div role="img" aria-label={label}>
        <svg class="axes" width={width} height={height}>
          {x.ticks.map((tick) => (
            <g key={tick} transform={`translate(${x.apply(tick)} ${bottom})`} text-anchor="middle">
              <path class={tick === 0 ? "zero" : ""} d={`M0 0V${top - bottom}`} />
              <text y={GAP} dy="1em">
                {tickText(tick)}
              </text>
            </g>
          ))}
          {y.ticks.map((tick) => (
            <g key={tick} transform={`translate(${left} ${y.apply(tick)})`} text-anchor="end">
              <path class={tick === 0 ? "zero" : ""} d={`M0 0H${right - left}`} />
              <text x={-GAP} dy="0.32em">
                {tickText(tick)}
              </text>
            </g>
          ))}
          <rect x={left} y={top} width={right - left} height={bottom - top} />
          <text x={right} y={height} dy="-0.3em" text-anchor="end">
            {axes.x.label}
          </text>
          <text dy="1em">{axes.y.label}</text>
        </svg>
      </div>
      {children({ x, y })}
    </div>
  );
}
