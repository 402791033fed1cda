import type { Layout } from "./layout";

function kindsById(id: string): string[] {
  return [
    `electrons=Particle if abs(${id}) == 11`,
    `muons=Particle if abs(${id}) == 13`,
    `taus=Particle if abs(${id}) == 15`,
    `photons=Particle if abs(${id}) == 22`,
    `bjets=Particle if abs(${id}) == 5`,
    `jets=Particle if abs(${id}) >= 1 && abs(${id}) <= 4 || abs(${id}) == 21, bjets`,
  ];
}

/** The readers of LHE and HepMC give the final state alone. */
export const generatorParticles: Layout = {
  name: "generator particles",
  matches: (has) => has("Particle_pdgId") && has("Particle_px") && !has("MET_pt"),
  particles: { object: "Particle", id: "pdgId" },
  objects: kindsById("pdgId"),
};

export const exRootAnalysis: Layout = {
  name: "ExRootAnalysis",
  matches: (has) =>
    ["Particle.PID", "Particle.Status", "Particle.PT", "Particle.Phi"].every(has) &&
    !["MissingET.MET", "GenMissingET.MET", "Jet.PT"].some(has),
  unit: "GeV",
  particles: { object: "Particle", id: "PID", isFinal: "Status == 1" },
  objects: kindsById("PID"),
};
