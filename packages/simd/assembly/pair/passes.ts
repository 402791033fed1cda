import { PairState } from "./state";
import { addPair, multiplyPair } from "./sum";

export function sumPass(e: PairState): void {
  multiplyPair(e);
  addPair(e);
}
