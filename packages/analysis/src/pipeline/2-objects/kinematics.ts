import { fourVectorFromEnergy } from "@stransverse/lorentz";
import { cartesianBatch } from "@stransverse/mt2";
import { combined, length } from "../../columns/arithmetic";
import { type Formula, constant, formula, formulas, shared } from "../../columns/formula";
import { type Role, roleOf } from "../1-layout/stored-objects";
import type { Properties } from "./collection";

/** What is known of some objects: pt and phi or px and py, and perhaps more. */
export interface Known {
  has(role: Role): boolean;
  get(role: Role): Formula;
  /** Any other property. */
  readonly other: Properties;
  /** Called when pz or eta is needed and neither is known. */
  lacksLongitudinal(): never;
  /** Called when the mass is needed and taken to be 0. */
  onMassless?(): void;
}

type Component = "px" | "py" | "pz";

function massFromEnergy(property: Properties): Formula {
  const components = ["px", "py", "pz", "energy"].map(property);
  return formula((rows) => {
    const [px, py, pz, energy] = components.map((component) => component(rows));
    const out = rows.column();
    for (let i = 0; i < out.length; i++) out[i] = fourVectorFromEnergy(px[i], py[i], pz[i], energy[i]).mass;
    return out;
  });
}

/** One conversion gives all the components, and pz only if the job has asked for it. */
function fromPolar(pt: Formula, phi: Formula, property: Properties): (component: Component) => Formula {
  let eta: Formula | undefined;
  const converted = formulas((rows): Partial<Record<Component, Float64Array>> => {
    const [polar, out] = [
      { pt: pt(rows), phi: phi(rows) },
      { px: rows.column(), py: rows.column() },
    ];
    if (!eta) return cartesianBatch(polar, { out });
    return cartesianBatch({ ...polar, eta: eta(rows) }, { out: { ...out, pz: rows.column() } });
  });
  return (component) => {
    if (component === "pz") eta = property("eta");
    return converted((components) => components[component] as Float64Array);
  };
}

/** Every kinematic property, each taken as known or else derived from those that are. */
export function kinematics(known: Known): Properties {
  let cartesian: ((component: Component) => Formula) | undefined;

  function derive(role: Role): Formula {
    switch (role) {
      case "px":
      case "py":
      case "pz":
        if (role === "pz" && !known.has("eta")) known.lacksLongitudinal();
        cartesian ??= fromPolar(property("pt"), known.has("phi") ? property("phi") : constant(0), property);
        return cartesian(role);
      case "pt":
        return length(property("px"), property("py"));
      case "phi":
        return combined(property("py"), property("px"), Math.atan2);
      case "eta":
        if (!known.has("pz")) known.lacksLongitudinal();
        return combined(property("pz"), property("pt"), (pz, pt) => Math.asinh(pz / pt));
      case "energy":
        return length(length(property("pt"), property("pz")), property("mass"));
      case "mass":
        if (known.has("energy") && (known.has("pz") || known.has("eta"))) return massFromEnergy(property);
        known.onMassless?.();
        return constant(0);
    }
  }

  const byRole = shared((role: Role) => (known.has(role) ? known.get(role) : derive(role)));
  const other = shared(known.other);
  const property: Properties = (name) => {
    const role = roleOf(name);
    return role ? byRole(role) : other(name);
  };
  return property;
}
