import type { ColumnInfo } from "../types";
import type { Collector } from "./collector";
import { type ColumnBuilder, put } from "./column-builder";
import type { Fields } from "./fields";
import { MAX_PARTICLES } from "./limits";

/** In the order in which both LHE and HepMC write them. */
const MOMENTUM = ["px", "py", "pz", "energy", "mass"];
/** The status of a particle that leaves the event, in both formats. */
export const FINAL_STATE = 1;

export const TOO_MANY_PARTICLES = `the event has more particles than the limit of ${MAX_PARTICLES}.`;

export function listColumns(collection: string, quantities: readonly string[]): ColumnInfo[] {
  return quantities.map((quantity) => ({ name: `${collection}_${quantity}`, kind: "list" }));
}

export function numberColumns(...names: string[]): ColumnInfo[] {
  return names.map((name) => ({ name, kind: "number" }));
}

export const PARTICLE_COLUMNS: readonly ColumnInfo[] = listColumns("Particle", ["pdgId", ...MOMENTUM]);

/** Where a particle's values lie in a row of numbers. */
export const enum ParticleRow {
  PdgId = 0,
  Status = 1,
  /** The rest of the momentum follows. */
  Px = 2,
  Length = 7,
}

/** Which field of a particle's line holds what. */
export interface ParticleFields {
  readonly pdgId: number;
  readonly status: number;
  readonly px: number;
}

/** The final-state particles of a generator's event record. */
export class Particles {
  /** Bit i is set if the momentum's component i was requested. */
  readonly requested: number;
  private readonly requests: readonly { readonly builder: ColumnBuilder; readonly place: number }[];
  private readonly pdgId: readonly ColumnBuilder[];
  private readonly momentum: readonly (readonly ColumnBuilder[])[];

  constructor(
    out: Collector,
    private readonly places: ParticleFields,
  ) {
    this.pdgId = out.column("Particle_pdgId");
    this.momentum = MOMENTUM.map((quantity) => out.column(`Particle_${quantity}`));
    this.requested = this.momentum.reduce((bits, builders, i) => bits | (+(builders.length > 0) << i), 0);
    this.requests = [
      ...this.pdgId.map((builder) => ({ builder, place: ParticleRow.PdgId })),
      ...this.momentum.flatMap((builders, i) => builders.map((builder) => ({ builder, place: ParticleRow.Px + i }))),
    ];
  }

  /** Adds the particles whose rows make up the first `length` values. */
  addRows(rows: Float64Array, length: number): void {
    const { requests } = this;
    for (let i = 0; i < requests.length; i++) {
      requests[i].builder.pushEvery(ParticleRow.Length, rows, requests[i].place, length);
    }
  }

  addIfFinal(fields: Fields): void {
    const { places, momentum } = this;
    if (fields.integer(places.status, "the status") !== FINAL_STATE) return;
    if (this.pdgId.length > 0) put(this.pdgId, fields.integer(places.pdgId, "Particle_pdgId"));
    for (let i = 0; i < momentum.length; i++) fields.copy(places.px + i, momentum[i]);
  }
}
