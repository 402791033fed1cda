import fc from "fast-check";
import { expect, test } from "vitest";
import { Ascii } from "./ascii";
import { scanDecimal, scanScientific, scanned } from "./decimal";
import { Line } from "./line";

const SETTINGS = { seed: 1103, numRuns: 20_000 };

/** NaN unless all of the text is a finite number. */
function scan(text: string) {
  return scanDecimal(Line.of(new TextEncoder().encode(text), 1), 0, Ascii.Point) === text.length ? scanned[0] : NaN;
}

const agrees = (text: string) => Object.is(scan(text), Number.isFinite(Number(text)) ? Number(text) : NaN);

test("any digits, point and exponent give what Number gives", () => {
  const digits = fc.string({ unit: fc.constantFrom(..."0123456789009"), maxLength: 30, size: "max" });
  const exponent = fc.oneof(fc.constant(0), fc.integer({ min: -90, max: 90 }), fc.integer({ min: -350, max: 350 }));
  const text = fc
    .tuple(fc.constantFrom("", "-", "+"), digits, fc.constantFrom("", "."), digits, exponent)
    .map(
      ([sign, whole, point, fraction, power]) => `${sign}${whole}${point}${fraction || "0"}${power ? `e${power}` : ""}`,
    );
  fc.assert(fc.property(text, agrees), SETTINGS);
});

test("doubles printed with 1 to 25 digits give what Number gives", () => {
  const value = fc.oneof(fc.double({ noNaN: true }), fc.double({ min: 1e-3, max: 1e4, noNaN: true }));
  fc.assert(
    fc.property(
      value,
      fc.integer({ min: 1, max: 25 }),
      (x, digits) => agrees(x.toPrecision(digits)) && agrees(x.toExponential(digits)),
    ),
    SETTINGS,
  );
});

test("numbers at and beside the midpoint of two doubles round as Number does", () => {
  const nearMidpoint = fc
    .tuple(
      fc.bigInt(2n ** 52n, 2n ** 53n - 1n),
      fc.integer({ min: -150, max: 100 }),
      fc.integer({ min: 17, max: 60 }),
      fc.bigInt(-1n, 1n),
    )
    .map(([mantissa, power, kept, nudge]) => {
      const exact = String((2n * mantissa + 1n) * (power < 0 ? 5n : 2n) ** BigInt(Math.abs(power)));
      const start = exact.slice(0, kept);
      return `${BigInt(start) + nudge}e${Math.min(power, 0) + exact.length - start.length}`;
    });
  fc.assert(fc.property(nearMidpoint, agrees), SETTINGS);
});

test("a generator's number, with any one character changed, is read as Number reads it or is declined", () => {
  const scientific = (text: string) =>
    scanScientific(Line.of(new TextEncoder().encode(text), 1), 0, text.length) ? scanned[0] : undefined;
  const written = fc
    .tuple(fc.constantFrom("", "-", "+"), fc.stringMatching(/^\d\.\d{8,12}[eE][+-]0\d$/))
    .map((parts) => parts.join(""));
  const property = fc.property(written, fc.nat(18), fc.integer({ min: 33, max: 126 }), (text, at, code) => {
    const changed = text.slice(0, at) + String.fromCharCode(code) + text.slice(at + 1);
    const value = scientific(changed);
    const isRight = value === undefined || (!Number.isNaN(value) && Object.is(value, Number(changed)));
    return isRight && Object.is(scientific(text), Number(text));
  });
  fc.assert(property, SETTINGS);
});

test("Fortran's D is an exponent", () => {
  expect([scan("1.5D+02"), scan("-25d-1"), scan("1D300")]).toEqual([150, -2.5, 1e300]);
});

test("no byte but a digit is taken for one", () => {
  for (let byte = 0; byte < 256; byte++) {
    for (let at = 2; at < 6; at++) {
      const bytes = new TextEncoder().encode("0.1234x").with(at, byte);
      const continues = /[\d]/.test(String.fromCharCode(byte));
      if (!/[de]/i.test(String.fromCharCode(byte)))
        expect(scanDecimal(Line.of(bytes, 1), 0, Ascii.Point)).toBe(continues ? 6 : at);
    }
  }
  for (const text of ["", "-", ".", "-.", "e5", "1e", "1e-", "0x1", "Infinity", " 1"]) expect(scan(text)).toBeNaN();
});
