import { type Markish, areaY, dot, line, link, ruleX, text } from "@observablehq/plot";
import type { Bar } from "@stransverse/histogram";
import { range } from "d3-array";
import type { Span } from "./axes";
import { printable } from "./markup";
import type { SampleStyle } from "./styles";

/** In pixels, with y downwards. */
export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** A frame, and where values lie in it. What is beyond an axis lies on the frame. */
export interface Panel {
  readonly box: Box;
  readonly heights: Span;
  x(value: number): number;
  y(height: number): number;
}

type Point = readonly [x: number, y: number];

const HATCH_SPACING = 5;
const LINE_WIDTH = 2;
const DOT_RADIUS = 3.4;

/** A channel whose values are pixels already, so that the legend's samples can be drawn by the same marks. */
function pixels<T>(value: (datum: T) => number): { value: (datum: T) => number; scale: null } {
  return { value: (datum) => Math.round(100 * value(datum)) / 100, scale: null };
}

const AT_POINT = { x: pixels(([x]: Point) => x), y: pixels(([, y]: Point) => y) };

function steps(bars: readonly Bar[], { x, y }: Panel): Point[] {
  return bars.flatMap(({ low, high, height }): Point[] => [
    [x(low), y(height)],
    [x(high), y(height)],
  ]);
}

export function polyline(points: readonly Point[], { color, dash }: SampleStyle, strokeWidth: number): Markish {
  const joins = { strokeLinecap: "butt", strokeLinejoin: "miter" };
  return line(points, { ...AT_POINT, ...joins, stroke: color, strokeDasharray: dash, strokeWidth });
}

/** The outline of the bars. It is left out where it would run along the frame. */
export function outline(bars: readonly Bar[], style: SampleStyle, panel: Panel, width = LINE_WIDTH): Markish {
  const { top, bottom } = panel.box;
  const points = steps(bars, panel).flatMap((point, i): Point[] => {
    const onFrame = i % 2 === 0 && (point[1] <= top || point[1] >= bottom);
    return onFrame ? [point, [NaN, NaN]] : [point];
  });
  return polyline(points, style, width);
}

/** The area between the bars and zero. */
export function filled(bars: readonly Bar[], color: string, panel: Panel): Markish[] {
  return [
    areaY(steps(bars, panel), { x: AT_POINT.x, y1: pixels(() => panel.y(0)), y2: AT_POINT.y, fill: color }),
    outline(bars, { color: "currentColor" }, panel, 0.75),
  ];
}

export function errorBars(bars: readonly Bar[], color: string, { x, y }: Panel): Markish {
  return ruleX(
    bars.filter(({ lower, upper }) => y(lower) > y(upper)),
    {
      x: pixels(({ low, high }: Bar) => (x(low) + x(high)) / 2),
      y1: pixels(({ lower }: Bar) => y(lower)),
      y2: pixels(({ upper }: Bar) => y(upper)),
      stroke: color,
      strokeWidth: 1.25,
    },
  );
}

export function points(bars: readonly Bar[], panel: Panel): Markish[] {
  const [lowest, highest] = panel.heights;
  const seen = bars.filter(({ height, lower, upper }) => upper > lower && height >= lowest && height <= highest);
  const centres = seen.map(({ low, high, height }): Point => [(panel.x(low) + panel.x(high)) / 2, panel.y(height)]);
  return [errorBars(bars, "currentColor", panel), dot(centres, { ...AT_POINT, r: DOT_RADIUS, fill: "currentColor" })];
}

/** The bars' intervals, hatched with lines of their own: viewers blur a pattern fill, or drop it. */
export function band(bars: readonly Bar[], { x, y }: Panel): Markish {
  const strokes = bars.flatMap(({ low, high, lower, upper }) => {
    const [left, right, top, bottom] = [x(low), x(high), y(upper), y(lower)];
    if (!(bottom > top)) return [];
    // Each line is x + y = sum, so it carries on from one bar to the next.
    return range(Math.ceil((left + top) / HATCH_SPACING) * HATCH_SPACING, right + bottom, HATCH_SPACING).map((sum) => {
      const [from, to] = [Math.max(left, sum - bottom), Math.min(right, sum - top)];
      return [from, sum - from, to, sum - to];
    });
  });
  const [x1, y1, x2, y2] = range(4).map((i) => pixels((stroke: number[]) => stroke[i]));
  return link(strokes, { x1, y1, x2, y2, stroke: "currentColor", strokeWidth: 0.8, strokeOpacity: 0.8 });
}

/** One line of text, whose baseline passes through the point. */
export function label(
  content: string,
  point: Point,
  fontSize: number,
  { textAnchor = "start", rotate = 0 }: { textAnchor?: "start" | "middle" | "end"; rotate?: number } = {},
): Markish {
  if (content === "") return null;
  return text([point], {
    ...AT_POINT,
    text: () => printable(content),
    fontSize,
    textAnchor,
    rotate,
    lineAnchor: "bottom",
  });
}

export function level(height: number, { box, y }: Panel): Markish {
  return polyline(
    [
      [box.left, y(height)],
      [box.right, y(height)],
    ],
    { color: "currentColor" },
    0.75,
  );
}

/** A line at the cut, and an arrow towards what it keeps. */
export function cutArrow(cut: number, { box, x }: Panel, top: number, em: number): Markish[] {
  const [foot, tip, barb] = [x(cut), x(cut) + 1.3 * em, 0.3 * em];
  return [
    polyline(
      [
        [foot, box.bottom],
        [foot, top],
        [tip, top],
      ],
      { color: "currentColor" },
      1.5,
    ),
    polyline(
      [
        [tip - 1.5 * barb, top - barb],
        [tip, top],
        [tip - 1.5 * barb, top + barb],
      ],
      { color: "currentColor" },
      1.5,
    ),
  ];
}
