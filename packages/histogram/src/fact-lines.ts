// A sample's facts as the comment lines of a stored histogram: `# NAME JSON`.
import { NORMALISATION_KEYS, type SampleFacts } from "./facts";

type Fields = Readonly<Record<string, unknown>>;

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isNumbers = (value: unknown): boolean => Array.isArray(value) && value.every(isNumber);
const isOptional = (value: unknown): boolean => value === undefined || isNumber(value);

function isBin({ entries, sumW, sumW2, restW, restW2 }: Fields): boolean {
  const isCount = Number.isSafeInteger(entries) && (entries as number) >= 0;
  return isCount && isNumber(sumW) && isNumber(sumW2) && sumW2 >= 0 && isNumbers(restW) && isNumbers(restW2);
}

function isNormalisation(value: Fields): boolean {
  return typeof value === "object" && NORMALISATION_KEYS.every((key) => isOptional(value[key]));
}

/** Each fact's check. A list has a line for each item. */
const FACTS: Readonly<Record<keyof SampleFacts, { isValid(value: Fields): boolean; isList?: true }>> = {
  unread: { isValid: (value) => typeof value === "string", isList: true },
  definition: { isValid: (value) => typeof value === "string" },
  normalisation: { isValid: isNormalisation },
  pending: { isValid: isNormalisation },
  generated: { isValid: (value) => isBin(value) && isOptional(value.crossSection), isList: true },
  cutFlow: { isValid: (value) => isBin(value) && typeof value.name === "string", isList: true },
};

/** The keys of every record, in the order in which they are written. */
const KEYS = ["name", ...NORMALISATION_KEYS, "entries", "sumW", "sumW2", "restW", "restW2"];

/** JSON on one line. Its texts lack the separators that would let a spreadsheet see a formula in a cell of its own. */
export function quote(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, KEYS).replace(/"(?:[^"\\]|\\.)*"/gs, (text) =>
    text.replace(/[,;\u2028\u2029]/g, escape),
  );
}

export function factLines(facts: SampleFacts): string[] {
  const names = Object.keys(FACTS) as (keyof SampleFacts)[];
  return names.flatMap((name) => [facts[name] ?? []].flat().map((value) => `# ${name} ${quote(value)}`));
}

export function readFacts(lines: readonly string[], fault: (index: number, cause: string) => Error): SampleFacts {
  const facts: Record<string, unknown> = {};
  lines.forEach((line, index) => {
    const [, name = "", json] = /^# (\w+) (.*)$/.exec(line) ?? [];
    if (!Object.hasOwn(FACTS, name)) throw fault(index, `expected one of ${Object.keys(FACTS).join(", ")} after the #`);
    const { isValid, isList } = FACTS[name as keyof SampleFacts];
    const value = parse(json);
    if (value === null || !isValid(value)) throw fault(index, `its ${name} cannot be read`);
    if (isList) ((facts[name] ??= []) as Fields[]).push(value);
    else if (name in facts) throw fault(index, `its ${name} is given twice`);
    else facts[name] = value;
  });
  return facts;
}

function parse(json: string): Fields | null {
  try {
    return JSON.parse(json) as Fields | null;
  } catch {
    return null;
  }
}
