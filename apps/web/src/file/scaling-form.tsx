import type { JSX } from "preact";
import { Menu } from "../ui/menu";
import { OptionalNumber } from "../ui/optional-number";
import type { Dataset } from "./dataset";
import { LABELS } from "./labels";

const ROLES = [
  ["background", "Background"],
  ["signal", "Signal"],
  ["data", "Data"],
] as const;

/** A sample's part in the plot. Data is counted, and never scaled. */
export function ScalingForm({
  dataset,
  onChange,
}: {
  dataset: Dataset;
  onChange(change: Partial<Dataset>): void;
}): JSX.Element {
  const { role = "background", scaling = {} } = dataset;
  const number = (name: keyof typeof scaling, placeholder: string): JSX.Element => (
    <OptionalNumber
      label={LABELS[name]}
      value={scaling[name]}
      placeholder={placeholder}
      onChange={(value) => onChange({ scaling: { ...scaling, [name]: value } })}
    />
  );
  return (
    <div class="pairs">
      <Menu label="Role" value={role} items={ROLES} onChange={(value) => onChange({ role: value as typeof role })} />
      {role !== "data" && (
        <>
          {number("crossSection", "the file’s")}
          {number("sumOfWeights", "the file’s")}
          {number("scale", "1")}
        </>
      )}
    </div>
  );
}
