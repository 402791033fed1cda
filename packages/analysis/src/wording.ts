import { closest, distance } from "fastest-levenshtein";
import { type ComputeOptions, OPTION_KEYS } from "./options/options";

/** More names than this would bury the rest of a message. */
const MOST_NAMES = 8;

/** Ends a message about what a file lacks. */
export const SEE_COLUMNS = "The file's `columns` list what it holds.";

/** "a, b and c", or "a, b and 5 more". */
export function listed(names: readonly (string | number)[], limit = MOST_NAMES, conjunction = "and"): string {
  const shown = names.length > limit ? [...names.slice(0, limit - 1), `${names.length - limit + 1} more`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** An option as a message names it, in the form that `reword` finds. */
export function option<Key extends keyof ComputeOptions>(name: Key, value?: ComputeOptions[Key]): string {
  return value === undefined ? `\`${name}\`` : `\`${name}: ${JSON.stringify(value).replaceAll("`", "\\u0060")}\``;
}

export function options(given: ComputeOptions): string {
  const names = OPTION_KEYS.filter((name) => given[name] !== undefined);
  return names.map((name) => option(name, given[name])).join(" ");
}

/** A sentence that offers the known name nearest to a misspelt one, if any is near. It starts with a space. */
export function didYouMean(name: string, known: readonly string[]): string {
  const byLowerCase = new Map(known.map((candidate) => [candidate.toLowerCase(), candidate]));
  const wanted = name.toLowerCase();
  const nearest: string | undefined = closest(wanted, [...byLowerCase.keys()]);
  const isNear = nearest !== undefined && distance(wanted, nearest) <= Math.ceil(wanted.length / 2);
  return isNear ? ` The nearest known name is ${byLowerCase.get(nearest)}.` : "";
}

/** How an app speaks of what the library's messages name. */
export interface Wording {
  /** An option, with the value that is advised for it if there is one. */
  option(name: keyof ComputeOptions, value?: unknown): string;
  /** A sentence that says how to see the file's columns. */
  readonly seeColumns: string;
}

/** An error's message, a note or a warning, with the options that it names in an app's own words. */
export function reword(text: string, wording: Wording): string {
  const inOwnWords = (mention: string, name: keyof ComputeOptions, value?: string): string => {
    if (!OPTION_KEYS.includes(name)) return mention;
    try {
      return wording.option(name, value === undefined ? undefined : JSON.parse(value));
    } catch {
      // It came from a file's content, and only looks like an option.
      return mention;
    }
  };
  return text
    .replace(/`(\w+)(?:: ([^`]+))?`/g, inOwnWords)
    .replaceAll(SEE_COLUMNS, () => wording.seeColumns)
    .trimEnd();
}
