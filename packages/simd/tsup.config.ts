import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";
import { PROGRAMS } from "./build/programs.ts";

// Each program gets a file of its own, so that a bundler can leave it out or load it late.
const split: Options = {
  ...library,
  entry: ["src/index.ts", ...PROGRAMS.map(({ name }) => `src/${name}.generated.ts`)],
  splitting: true,
};

export default (options: Options): Options => (options.dts ? library : split);
