import { mt2Exact } from "@stransverse/bisection";
import type { Inputs } from "./inputs";

/** MT2 for an event that the kernel has handed back. It is the nearest double, so every language gives the same. */
export function safeMt2(inputs: Inputs): number {
  return mt2Exact(...inputs);
}
