import { option } from "../wording";

/** Each mass is a column of the output; a longer scan is more likely a slip in the step. */
const MOST_MASSES = 1001;
/** Enough digits for any mass that is typed, and few enough to make 3 × 0.1 be 0.3. */
const SCAN_DIGITS = 14;

/** The number that the whole text spells, in decimal. */
export function decimal(text: number | string): number | undefined {
  return /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(String(text)) ? Number(text) : undefined;
}

function refuse(chi: number | string, cause: string): never {
  throw new Error(
    `${option("chi", chi)}: ${cause}. Give a mass (100), a list (0,50,100) or a range (0:200:10), in GeV.`,
  );
}

function expand(part: string, chi: number | string): number[] {
  const numbers = part.split(":").map((text) => decimal(text) ?? refuse(chi, `"${text}" is not a number`));
  if (!numbers.every((x) => x >= 0 && x < Infinity)) refuse(chi, "a mass is finite and not negative");
  if (numbers.length === 1) return numbers;
  if (numbers.length !== 3) refuse(chi, "a range has three parts, FIRST:LAST:STEP");
  const [first, last, step] = numbers;
  if (step === 0 || last < first) refuse(chi, "a range runs upwards, in steps above 0");
  const steps = Math.floor(Number(((last - first) / step).toPrecision(SCAN_DIGITS - 4)));
  if (steps >= MOST_MASSES) refuse(chi, `a scan has at most ${MOST_MASSES} masses`);
  return Array.from({ length: steps + 1 }, (_, i) => Number((first + i * step).toPrecision(SCAN_DIGITS)));
}

/** The masses that `chi` names. A range includes its last value. */
export function massList(chi: number | string): number[] {
  const masses = String(chi)
    .split(",")
    .flatMap((part) => expand(part, chi));
  if (masses.length > MOST_MASSES) refuse(chi, `a scan has at most ${MOST_MASSES} masses`);
  const repeated = masses.find((mass, i) => masses.indexOf(mass) < i);
  if (repeated !== undefined) refuse(chi, `${repeated} occurs twice`);
  return masses;
}
