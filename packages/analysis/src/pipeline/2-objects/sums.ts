import { type FourVectorColumns, sumFourVectorsBatch } from "@stransverse/variables";
import { allOf, operation } from "../../columns/arithmetic";
import { loops } from "../../columns/compiled";
import { type Formula, constant, formula, formulas } from "../../columns/formula";
import type { Rows } from "../../columns/rows";
import { type Collection, type PhysicsObject, type Properties, listsOf } from "./collection";
import { kinematics } from "./kinematics";

export type Component = keyof FourVectorColumns;

/** Properties from components, each of which is asked for only if the job needs it. */
export function fromComponents(what: string, component: (name: Component) => Formula | undefined): Properties {
  const lacks = (name: string): never => {
    throw new Error(`${what} has no "${name}".`);
  };
  return kinematics({
    has: (role) => ["px", "py", "pz", "mass"].includes(role),
    get: (role) => component(role as Component) ?? lacks(role),
    other: lacks,
    lacksLongitudinal: () => lacks("pz"),
  });
}

/** What is wanted beside px and py. The rest is not read, so a file may lack it, and stands at 0. */
export type Detail = "nothing" | "mass" | "all";

export function fourVectors(property: Properties, detail: Detail): (rows: Rows) => FourVectorColumns {
  const [px, py] = [property("px"), property("py")];
  const pz = detail === "all" ? property("pz") : constant(0);
  const mass = detail === "nothing" ? constant(0) : property("mass");
  return (rows) => ({ mass: mass(rows), px: px(rows), py: py(rows), pz: pz(rows) });
}

function massOfSum(terms: readonly PhysicsObject[]): Formula {
  const vectors = terms.map((term) => fourVectors(term.property, "all"));
  return formulas((events) => {
    const out = { mass: events.column(), px: events.column(), py: events.column(), pz: events.column() };
    return sumFourVectorsBatch(
      vectors.map((vector) => vector(events)),
      { out },
    );
  })((sum) => sum.mass);
}

/** The sum of four-vectors, which an event has only if it has every term. */
export function summed(terms: readonly PhysicsObject[]): PhysicsObject {
  if (terms.length === 1) return terms[0];
  const total = (name: Component): Formula =>
    terms.map((term) => term.property(name)).reduce((sum, term) => operation(sum, "+", term));
  return {
    isPresent: allOf(terms.map((term) => term.isPresent)),
    property: fromComponents("A sum of objects", (name) => (name === "mass" ? massOfSum(terms) : total(name))),
  };
}

/** The transverse momentum of each event's objects together; 0 if it has none. */
export function transverseTotal(collection: Collection): PhysicsObject {
  const lists = listsOf(collection);
  const total = (name: Component): Formula => {
    if (name !== "px" && name !== "py") throw new Error(`The missing momentum is transverse: it has no "${name}".`);
    const component = collection.property(name);
    return formula((events) => {
      const { offsets, objects } = lists(events);
      const sums = events.column();
      loops.sumEach(offsets, component(objects), sums);
      return sums;
    });
  };
  return { isPresent: constant(1), property: fromComponents("The missing momentum", total) };
}
