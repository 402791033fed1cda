import { atlasOpenData, atlasOpenData2025, topCpToolkit, xAod } from "./atlas";
import { nanoAod, nanoAodRun3 } from "./cms";
import { darkMachines, delphes, edm4hep, lhcOlympics } from "./fast-simulation";
import { exRootAnalysis, generatorParticles } from "./generators";
import type { Layout } from "./layout";

/** The first that matches a file is taken. */
export const LAYOUTS: readonly Layout[] = [
  generatorParticles,
  lhcOlympics,
  darkMachines,
  nanoAodRun3,
  nanoAod,
  delphes,
  exRootAnalysis,
  edm4hep,
  atlasOpenData,
  atlasOpenData2025,
  topCpToolkit,
  xAod,
];
