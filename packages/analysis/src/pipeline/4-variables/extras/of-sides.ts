// The extras that the variables package computes from MT2's inputs.
import { extraBatch } from "@stransverse/variables";
import { formula } from "../../../columns/formula";
import { listsOf } from "../../2-objects/collection";
import { columnsOf } from "../../3-sides/sides";
import type { Extra } from "./extra";

function ofSides<Name extends Parameters<typeof extraBatch>[0]>(name: Name, usesInvisibleMass = false): Extra<Name> {
  return {
    name,
    usesInvisibleMass,
    compute({ inputs }, { ingredients }) {
      const [lists, pt] = ingredients ? [listsOf(ingredients), ingredients.property("pt")] : [];
      const values = formula((events) => {
        const pts = lists && pt && { offsets: lists(events).offsets, values: pt(lists(events).objects) };
        return extraBatch(name, columnsOf(inputs, events), { pts, out: events.column() });
      });
      return [{ values }];
    },
  };
}

export const OF_SIDES = [
  ofSides("mct"),
  ofSides("mct2", true),
  ofSides("mt2_perp", true),
  ofSides("rho_t2"),
  ofSides("theta_t2"),
  ofSides("ht"),
  ofSides("ht_geom"),
  ofSides("meff"),
  ofSides("meff_geom"),
  ofSides("meff_geom2"),
  ofSides("dphi"),
  ofSides("dphi_miss"),
] as const;
