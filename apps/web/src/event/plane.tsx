import type { Mt2Solution } from "@stransverse/mt2";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { clamp, exactText, fineStep, snap } from "../numbers";
import { Axes } from "../ui/axes";
import { type Scales, squareHeight } from "../ui/frame";
import { Handle } from "../ui/handle";
import { type EventInputs, toInputs, toParts } from "./event-inputs";
import { PlaneDrawing } from "./plane-drawing";
import { fittedExtent } from "./regions";

interface Props {
  readonly event: EventInputs;
  readonly solution: Mt2Solution;
  readonly trial: number;
  onChange(event: EventInputs): void;
}

const HANDLES = [
  { part: "vis1", label: "Tip of visible a", class: "side1" },
  { part: "vis2", label: "Tip of visible b", class: "side2" },
  { part: "miss", label: "Tip of the missing momentum", class: "missing" },
] as const;
/** Doublings of the axes, in and out. */
const ZOOM_LIMIT = 6;

export function Key(): JSX.Element {
  return (
    <ul class="key">
      <li>
        <span class="swatch side1" /> where side <i class="side1">a</i> allows the tip of <i class="side1">p</i>
      </li>
      <li>
        <span class="swatch side2" /> where side <i class="side2">b</i> allows it, since <i class="side2">q</i> must
        make up the rest
      </li>
      <li>
        <span class="swatch dashed" /> the invisibles at MT2: <i class="side1">p</i> + <i class="side2">q</i> = missing
      </li>
    </ul>
  );
}

export function Plane({ event, solution, trial, onChange }: Props): JSX.Element {
  const parts = toParts(event);
  const [zoom, setZoom] = useState(0);
  // Axes that rescaled in mid-drag would pull the arrow from under the pointer.
  const [heldExtent, setHeldExtent] = useState<number>();
  const extent = heldExtent ?? fittedExtent(parts, solution.mt2, solution.invisible1) * 2 ** -zoom;
  const domain = [-extent, extent] as const;
  const step = fineStep(2 * extent);

  const handle = ({ part, ...names }: (typeof HANDLES)[number], { x, y }: Scales): JSX.Element | null => {
    const { px, py } = parts[part];
    if (Math.max(Math.abs(px), Math.abs(py)) > extent) return null;
    const place = (value: number): number => clamp(snap(value, step), -extent, extent);
    const move = (to: { px: number; py: number }): void =>
      onChange(toInputs({ ...parts, [part]: { ...parts[part], ...to } }));
    return (
      <Handle
        key={part}
        {...names}
        left={x.apply(px)}
        top={y.apply(py)}
        value={px}
        limits={x.domain}
        valueText={`px ${exactText(px)}, py ${exactText(py)} GeV`}
        onGrab={(held) => setHeldExtent(held ? extent : undefined)}
        onDrag={(left, top) => move({ px: place(x.invert(left)), py: place(y.invert(top)) })}
        onStep={(right, up) => move({ px: right ? place(px + right * step) : px, py: up ? place(py + up * step) : py })}
      />
    );
  };

  return (
    <>
      <div class="row">
        <h2>
          The transverse plane <span class="hint">Drag a ring, or focus it and use the arrow keys.</span>
        </h2>
        <button
          type="button"
          class="small"
          aria-label="Zoom out"
          disabled={zoom <= -ZOOM_LIMIT}
          onClick={() => setZoom(zoom - 1)}
        >
          −
        </button>
        <button
          type="button"
          class="small"
          aria-label="Zoom in"
          disabled={zoom >= ZOOM_LIMIT}
          onClick={() => setZoom(zoom + 1)}
        >
          +
        </button>
        <button type="button" class="small" disabled={zoom === 0} onClick={() => setZoom(0)}>
          Fit
        </button>
      </div>
      <div class="square">
        <Axes
          label="The event’s momenta and the two allowed regions"
          x={{ label: "px (GeV)", domain }}
          y={{ label: "py (GeV)", domain }}
          height={squareHeight}
        >
          {(scales) => (
            <>
              <PlaneDrawing parts={parts} solution={solution} trial={trial} scales={scales} />
              {HANDLES.map((names) => handle(names, scales))}
            </>
          )}
        </Axes>
      </div>
    </>
  );
}
