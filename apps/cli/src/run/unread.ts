// The input files that a result lacks, because --skip-unreadable went past them.
import type { EventFile } from "@stransverse/formats";
import type { Histogram } from "@stransverse/histogram";

const KEY = "stransverse.unread";

export class NothingReadable extends Error {
  constructor(readonly unread: readonly string[]) {
    super(unread.length === 1 ? `${unread[0]} cannot be read.` : `None of the ${unread.length} files can be read.`);
  }
}

/** For the metadata of a Parquet, Arrow or ROOT table. */
export function unreadMetadata(unread: readonly string[]): Record<string, string> {
  return unread.length > 0 ? { [KEY]: JSON.stringify(unread) } : {};
}

/** For the top of a text table. No separator is left in a name, since a spreadsheet could see a formula after it. */
export function unreadComments(unread: readonly string[]): string {
  const escape = (separator: string): string => `\\u00${separator.charCodeAt(0).toString(16)}`;
  return unread.map((path) => `# ${KEY} ${JSON.stringify(path).replace(/[,;]/g, escape)}\n`).join("");
}

export function withUnread(histogram: Histogram, unread: readonly string[]): Histogram {
  return unread.length > 0 ? { ...histogram, unread } : histogram;
}

/** What a table of results records in either way. */
export function unreadOf({ metadata }: EventFile): string[] {
  const text = metadata?.[KEY];
  if (text === undefined) return [];
  try {
    return [JSON.parse(text)].flat().map(String);
  } catch {
    return [text];
  }
}

export function unreadWarning(unread: readonly string[]): string {
  const files = unread.length === 1 ? "1 file" : `${unread.length} files`;
  return `Warning: The result lacks ${files} that could not be read:\n${unread.map((path) => `  ${path}\n`).join("")}`;
}
