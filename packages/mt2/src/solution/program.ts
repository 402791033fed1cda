import { createMomentaProgram } from "@stransverse/simd";

let shared: ReturnType<typeof createMomentaProgram> | undefined;

/** Made on first use, and apart from MT2's kernel so that a bundle with `mt2` alone can leave it out. */
export function theMomentaProgram(): ReturnType<typeof createMomentaProgram> {
  return (shared ??= createMomentaProgram());
}
