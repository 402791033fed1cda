// Textbook four-vector arithmetic for tests, sharing nothing with @stransverse/lorentz.
import { mt2Exact } from "@stransverse/bisection";
import type { Random } from "@stransverse/testkit";

export const energyOf = (v) => Math.hypot(v.px, v.py, v.pz, v.mass);

export function add(...vectors) {
  const total = (part) => vectors.reduce((sum, v) => sum + part(v), 0);
  const [px, py, pz, e] = [total((v) => v.px), total((v) => v.py), total((v) => v.pz), total(energyOf)];
  const mass = vectors.length === 1 ? vectors[0].mass : Math.sqrt(Math.max(e * e - px * px - py * py - pz * pz, 0));
  return { px, py, pz, mass };
}

export function referenceMt2(a, b, miss, chi1 = 0, chi2 = chi1) {
  return mt2Exact(a.mass, a.px, a.py, b.mass, b.px, b.py, miss.px, miss.py, chi1, chi2);
}

export function randomJets(random: Random, count: number) {
  const component = () => 100 * random.normal();
  return Array.from({ length: count }, () => ({
    px: component(),
    py: component(),
    pz: 2 * component(),
    mass: random.range(0, 20),
  }));
}
