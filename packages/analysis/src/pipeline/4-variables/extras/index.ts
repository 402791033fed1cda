import type { Extra } from "./extra";
import { inputs } from "./inputs";
import { invisible } from "./invisible";
import { method } from "./method";
import { OF_SIDES } from "./of-sides";

const ALL = [...OF_SIDES, method, invisible, inputs] as const;

export const EXTRAS: readonly Extra[] = ALL;
export const EXTRA_NAMES = ALL.map(({ name }) => name);
export type ExtraName = (typeof EXTRA_NAMES)[number];
