import type { EventDescription } from "@stransverse/analysis";
import type { JSX } from "preact";
import { Check } from "../ui/check";
import { Menu } from "../ui/menu";
import { TextField } from "../ui/text-field";
import { type Definition, NAMED_SIDES, PAIRINGS, objectsText } from "./choices";
import { LABELS } from "./labels";

interface Props {
  /** Of the files that it is for. */
  readonly descriptions: readonly EventDescription[];
  readonly definition: Definition;
  onChange(definition: Definition): void;
}

export function DefinitionForm({ descriptions, definition, onChange }: Props): JSX.Element {
  const offered = descriptions.flatMap(({ visible, pairings }) => [
    ...visible,
    ...(pairings ? Object.keys(PAIRINGS) : []),
  ]);
  const kinds = [...new Set([...offered, definition.objects, NAMED_SIDES])];
  const objects = descriptions.flatMap((description) => description.objects);
  const names = [...new Set(objects.flatMap(({ name, list }) => (list ? [`${name}[0]`, `${name}[1]`] : [name])))];
  const text = (name: "chi" | "vis1" | "vis2", offers?: readonly string[]): JSX.Element => (
    <TextField
      label={LABELS[name]}
      value={definition[name]}
      placeholder="automatic"
      offers={offers}
      onChange={(value) => onChange({ ...definition, [name]: value })}
    />
  );
  return (
    <div class="pairs">
      <Menu
        label={LABELS.visible}
        value={definition.objects}
        items={kinds.map((kind) => [kind, objectsText(kind)])}
        onChange={(value) => onChange({ ...definition, objects: value })}
      />
      {text("chi")}
      {definition.objects === NAMED_SIDES && (
        <>
          {text("vis1", names)}
          {text("vis2", names)}
        </>
      )}
      <Check
        label={LABELS.massless}
        checked={definition.massless}
        onChange={(massless) => onChange({ ...definition, massless })}
      />
    </div>
  );
}
