import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { Check } from "../ui/check";
import { Menu } from "../ui/menu";
import type { Contents } from "../worker/protocol";
import { type Choices, NAMED_SIDES, PAIRINGS, type SwitchChoice, type TextChoice } from "./choices";

interface Props {
  readonly contents: Contents;
  readonly choices: Choices;
  /** `settled` is false while text is still being typed. */
  onChange(change: Partial<Choices>, settled: boolean): void;
}

const UNITS = ["MeV", "GeV", "TeV"];
/** Formats that list an event's particles by PDG id. */
const GENERATOR_FORMATS = ["lhe", "hepmc2", "hepmc3"];

function objectChoices({ description }: Contents): [string, string][] {
  const named = (kind: string): string =>
    kind === "hemispheres" ? "Two hemispheres" : `Two leading ${kind.replace("bjets", "b jets")}`;
  return [
    ...description.visible.map((kind): [string, string] => [kind, named(kind)]),
    ...(description.pairings ? Object.entries(PAIRINGS) : []),
    [NAMED_SIDES, "Name each side"],
  ];
}

/** The less common fields carry the names of their flags, because messages from the pipeline use those. */
export function ChoicesForm({ contents, choices, onChange }: Props): JSX.Element {
  const { objects, missing, unit, weight, btag, unknownParticles } = contents.description;
  const id = useId();
  const objectNames = objects.flatMap(({ name, list }) => (list ? [`${name}[0]`, `${name}[1]`] : [name]));

  const text = (name: TextChoice, label: string, placeholder = "", offers: readonly string[] = []): JSX.Element => (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        spellcheck={false}
        autocomplete="off"
        autocapitalize="off"
        list={offers.length > 0 ? id + name : undefined}
        placeholder={placeholder}
        value={choices[name]}
        onInput={({ currentTarget }) => onChange({ [name]: currentTarget.value }, false)}
        onChange={({ currentTarget }) => onChange({ [name]: currentTarget.value }, true)}
      />
      <datalist id={id + name}>
        {offers.map((offer) => (
          <option key={offer} value={offer} />
        ))}
      </datalist>
    </label>
  );
  const check = (name: SwitchChoice, label: string): JSX.Element => (
    <Check label={label} checked={choices[name]} onChange={(checked) => onChange({ [name]: checked }, true)} />
  );

  return (
    <>
      <div class="pairs">
        <Menu
          label="Visible objects"
          value={choices.objects}
          items={objectChoices(contents)}
          onChange={(value) => onChange({ objects: value }, true)}
        />
        {text("chi", "Invisible mass χ (GeV)", "automatic")}
        {choices.objects === NAMED_SIDES && (
          <>
            {text("vis1", "Side a (--vis1)", "automatic", objectNames)}
            {text("vis2", "Side b (--vis2)", "automatic", objectNames)}
          </>
        )}
      </div>
      <details>
        <summary>More options</summary>
        <div class="pairs">
          {text("miss", "Missing (--miss)", missing[0], missing)}
          {text("where", "Event cut (--where)", "none")}
          {text("weight", "Weight (--weight)", weight ?? "none", weight ? [weight, "none"] : [])}
          <Menu
            label="File’s unit (--units)"
            value={choices.units}
            items={[["", `As found: ${unit}`], ...UNITS.map((name): [string, string] => [name, name])]}
            onChange={(units) => onChange({ units }, true)}
          />
          {GENERATOR_FORMATS.includes(contents.format)
            ? text("invisible", "PDG ids (--invisible)", "none", unknownParticles.map(String))
            : text("btag", "b tag (--btag)", btag ?? "none")}
        </div>
        <div class="controls">
          {check("massless", "Massless visibles")}
          {check("skipBad", "Skip bad rows")}
          {GENERATOR_FORMATS.includes(contents.format) && check("allowUnfinished", "Allow an unfinished file")}
        </div>
        <div class="hint column-names" role="group" aria-label="The file’s columns" tabIndex={0}>
          Columns: {contents.columns.join(", ")}
        </div>
      </details>
    </>
  );
}
