import type { JSX } from "preact";
import { exactText, parseNumber } from "../numbers";
import { Message } from "./message";
import { useDraft } from "./use-draft";

interface Props {
  readonly label: string;
  readonly value: number | undefined;
  /** What holds while the field is empty. */
  readonly placeholder: string;
  onChange(value: number | undefined): void;
}

function parse(text: string): number | undefined {
  const value = text.trim() === "" ? undefined : parseNumber(text);
  if (value === undefined || value > 0) return value;
  throw new Error("Enter a number above 0, or leave the field empty.");
}

/** A field for a positive number that may be left out. */
export function OptionalNumber({ label, value, placeholder, onChange }: Props): JSX.Element {
  const { input, error, errorId } = useDraft(
    value,
    parse,
    (shown) => (shown === undefined ? "" : exactText(shown)),
    onChange,
  );
  return (
    <>
      <label class="field">
        <span>{label}</span>
        <input type="text" placeholder={placeholder} {...input} />
      </label>
      <Message text={error} id={errorId} />
    </>
  );
}
