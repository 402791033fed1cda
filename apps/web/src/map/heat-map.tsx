import { type Markish, type PlotOptions, frame, geo, line, rect, text } from "@observablehq/plot";
import { thetaT2 } from "@stransverse/analytic";
import { type ContourMultiPolygon, contours } from "d3-contour";
import type { JSX } from "preact";
import { useCallback } from "preact/hooks";
import { clamp } from "../numbers";
import { onArrowKey } from "../ui/arrow-keys";
import { AXIS, Chart } from "../ui/chart";
import { MARGINS, type Scales, squareHeight } from "../ui/frame";
import { type Angles, FULL_TURN, ZERO_CORNERS, eventAt } from "./angles";

/** θ_T2 of two equal visibles that both point away from the missing momentum: its largest value. */
export const LARGEST_THETA = Math.SQRT2;
/** Cells along each axis: few enough to follow the slider, and fine enough for smooth contours. */
const CELLS = 90;
/** The lower ends of the colour bands. */
const LEVELS = Array.from({ length: 15 }, (_, tenths) => tenths / 10);
/** One scale for every ratio, so that a change of colour is a change of value. */
const COLOR = { type: "linear", scheme: "viridis", domain: [0, LARGEST_THETA] } as const;

/** Where θ_T2 is at least each level. Plot's own contour mark would add its interpolators to the first view's download. */
function thetaBands(ratio: number): ContourMultiPolygon[] {
  const degrees = (cells: number): number => (cells * FULL_TURN) / CELLS;
  const grid = Array.from({ length: CELLS * CELLS }, (_, index) =>
    thetaT2(...eventAt({ a: degrees((index % CELLS) + 0.5), b: degrees(Math.floor(index / CELLS) + 0.5) }, ratio)),
  );
  return contours()
    .size([CELLS, CELLS])
    .thresholds(LEVELS)(grid)
    .map((band) => ({
      ...band,
      coordinates: band.coordinates.map((rings) => rings.map((ring) => ring.map((point) => point.map(degrees)))),
    }));
}

/** Exact zeros get a colour of their own, so that they stand apart from values that are merely small. */
function zeroMarks(corner: readonly Angles[]): Markish {
  const middle = (angle: keyof Angles): number => corner.reduce((sum, point) => sum + point[angle], 0) / corner.length;
  return [
    line(corner, { x: "a", y: "b", curve: "linear-closed", fill: "var(--zero)", stroke: "var(--zero)" }),
    text([[middle("a"), middle("b")]], { text: () => "trivial zero", fontWeight: 600 }),
  ];
}

function mapOptions(ratio: number, width: number): PlotOptions {
  const axis = { ...AXIS, grid: false, domain: [0, FULL_TURN], ticks: [0, 90, 180, 270, 360] };
  return {
    height: squareHeight(width),
    x: { ...axis, label: "Angle from missing to a (degrees)" },
    y: { ...axis, label: "Angle from missing to b (degrees)" },
    color: COLOR,
    marks: [
      geo(thetaBands(ratio), { fill: "value", stroke: "white", strokeOpacity: 0.3, strokeWidth: 0.5 }),
      ZERO_CORNERS.map(zeroMarks),
      frame({ strokeOpacity: 0.2 }),
    ],
  };
}

function colorBarOptions(): PlotOptions {
  return {
    height: 24 + MARGINS.marginBottom,
    marginTop: 12,
    x: { ...AXIS, grid: false, label: "θT2 (no unit)", domain: COLOR.domain, ticks: 7 },
    color: COLOR,
    // Each band runs to the end and the next covers it, which leaves no seams.
    marks: [rect(LEVELS, { x1: LEVELS, x2: LARGEST_THETA, fill: LEVELS })],
  };
}

interface Props {
  readonly ratio: number;
  readonly cursor: Angles;
  onMove(angles: Angles): void;
  onOpen(angles: Angles): void;
}

function Cursor({ cursor, onMove, onOpen, x, y }: Omit<Props, "ratio"> & Scales): JSX.Element {
  const [left, top] = [x.range[0], y.range[1]];
  const inRange = (angle: number): number => clamp(Math.round(angle), 0, FULL_TURN);
  const under = ({ offsetX, offsetY }: MouseEvent): Angles => ({
    a: inRange(x.invert(left + offsetX)),
    b: inRange(y.invert(top + offsetY)),
  });
  return (
    <>
      <div
        class="picker"
        style={{ left: `${left}px`, top: `${top}px`, width: `${x.range[1] - left}px`, height: `${y.range[0] - top}px` }}
        tabIndex={0}
        role="application"
        aria-label="Point on the map. Arrow keys move it, and Enter opens its event."
        onPointerMove={(event) => onMove(under(event))}
        onClick={(event) => onOpen(under(event))}
        onKeyDown={(event) => {
          if (event.key === "Enter") onOpen(cursor);
          onArrowKey(event, (right, up) => onMove({ a: inRange(cursor.a + right), b: inRange(cursor.b + up) }));
        }}
      />
      <div class="cursor" style={{ left: `${x.apply(cursor.a)}px`, top: `${y.apply(cursor.b)}px` }} />
    </>
  );
}

export function HeatMap({ ratio, ...cursor }: Props): JSX.Element {
  const options = useCallback((width: number) => mapOptions(ratio, width), [ratio]);
  return (
    <div class="square">
      <Chart label="Heat map of θT2 over the two angles" options={options}>
        {(scales) => <Cursor {...cursor} {...scales} />}
      </Chart>
      <Chart label="Colour scale of θT2" options={colorBarOptions} />
    </div>
  );
}
