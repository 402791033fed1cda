// Numbers are shown as they can be typed, here or in code: -12.5, 3e-14. Only counts have commas.
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Sums of a few inputs, and axes drawn around them, must stay finite. */
const LARGEST = 1e300;
/** A percentage with these resolves one event in a billion. */
const MOST_DECIMALS = 8;
/** Enough of a bad entry to recognise it by. */
const QUOTED_LENGTH = 40;

export function quoted(text: string): string {
  return `“${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}”`;
}

/** Stricter than `Number`, which reads an empty text as 0. The minus sign of typeset text is accepted. */
export function parseNumber(text: string): number {
  const plain = text.trim().replaceAll("−", "-");
  if (plain === "") throw new Error("Enter a number, such as 12.5.");
  if (!DECIMAL.test(plain)) throw new Error(`${quoted(text.trim())} is not a number. Write it like -12.5 or 3e2.`);
  const value = Number(plain);
  if (Math.abs(value) > LARGEST) throw new Error(`${quoted(plain)} is too large. The limit is ${exactText(LARGEST)}.`);
  return value;
}

export function parseNonNegative(text: string): number {
  const value = parseNumber(text);
  if (value < 0) throw new Error(`${quoted(text.trim())} is negative. Enter 0 or more.`);
  return value;
}

/** The shortest text that reads back as the same double. It has no plus sign, which a URL would take for a space. */
export function exactText(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value).replace("+", "");
}

export function roundedText(value: number, digits: number): string {
  return exactText(Number(value.toPrecision(digits)));
}

/** A value to the second digit of its uncertainty. */
export function measuredText(value: number, uncertainty: number): string {
  if (uncertainty === 0) return roundedText(value, MOST_DECIMALS);
  const decimals = clamp(1 - Math.floor(Math.log10(uncertainty)), 0, MOST_DECIMALS);
  return `${value.toFixed(decimals)} ± ${uncertainty.toFixed(decimals)}`;
}

export function countText(count: number): string {
  return count.toLocaleString("en");
}

/** The power of ten that divides `span` into between 100 and 1000 steps: about a pixel each. */
export function fineStep(span: number): number {
  return Number(`1e${Math.floor(Math.log10(span)) - 2}`);
}

/** The nearest multiple of `step`, without the binary dust of 0.30000000000000004. */
export function snap(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(12));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

const ROUND_FACTORS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

/** The next round number at or above a positive value, for the end of an axis. */
export function roundUp(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  return ROUND_FACTORS.map((factor) => Number(`${factor}e${exponent}`)).find((round) => round >= value) ?? value;
}

/** A sum of weights, which reads as a count once it is large. */
export function yieldText(value: number): string {
  return Math.abs(value) >= 1000 && Math.abs(value) <= Number.MAX_SAFE_INTEGER
    ? countText(Math.round(value))
    : roundedText(value, 4);
}

export function nearest(values: readonly number[], to: number): number {
  return values.reduce((best, value) => (Math.abs(value - to) < Math.abs(best - to) ? value : best));
}
