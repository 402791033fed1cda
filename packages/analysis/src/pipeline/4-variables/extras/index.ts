import { namesOf } from "../../names-of";
import { mctCorrected, mctPerpendicular } from "./boosted-mct";
import type { EventExtra, Extra } from "./extra";
import { inputs } from "./inputs";
import { invisible } from "./invisible";
import { method } from "./method";
import { OF_SIDES } from "./of-sides";
import { mt2w, topness } from "./one-lepton";

const BESIDE_MT2 = [...OF_SIDES, method, invisible, inputs, mctCorrected, mctPerpendicular] as const;
const OF_EVENT = [mt2w, topness] as const;

export const EXTRAS: readonly Extra[] = BESIDE_MT2;
export const EVENT_EXTRAS: readonly EventExtra[] = OF_EVENT;
export const EXTRA_NAMES = namesOf([...BESIDE_MT2, ...OF_EVENT]);
export type ExtraName = (typeof EXTRA_NAMES)[number];
