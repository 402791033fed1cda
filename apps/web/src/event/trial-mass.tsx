import type { Mt2Solution } from "@stransverse/mt2";
import type { JSX } from "preact";
import { clamp, fineStep, parseNonNegative, roundedText, snap } from "../numbers";
import { NumberField } from "../ui/number-field";
import { type EventInputs, momentumScale, toParts } from "./event-inputs";
import { type Statement, meetsAtInfinity } from "./explanation";

interface Props {
  readonly event: EventInputs;
  readonly solution: Mt2Solution;
  readonly trial: number | undefined;
  onChange(trial: number | undefined): void;
}

/** Slider steps on each side of MT2, which is always one of the stops. */
const STEPS = 50;
const SHOWN_DIGITS = 7;

function verdict(trial: number, mt2: number, atInfinity: boolean): Statement {
  if (trial < mt2) return ["Apart.", "No sharing suits both sides: parents this light cannot have made the event."];
  if (trial > mt2)
    return ["Overlapping.", "Every sharing in the overlap suits both sides: parents this heavy are possible."];
  if (atInfinity) return ["Touching at infinity.", "Any heavier parent makes the regions meet: this mass is MT2."];
  return ["Touching.", "The regions have only just met: this mass is MT2."];
}

export function TrialMass({ event, solution, trial, onChange }: Props): JSX.Element {
  const { mt2 } = solution;
  const { vis1, vis2, miss } = toParts(event);
  const step = Math.max(mt2, momentumScale([vis1, vis2, miss])) / 2 / STEPS;
  const lowest = -Math.min(STEPS, Math.floor(mt2 / step));
  const mass = trial ?? mt2;
  const [state, meaning] = verdict(mass, mt2, meetsAtInfinity(event, solution));
  const slide = (stop: number): void =>
    onChange(stop === 0 ? undefined : Math.max(0, snap(mt2 + stop * step, fineStep(10 * step))));
  return (
    <div class="trial">
      <div class="controls">
        <NumberField
          label="Trial parent mass (GeV)"
          value={mass}
          parse={parseNonNegative}
          format={(value) => roundedText(value, SHOWN_DIGITS)}
          onChange={onChange}
        />
        <input
          type="range"
          aria-label="Trial parent mass"
          aria-valuetext={`${roundedText(mass, SHOWN_DIGITS)} GeV. ${state}`}
          min={lowest}
          max={STEPS}
          value={clamp(Math.round((mass - mt2) / step), lowest, STEPS)}
          onInput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
        />
        <button type="button" disabled={trial === undefined} onClick={() => onChange(undefined)}>
          Set to MT2
        </button>
      </div>
      <p class="verdict" role="status">
        <b>{state}</b> {meaning}
      </p>
    </div>
  );
}
