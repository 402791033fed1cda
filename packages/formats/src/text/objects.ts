import type { ColumnInfo } from "../types";
import type { Collector } from "./collector";
import { type ColumnBuilder, put } from "./column-builder";
import type { Fields } from "./fields";
import { listColumns } from "./particles";

/** The one quantity that each collection of reconstructed objects has beside its momentum. */
const TAGS = { Photon: [], Electron: ["charge"], Muon: ["charge"], Tau: ["charge"], Jet: ["btag"] } as const;

export type CollectionName = keyof typeof TAGS;

export function objectColumns(collections: readonly CollectionName[], momentum: readonly string[]): ColumnInfo[] {
  return collections.flatMap((name) => listColumns(name, [...momentum, ...TAGS[name]]));
}

/** One collection's requested columns. `momentum` names consecutive fields of the file. */
export class Collection {
  private readonly momentum: readonly (readonly ColumnBuilder[])[];
  private readonly tag: readonly ColumnBuilder[];

  constructor(out: Collector, name: CollectionName, momentum: readonly string[]) {
    this.momentum = momentum.map((quantity) => out.column(`${name}_${quantity}`));
    this.tag = TAGS[name].flatMap((tag) => out.column(`${name}_${tag}`));
  }

  get wantsTag(): boolean {
    return this.tag.length > 0;
  }

  add(fields: Fields, first: number, tag: number): void {
    for (let i = 0; i < this.momentum.length; i++) fields.copy(first + i, this.momentum[i]);
    put(this.tag, tag);
  }
}
