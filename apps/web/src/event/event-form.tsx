import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Check } from "../ui/check";
import { Message } from "../ui/message";
import { NumberField } from "../ui/number-field";
import { useDraft } from "../ui/use-draft";
import { type EventInputs, INPUT_NAMES, eventText, parseEvent, toInputs, toParts } from "./event-inputs";
import { CartesianFields, PolarFields, Subscript } from "./momentum-fields";
import { PRESETS } from "./presets";

interface Props {
  readonly event: EventInputs;
  onChange(event: EventInputs): void;
  onPreset(event: EventInputs): void;
}

const MOMENTA = [
  { title: "Visible a", class: "side1", part: "vis1", mass: "mVis1" },
  { title: "Visible b", class: "side2", part: "vis2", mass: "mVis2" },
  { title: "Missing", class: "missing", part: "miss", mass: undefined },
] as const;

function PresetMenu({ event, onPreset }: Omit<Props, "onChange">): JSX.Element {
  const current = PRESETS.findIndex((preset) => eventText(preset.event) === eventText(event));
  return (
    <label class="field inline">
      <span>Preset</span>
      <select value={current} onChange={({ currentTarget }) => onPreset(PRESETS[Number(currentTarget.value)].event)}>
        <option value={-1} disabled hidden>
          Your own event
        </option>
        {PRESETS.map(({ name }, index) => (
          <option key={name} value={index}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function EventForm({ event, onChange, onPreset }: Props): JSX.Element {
  const pasted = useDraft(event, parseEvent, eventText, onChange);
  const valueOf = (name: string): number => event[INPUT_NAMES.indexOf(name)];
  const set = (name: string, value: number): void =>
    onChange(event.with(INPUT_NAMES.indexOf(name), value) as unknown as EventInputs);
  const [polar, setPolar] = useState(false);
  const Fields = polar ? PolarFields : CartesianFields;
  const parts = toParts(event);
  const mass = (input: string, label: ComponentChildren, name: string): JSX.Element => (
    <NumberField label={label} name={name} value={valueOf(input)} onChange={(value) => set(input, value)} />
  );
  return (
    <section class="card">
      <div class="row">
        <h2>The event, in GeV</h2>
        <Check label="Type pT and φ" checked={polar} onChange={setPolar} />
      </div>
      <PresetMenu event={event} onPreset={onPreset} />
      {MOMENTA.map(({ title, part, ...row }) => (
        <div key={title} class="inputs" role="group" aria-label={title}>
          <b class={row.class}>{title}</b>
          <Fields
            title={title}
            momentum={parts[part]}
            onChange={(momentum) => onChange(toInputs({ ...parts, [part]: { ...parts[part], ...momentum } }))}
          />
          {row.mass && mass(row.mass, "mass", `${title} mass`)}
        </div>
      ))}
      <div class="inputs" role="group" aria-label="Invisible">
        <b>Invisible</b>
        {mass("mInvis1", <Subscript of="mass χ">a</Subscript>, "Invisible mass χa")}
        {mass("mInvis2", <Subscript of="mass χ">b</Subscript>, "Invisible mass χb")}
      </div>
      {INPUT_NAMES.some((name) => name.startsWith("m") && valueOf(name) < 0) && (
        <p class="hint">A negative mass counts as 0.</p>
      )}
      <label class="field">
        <span>Or paste ten numbers</span>
        <input type="text" class="code" {...pasted.input} onFocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      <Message text={pasted.error} id={pasted.errorId} />
      <p class="hint">In the order {INPUT_NAMES.join(", ")}.</p>
    </section>
  );
}
