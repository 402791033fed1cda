import { mt2Solve } from "@stransverse/mt2";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Snippet } from "../ui/snippet";
import { ChiCurve } from "./chi-curve";
import { EventForm } from "./event-form";
import { type EventInputs, eventText } from "./event-inputs";
import { Key, Plane } from "./plane";
import { Result } from "./result";
import { TrialMass } from "./trial-mass";

interface Props {
  readonly event: EventInputs;
  readonly trial: number | undefined;
  readonly link: string;
  onChange(change: { event?: EventInputs; trial?: number | undefined }): void;
}

function codeText(event: EventInputs): string {
  return `import { mt2 } from "@stransverse/mt2";\n\nconsole.log(mt2(${eventText(event).replaceAll(" ", ", ")}));`;
}

export function EventView({ event, trial, link, onChange }: Props): JSX.Element {
  const solution = useMemo(() => mt2Solve(...event), [event]);
  const setEvent = (changed: EventInputs): void => onChange({ event: changed });
  return (
    <>
      <div class="intro">
        <h1>Why MT2 has its value</h1>
        <p>
          Two parents of equal mass each decay to something visible and something invisible. A detector sees the
          visibles, <i class="side1">a</i> and <i class="side2">b</i>, but of the invisibles only the sum: the missing
          momentum. A trial parent mass allows each side a region of ways to share that sum.{" "}
          <strong>MT2 is the lightest parent mass at which the two regions meet.</strong>
        </p>
      </div>
      <div class="columns">
        <section class="card" aria-label="Transverse plane">
          <Plane event={event} solution={solution} trial={trial ?? solution.mt2} onChange={setEvent} />
          <TrialMass event={event} solution={solution} trial={trial} onChange={(mass) => onChange({ trial: mass })} />
          <Key />
        </section>
        <div class="stack">
          <Result event={event} solution={solution} />
          <EventForm
            event={event}
            onChange={setEvent}
            onPreset={(preset) => onChange({ event: preset, trial: undefined })}
          />
        </div>
        <ChiCurve event={event} />
        <section class="card">
          <h2>Take this event with you</h2>
          <Snippet title="Command" text={`mt2 event ${eventText(event)}`} />
          <Snippet title="Code" text={codeText(event)} />
          <Snippet title="Link" text={new URL(link, location.href).href} />
        </section>
      </div>
    </>
  );
}
