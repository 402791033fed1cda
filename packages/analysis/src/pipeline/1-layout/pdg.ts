// The Particle Data Group's numbering scheme. Ids are without sign: an antiparticle is as invisible as its particle.

/** The three neutrinos, the lightest neutralino and the gravitino. */
const USUAL_INVISIBLES = [12, 14, 16, 1000022, 1000039];

/** Quarks, leptons and bosons; and K_L, K_S and the diffractive nucleons, whose numbers do not follow the rules. */
const LISTED = [1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16, 21, 22, 23, 24, 25, 130, 310, 9902110, 9902210];
/** The top quark decays before it can bind. */
const HEAVIEST_BOUND_QUARK = 5;

export function invisibleIds(declared: readonly number[] = []): Set<number> {
  return new Set([...USUAL_INVISIBLES, ...declared.map(Math.abs)]);
}

/** The digits are n, radial and orbital excitation, three quarks, and 2J + 1. Diquarks count too. */
function isHadron(id: number): boolean {
  const [spin, q3, q2, q1, orbital, radial, n] = Array.from({ length: 7 }, (_, k) => Math.floor(id / 10 ** k) % 10);
  if (id >= 1e7 || spin === 0 || q2 === 0 || Math.max(q1, q2, q3) > HEAVIEST_BOUND_QUARK) return false;
  const isBoson = spin % 2 === 1;
  // n = 9 marks mesons outside the simple quark model.
  if (q1 === 0)
    return isBoson && q3 > 0 && q2 >= q3 && (n === 9 ? radial === 0 : n === 0 && radial <= 3 && orbital <= 3);
  if (n !== 0) return false;
  if (q3 === 0) return id < 1e4 && (spin === 3 ? q1 >= q2 : spin === 1 && q1 > q2);
  // Excited nucleons and deltas have their quarks in any order.
  return !isBoson && radial <= 2 && orbital <= 5 && Math.max(q2, q3) <= Math.max(q1, 2);
}

/** The digits are 10LZZZAAAI. */
function isNucleus(id: number): boolean {
  const [protons, nucleons] = [1e4, 10].map((unit) => Math.floor(id / unit) % 1000);
  return Math.floor(id / 1e8) === 10 && nucleons > 0 && protons <= nucleons;
}

/** Whether the id is that of a real particle of the Standard Model. */
export function isKnownParticle(id: number): boolean {
  return Number.isInteger(id) && (LISTED.includes(id) || isHadron(id) || isNucleus(id));
}
