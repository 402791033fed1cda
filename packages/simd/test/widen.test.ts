import { expect, test } from "vitest";
import { widen } from "../build/wasm/widen";

const body = (statement) => widen(`function f(a: number, b: number): number { ${statement} }`).replace(/\s+/g, " ");

test("operators become two-lane instructions in the same order of evaluation", () => {
  expect(body("return a - b * -2;")).toContain(
    "(a: v128, b: v128): v128 { return f64x2.sub(a, f64x2.mul(b, f64x2.splat(-2))); }",
  );
});

test("a choice evaluates both sides and selects by lane", () => {
  expect(body("return a < LIMIT ? a : b;")).toContain("v128.bitselect(a, b, f64x2.lt(a, f64x2.splat(LIMIT)))");
});

test.each(["if (a > b) return a;", "while (a > b) {}", "return a % b;", "a += b;"])("%s is refused", (statement) => {
  expect(() => body(statement)).toThrow(/A step cannot/);
});
