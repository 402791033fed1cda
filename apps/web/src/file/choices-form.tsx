import type { JSX } from "preact";
import { Check } from "../ui/check";
import { Menu } from "../ui/menu";
import { TextField } from "../ui/text-field";
import type { Contents, EventContents } from "../worker/protocol";
import type { Choices, SwitchChoice, TextChoice } from "./choices";
import { LABELS } from "./labels";

interface Props {
  /** Absent if the file could not be opened, which some of the choices may mend. */
  readonly contents?: Exclude<Contents, { holds: "histogram" }>;
  readonly choices: Choices;
  onChange(change: Partial<Choices>): void;
}

const UNITS = ["MeV", "GeV", "TeV"];
/** Formats that list an event's particles by PDG id. */
const GENERATOR_FORMATS = ["lhe", "hepmc2", "hepmc3"];

export function ChoicesForm({ contents, choices, onChange }: Props): JSX.Element {
  const isGenerated = GENERATOR_FORMATS.includes(contents?.format ?? "");
  const text = (name: TextChoice, placeholder: string, offers?: readonly string[]): JSX.Element => (
    <TextField
      label={LABELS[name]}
      value={choices[name]}
      placeholder={placeholder}
      offers={offers}
      onChange={(value) => onChange({ [name]: value })}
    />
  );
  const check = (name: SwitchChoice): JSX.Element => (
    <Check label={LABELS[name]} checked={choices[name]} onChange={(checked) => onChange({ [name]: checked })} />
  );
  const objectFields = ({ missing, unit, btag, unknownParticles }: EventContents["description"]): JSX.Element => (
    <>
      {text("object", "jets=NAME; …")}
      {text("cut", "jets: pt > 30; …")}
      {text("miss", missing[0] ?? "", missing)}
      <Menu
        label={LABELS.units}
        value={choices.units}
        items={[["", `As found: ${unit}`], ...UNITS.map((name): [string, string] => [name, name])]}
        onChange={(units) => onChange({ units })}
      />
      {isGenerated ? text("invisible", "none", unknownParticles.map(String)) : text("btag", btag ?? "none")}
    </>
  );
  const description = contents?.holds === "events" ? contents.description : undefined;
  return (
    <details>
      <summary>More options</summary>
      <div class="pairs">
        {description && objectFields(description)}
        {contents && text("where", "none")}
        {contents && text("weight", description?.weight ?? "automatic", ["none"])}
        {!contents && text("tree", "automatic")}
      </div>
      <div class="controls">
        {check("skipBad")}
        {(isGenerated || !contents) && check("allowUnfinished")}
        {description && !isGenerated && check("degrees")}
      </div>
      {contents && (
        <div class="hint column-names" role="group" aria-label="The file’s columns" tabIndex={0}>
          Columns: {contents.columns.join(", ")}
        </div>
      )}
    </details>
  );
}
