export interface Particle<Value = number> {
  mass: Value;
  px: Value;
  py: Value;
  pz: Value;
}

/** What MT2W, topness and MCT see of an event. With `Float64Array` for `Value`, of many events. */
export interface OneLeptonEvent<Value = number> {
  lepton: Particle<Value>;
  b1: Particle<Value>;
  b2: Particle<Value>;
  miss: { px: Value; py: Value };
  mW: Value;
}

export const SQRT_S = 13_000;

export function toOneLeptonColumns(events: readonly OneLeptonEvent[]): OneLeptonEvent<Float64Array> {
  const column = (of: (event: OneLeptonEvent) => number): Float64Array => Float64Array.from(events, of);
  const particle = (name: "lepton" | "b1" | "b2"): Particle<Float64Array> => ({
    mass: column((event) => event[name].mass),
    px: column((event) => event[name].px),
    py: column((event) => event[name].py),
    pz: column((event) => event[name].pz),
  });
  const miss = { px: column((event) => event.miss.px), py: column((event) => event.miss.py) };
  return { lepton: particle("lepton"), b1: particle("b1"), b2: particle("b2"), miss, mW: column((event) => event.mW) };
}

/** The argument of each relative. Topness takes b2; MCT takes the jets, with the lepton downstream. */
export function relativeInputs<Value>({ lepton, b1, b2, miss, mW }: OneLeptonEvent<Value>): {
  mt2w: OneLeptonEvent<Value>;
  modifiedTopness: Pick<OneLeptonEvent<Value>, "lepton" | "miss" | "mW"> & { b: Particle<Value> };
  mctCorrected: MctInputs<Value> & { sqrtS: number };
  mctPerpendicular: MctInputs<Value>;
} {
  const mct = { vis1: b1, vis2: b2, downstream: lepton, miss };
  return {
    mt2w: { lepton, b1, b2, miss, mW },
    modifiedTopness: { lepton, b: b2, miss, mW },
    mctCorrected: { ...mct, sqrtS: SQRT_S },
    mctPerpendicular: mct,
  };
}

type MctInputs<Value> = Record<"vis1" | "vis2" | "downstream", Particle<Value>> & Pick<OneLeptonEvent<Value>, "miss">;
