import { InvalidArgumentError } from "commander";

/** `Number` alone would take "" for 0 and "0x10" for 16. */
export function isDecimal(text: string): boolean {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) && Number.isFinite(Number(text));
}

export function parseNumber(text: string): number {
  if (!isDecimal(text)) throw new InvalidArgumentError("Expected a number.");
  return Number(text);
}

export function parsePositive(text: string): number {
  if (isDecimal(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Expected a number above 0.");
}

export function parseRange(text: string): [number, number] {
  const [min, max, ...rest] = text.split(":").map(parseNumber);
  if (rest.length > 0 || !(min < max))
    throw new InvalidArgumentError("Expected MIN:MAX with MIN below MAX, as in 0:200.");
  return [min, max];
}

/** A whole number from 1; 1e6 is one. */
export function parseCount(text: string): number {
  if (isDecimal(text) && Number.isSafeInteger(Number(text)) && Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError("Expected a whole number, 1 or more.");
}

/** For an option that takes items between commas and may be repeated. */
export function parseList<T>(parseItem: (text: string) => T): (text: string, previous?: T[]) => T[] {
  return (text, previous = []) => [...previous, ...text.split(",").map((item) => parseItem(item.trim()))];
}

/** For fixed names, which physicists write with capitals: amT2, MCT. */
export function parseName(text: string): string {
  return text.toLowerCase();
}

export function collect(text: string, previous: string[] = []): string[] {
  return [...previous, text];
}

/** Left alone, a second use of an option would silently replace the first. */
export function once<T>(parse: (text: string) => T): (text: string, previous?: T) => T {
  return (text, previous) => {
    if (previous !== undefined) throw new InvalidArgumentError("This option can be given only once.");
    return parse(text);
  };
}
