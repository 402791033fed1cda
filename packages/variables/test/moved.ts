import { type OneLeptonEvent, energyOf } from "@stransverse/testkit";

/** The event turned about the beam, and boosted along it by a rapidity. */
export function moved(event: OneLeptonEvent, angle: number, rapidity: number): OneLeptonEvent {
  const turn = ({ px, py }) => ({
    px: px * Math.cos(angle) - py * Math.sin(angle),
    py: px * Math.sin(angle) + py * Math.cos(angle),
  });
  const move = (v) => ({
    mass: v.mass,
    ...turn(v),
    pz: v.pz * Math.cosh(rapidity) + energyOf(v) * Math.sinh(rapidity),
  });
  return { ...event, lepton: move(event.lepton), b1: move(event.b1), b2: move(event.b2), miss: turn(event.miss) };
}

/** 0 for equal values, infinite ones included. */
export const difference = (a: number, b: number) => (a === b ? 0 : Math.abs(a - b));
export const relativeDifference = (a: number, b: number) => (a === b ? 0 : Math.abs(a - b) / Math.min(a, b));
