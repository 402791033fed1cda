import { type Random, randomSource } from "../random";
import { sample } from "../samples";
import type { RootBranch, RootTree } from "./root-file";

type Particle = Record<"pt" | "eta" | "phi" | "mass", number>;
type Collection = { counts: Int32Array; fields: Record<keyof Particle, number[]> };

/** Above 2^53, so that a reader that goes through doubles is found out. */
const FIRST_EVENT = 2n ** 60n + 1n;
/** Lighter leptons are electrons. */
const MUON_THRESHOLD = 0.1;

/** Dileptonic top pairs under NanoAOD's names: two leptons, the missing momentum, and up to four unrelated jets. */
export function nanoEvents(count: number, seed: number): RootTree {
  const r = randomSource(seed);
  const events = sample("dilepton", count, seed);
  const [Electron, Muon, Jet] = [0, 1, 2].map((): Collection => ({
    counts: new Int32Array(count),
    fields: { pt: [], eta: [], phi: [], mass: [] },
  }));
  events.forEach(([m1, px1, py1, m2, px2, py2], entry) => {
    const leptons = [particle(r, m1, px1, py1), particle(r, m2, px2, py2)];
    const jets = Array.from({ length: r.pick([0, 2, 2, 3, 4]) }, () =>
      particle(r, r.range(5, 20), 60 * r.normal(), 60 * r.normal()),
    );
    for (const lepton of leptons.sort(byPt)) add(lepton.mass > MUON_THRESHOLD ? Muon : Electron, entry, lepton);
    for (const jet of jets.sort(byPt)) add(Jet, entry, jet);
  });
  const lists = Object.entries({ Electron, Muon, Jet }).flatMap(([name, { counts, fields }]) =>
    Object.entries(fields).map(([field, values]): [string, RootBranch] => [
      `${name}_${field}`,
      { counts, values: new Float32Array(values) },
    ]),
  );
  return {
    run: new Uint32Array(count).fill(1),
    event: new BigUint64Array(count).map((_, entry) => FIRST_EVENT + BigInt(entry)),
    genWeight: Float32Array.from(events, () => r.range(0.5, 1.5)),
    MET_pt: Float32Array.from(events, (event) => Math.hypot(event[6], event[7])),
    MET_phi: Float32Array.from(events, (event) => Math.atan2(event[7], event[6])),
    ...Object.fromEntries(lists),
  };
}

function particle(r: Random, mass: number, px: number, py: number): Particle {
  return { pt: Math.hypot(px, py), eta: r.range(-2.4, 2.4), phi: Math.atan2(py, px), mass };
}

function byPt(a: Particle, b: Particle): number {
  return b.pt - a.pt;
}

function add({ counts, fields }: Collection, entry: number, { pt, eta, phi, mass }: Particle): void {
  counts[entry]++;
  fields.pt.push(pt);
  fields.eta.push(eta);
  fields.phi.push(phi);
  fields.mass.push(mass);
}
