import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly offers?: readonly string[];
  /** Called once the text is finished, by Enter or by leaving the field. */
  onChange(text: string): void;
}

export function TextField({ label, value, placeholder, offers = [], onChange }: Props): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const finish = (text: string): void => {
    setDraft(undefined);
    onChange(text);
  };
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        spellcheck={false}
        autocomplete="off"
        autocapitalize="off"
        list={offers.length > 0 ? id : undefined}
        placeholder={placeholder}
        value={draft ?? value}
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        onChange={({ currentTarget }) => finish(currentTarget.value)}
      />
      <datalist id={id}>
        {offers.map((offer) => (
          <option key={offer} value={offer} />
        ))}
      </datalist>
    </label>
  );
}
