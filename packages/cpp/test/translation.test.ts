import { expect, test } from "vitest";
import { parseText } from "../../simd/build/sources";
import { LANES } from "../build/translate/lanes";
import { PLAIN } from "../build/translate/plain";
import { Translation } from "../build/translate/translation";

function translate(dialect, source) {
  const translation = new Translation(dialect);
  translation.use("f", parseText("source.ts", source));
  return translation.toString();
}

test("whole numbers stay doubles, and a choice selects by lane", () => {
  const code = translate(LANES, "const DROP = 1 / 32; function f(x: number): number { return x < 0 ? DROP : x; }");
  expect(code).toContain("kDrop = 1.0 / 32.0;");
  expect(code).toContain("return select(x < 0.0, kDrop, x);");
});

test("what would mean something else in C++ is refused", () => {
  expect(() => translate(LANES, "const f = 10 ** -3;")).toThrow(/Only powers of 2/);
  const swapped = "interface P { x: number; y: number } function f(x: number, y: number): P { return { y, x }; }";
  expect(() => translate(PLAIN, swapped)).toThrow(/not in the order of their interface/);
});
