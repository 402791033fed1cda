import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import base from "../../../vitest.base.ts";

/** Catches a hang. One build takes seconds on an idle machine. */
const TIME_LIMIT_MS: number = 900_000;

// The compilers do the work, so one file at a time runs as many tests as there are cores.
export default defineConfig({
  ...base,
  test: {
    include: ["checks/*.check.ts"],
    fileParallelism: false,
    sequence: { concurrent: true },
    maxConcurrency: availableParallelism(),
    testTimeout: TIME_LIMIT_MS,
    hookTimeout: TIME_LIMIT_MS,
  },
});
