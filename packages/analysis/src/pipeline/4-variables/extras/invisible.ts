import { mt2SolveBatch } from "@stransverse/mt2";
import { formulas } from "../../../columns/formula";
import { columnsOf } from "../../3-sides/sides";
import type { Extra } from "./extra";

const COLUMNS = ["pxInvis1", "pyInvis1", "pxInvis2", "pyInvis2"] as const;

/** The invisible momenta at the minimum. */
export const invisible: Extra<"invisible"> = {
  name: "invisible",
  columns: COLUMNS,
  usesInvisibleMass: true,
  compute({ inputs }) {
    const momenta = formulas((events) => {
      const out = Object.fromEntries(COLUMNS.map((name) => [name, events.column()]));
      mt2SolveBatch(columnsOf(inputs, events), { out });
      return out;
    });
    return COLUMNS.map((name) => ({ values: momenta((columns) => columns[name]) }));
  },
};
