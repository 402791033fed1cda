import { mt2, mt2Batch } from "@stransverse/mt2";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { roundUp, roundedText } from "../numbers";
import { Axes } from "../ui/axes";
import type { Scales } from "../ui/frame";
import { type EventInputs, momentumScale, toParts } from "./event-inputs";

const SEGMENTS = 100;
/** In pixels. */
const HEIGHT = 280;

type Point = readonly [chi: number, mt2: number];

interface Curve {
  readonly points: readonly Point[];
  readonly present: Point;
}

function invisibleMasses(event: EventInputs): [number, number] {
  const { mInvis1, mInvis2 } = toParts(event);
  return [Math.max(0, mInvis1), Math.max(0, mInvis2)];
}

/** χ is the lighter invisible's mass. The heavier keeps its lead, so that the curve passes through the event. */
function curveOf(event: EventInputs): Curve {
  const [mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss] = event;
  const { vis1, vis2, miss } = toParts(event);
  const masses = invisibleMasses(event);
  const chi = Math.min(...masses);
  const end = roundUp(Math.max(2 * chi, momentumScale([vis1, vis2, miss])));
  const chis = Array.from({ length: SEGMENTS + 1 }, (_, index) => (end * index) / SEGMENTS);
  const [mInvis1, mInvis2] = masses.map((mass) => chis.map((value) => value + (mass - chi)));
  const values = mt2Batch({ mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2 });
  return { points: chis.map((value, index) => [value, values[index]]), present: [chi, mt2(...event)] };
}

function CurveDrawing({ points, present, x, y }: Curve & Scales): JSX.Element {
  return (
    <svg class="overlay" aria-hidden="true">
      <polyline class="curve" points={points.map(([chi, value]) => `${x.apply(chi)},${y.apply(value)}`).join(" ")} />
      <circle class="present" cx={x.apply(present[0])} cy={y.apply(present[1])} r="5" />
    </svg>
  );
}

export function ChiCurve({ event }: { event: EventInputs }): JSX.Element {
  const curve = useMemo(() => curveOf(event), [event]);
  const [right, highest] = curve.points[SEGMENTS];
  const [chi1, chi2] = invisibleMasses(event);
  return (
    <section class="card">
      <h2>MT2(χ)</h2>
      <p class="hint">
        The invisible mass χ is a guess. Parent masses below the curve are ruled out by this event; the dot marks the
        present guess.
        {chi1 !== chi2 &&
          ` Here χ is the lighter invisible, and the other stays ${roundedText(Math.abs(chi1 - chi2), 6)} GeV heavier.`}
      </p>
      <Axes
        label="MT2 against the invisible mass"
        x={{ label: "Invisible mass χ (GeV)", domain: [0, right] }}
        y={{ label: "MT2 (GeV)", domain: [0, roundUp(highest)] }}
        height={() => HEIGHT}
      >
        {(scales) => <CurveDrawing {...curve} {...scales} />}
      </Axes>
    </section>
  );
}
