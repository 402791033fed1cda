import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { HEADER, headerSource } from "../build/header";

const committed = readFileSync(HEADER, "utf8");

test("the committed header is what the sources give", () => {
  expect(committed === headerSource(), "include/stransverse.hpp is stale. Run `npm run generate`.").toBe(true);
});

test("the header has the steps as they are written, with their comments", () => {
  expect(committed).toContain("/** Moves t to the cubic's local maximum.");
  expect(committed).toContain("e.t = tShare * norm;");
});
