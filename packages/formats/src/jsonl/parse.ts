/** A string, or a bare word or number. The closing quote is optional so that no input makes the search go back. */
export const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[\w.+-]+/g;
/** Python's spellings of what JSON lacks, and integers that a double may not hold. */
export const BEYOND_JSON = /^(?:NaN|-?Infinity|-?\d{16,})$/;

/** The value of a line, or undefined if it is not JSON. */
export function parseQuickly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseExactly(text);
  }
}

/** The same, but with long integers kept as strings. */
export function parseExactly(text: string): unknown {
  try {
    return JSON.parse(text.replace(TOKEN, (token) => (BEYOND_JSON.test(token) ? `"${token}"` : token)));
  } catch {
    return undefined;
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
