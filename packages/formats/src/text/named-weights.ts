import type { ColumnInfo } from "../types";

/** A column for each weight, given all that the file calls it. The column's name is one that an expression can spell. */
export function weightColumns(weights: readonly (readonly string[])[]): ColumnInfo[] {
  const taken = new Set<string>();
  return weights.map((weightNames, place) => {
    let name = `weight_${weightNames[0].replace(/\W+/g, "_").replace(/^_|_$/g, "") || place}`;
    while (taken.has(name)) name += `_${place}`;
    taken.add(name);
    return { name, kind: "number", weightNames };
  });
}
