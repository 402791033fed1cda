import type { AllowedRegion } from "@stransverse/variables";
import type { TransverseMomentum } from "@stransverse/lorentz";
import type { Mt2Solution } from "@stransverse/mt2";
import type { JSX } from "preact";
import type { Scales } from "../ui/frame";
import type { EventParts } from "./event-inputs";
import { regionsAt } from "./regions";

type Pixel = readonly [number, number];

const ORIGIN = { px: 0, py: 0 };
/** In pixels. */
const HEAD = { length: 11, halfWidth: 4.5 };
const LABEL_GAP = { beyondTip: 25, besideShaft: 12 };

interface ArrowProps {
  readonly from: Pixel;
  readonly to: Pixel;
  readonly label: string;
  readonly class: string;
  /** Invisibles are dashed, and labelled beside the shaft because their ends are shared. */
  readonly invisible?: boolean;
  /** Another arrow's end, from which the label keeps away. */
  readonly avoid?: Pixel | null;
}

function Arrow({ from, to, label, invisible, avoid, ...props }: ArrowProps): JSX.Element | null {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (!Number.isFinite(length) || (invisible && length < HEAD.length)) return null;
  const [cos, sin] = length > 0 ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [0, -1];
  const at = (along: number, across: number): Pixel => [
    to[0] + along * cos - across * sin,
    to[1] + along * sin + across * cos,
  ];
  const head = Math.min(HEAD.length, length);
  // A word is wider than it is high, so it goes above or below the tip.
  const wordPlace: Pixel = [to[0], to[1] + ((avoid ?? from)[1] < to[1] ? 1 : -1) * LABEL_GAP.beyondTip];
  const tipPlace = label.length > 1 ? wordPlace : at(LABEL_GAP.beyondTip, 0);
  const side = avoid && (avoid[1] - to[1]) * cos > (avoid[0] - to[0]) * sin ? -1 : 1;
  const [x, y] = invisible ? at(-length / 2, side * LABEL_GAP.besideShaft) : tipPlace;
  return (
    <g class={`arrow ${props.class} ${invisible ? "dashed" : ""}`}>
      <path d={`M${from}L${at(-head, 0)}`} />
      {length > 0 && <polygon points={`${to} ${at(-head, HEAD.halfWidth)} ${at(-head, -HEAD.halfWidth)}`} />}
      <text x={x} y={y}>
        {label}
      </text>
    </g>
  );
}

function Region({
  shape,
  pixels,
  side,
}: {
  shape: AllowedRegion["shape"];
  pixels: Pixel[];
  side: string;
}): JSX.Element {
  return <path class={`region ${side} ${shape}`} d={pixels.length > 0 ? `M${pixels.join("L")}Z` : ""} />;
}

interface Props {
  readonly parts: EventParts;
  readonly solution: Mt2Solution;
  readonly trial: number;
  readonly scales: Scales;
}

export function PlaneDrawing({ parts, solution, trial, scales: { x, y } }: Props): JSX.Element {
  const { vis1, vis2, miss } = parts;
  const pixel = ({ px, py }: TransverseMomentum): Pixel => [x.apply(px), y.apply(py)];
  const [first, second] = regionsAt(parts, trial, x.domain[1]);
  const split = solution.invisible1 && pixel(solution.invisible1);
  const [left, top, width, height] = [x.range[0], y.range[1], x.range[1] - x.range[0], y.range[0] - y.range[1]];
  return (
    <svg class="overlay" aria-hidden="true">
      <svg x={left} y={top} width={width} height={height} viewBox={`${left} ${top} ${width} ${height}`}>
        <Region side="side1" shape={first.shape} pixels={first.outline.map(pixel)} />
        <Region side="side2" shape={second.shape} pixels={second.outline.map(pixel)} />
        <Arrow class="missing" label="missing" avoid={split} from={pixel(ORIGIN)} to={pixel(miss)} />
        <Arrow class="side1" label="a" from={pixel(ORIGIN)} to={pixel(vis1)} />
        <Arrow class="side2" label="b" from={pixel(ORIGIN)} to={pixel(vis2)} />
        {split && (
          <>
            <Arrow class="side1" label="p" invisible avoid={pixel(miss)} from={pixel(ORIGIN)} to={split} />
            <Arrow class="side2" label="q" invisible avoid={pixel(ORIGIN)} from={split} to={pixel(miss)} />
            <circle class="solution" cx={split[0]} cy={split[1]} r="3.5" />
          </>
        )}
      </svg>
    </svg>
  );
}
