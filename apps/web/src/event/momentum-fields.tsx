import type { TransverseMomentum } from "@stransverse/lorentz";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { parseNonNegative, roundedText } from "../numbers";
import { NumberField } from "../ui/number-field";

interface Props {
  /** As in "Visible a". */
  readonly title: string;
  readonly momentum: TransverseMomentum;
  onChange(momentum: TransverseMomentum): void;
}

interface Polar {
  readonly pt: number;
  readonly phi: number;
}

/** Shown of a pT or φ, whose last digits would only tell of the conversion. */
const DERIVED_DIGITS = 6;

export function Subscript({ of, children }: { of: string; children: string }): JSX.Element {
  return (
    <>
      {of}
      <sub>{children}</sub>
    </>
  );
}

export function CartesianFields({ title, momentum, onChange }: Props): JSX.Element {
  const field = (name: "px" | "py"): JSX.Element => (
    <NumberField
      label={<Subscript of="p">{name[1]}</Subscript>}
      name={`${title} ${name}`}
      value={momentum[name]}
      onChange={(value) => onChange({ ...momentum, [name]: value })}
    />
  );
  return (
    <>
      {field("px")}
      {field("py")}
    </>
  );
}

export function PolarFields({ title, momentum: { px, py }, onChange }: Props): JSX.Element {
  // px and py would forget the direction while pT is 0, as on the way to 0.5, and turn φ = 4 into −2.28.
  const [typed, setTyped] = useState<Polar & TransverseMomentum>();
  const isTyped = typed?.px === px && typed.py === py;
  const polar = isTyped ? typed : { pt: Math.hypot(px, py), phi: Math.atan2(py, px) };
  const change = ({ pt, phi }: Polar): void => {
    const momentum = { px: pt * Math.cos(phi) + 0, py: pt * Math.sin(phi) + 0 };
    setTyped({ pt, phi, ...momentum });
    onChange(momentum);
  };
  const format = (value: number): string => roundedText(value, DERIVED_DIGITS);
  return (
    <>
      <NumberField
        label={<Subscript of="p">T</Subscript>}
        name={`${title} pT`}
        value={polar.pt}
        parse={parseNonNegative}
        format={format}
        onChange={(pt) => change({ ...polar, pt })}
      />
      <NumberField
        label="φ (rad)"
        name={`${title} φ`}
        value={polar.phi}
        format={format}
        onChange={(phi) => change({ ...polar, phi })}
      />
    </>
  );
}
