import { Ascii, LetterCase } from "../text/ascii";
import type { ColumnBuilder } from "../text/column-builder";
import { scanDecimal, scanned } from "../text/decimal";
import type { Line } from "../text/line";
import { Word, firstFlagged, nonDigits } from "../text/words";
import { TOKEN } from "./parse";
import { type JsonColumn, valueAt } from "./schema";

export type Target = JsonColumn & { readonly builder: ColumnBuilder };

/**
 * A line with holes for its numbers. Programs write every line alike, and one that differs from valid JSON only in
 * its numbers can be read without building its objects.
 */
export class Template {
  private readonly values: Float64Array;
  private readonly isWanted: Uint8Array;

  private constructor(
    /** The text before each number, and that after the last. */
    private readonly pieces: readonly Piece[],
    private readonly requests: readonly { readonly builder: ColumnBuilder; readonly hole: number }[],
  ) {
    this.values = new Float64Array(pieces.length - 1);
    this.isWanted = new Uint8Array(pieces.length - 1);
    for (const { hole } of requests) this.isWanted[hole] = 1;
  }

  /** Gives none unless the text is JSON in ASCII, in which each target is a single number. */
  static of(text: string, targets: readonly Target[]): Template | undefined {
    if (/[^\t -~]/.test(text) || parseStrictly(text) === undefined) return undefined;
    const texts = text.replace(TOKEN, (token) => (/^[\d-]/.test(token) ? "\n" : token)).split("\n");
    // With the holes numbered, a column's path leads to its own. Counting down from -1 keeps out an array's length.
    const holes = parseStrictly(texts.map((piece, i) => (i > 0 ? -i : "") + piece).join(""));
    const requests = [];
    for (const { builder, path, inner } of targets) {
      const mark = valueAt(holes, path);
      if (inner || builder.kind !== "number" || typeof mark !== "number" || mark >= 0) return undefined;
      requests.push({ builder, hole: -mark - 1 });
    }
    return new Template(texts.map(pieceOf), requests);
  }

  /** Stores the numbers of a line that fits from `at` on. If it does not, this stores nothing and gives false. */
  read(line: Line, at: number): boolean {
    const { pieces, values, isWanted, requests } = this;
    for (let hole = 0; hole < values.length; hole++) {
      const start = skipPiece(line, at, pieces[hole]);
      at = start < 0 ? -1 : skipNumber(line, start);
      if (at < 0) return false;
      if (isWanted[hole] === 0) continue;
      // A larger number may have digits that a double loses.
      if (scanDecimal(line, start, Ascii.Point) !== at || Math.abs(scanned[0]) > Number.MAX_SAFE_INTEGER) return false;
      values[hole] = scanned[0];
    }
    if (skipPiece(line, at, pieces[values.length]) !== line.end) return false;
    for (let i = 0; i < requests.length; i++) requests[i].builder.pushNumber(values[requests[i].hole]);
    return true;
  }
}

function parseStrictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

interface Piece {
  readonly text: string;
  /** Its characters four at a time. The last four are the last word, so words may overlap. */
  readonly words: Int32Array;
}

function pieceOf(text: string): Piece {
  const view = new DataView(new TextEncoder().encode(text).buffer);
  const words = new Int32Array(text.length < 4 ? 0 : Math.ceil(text.length / 4));
  return { text, words: words.map((_, i) => view.getInt32(Math.min(4 * i, text.length - 4), true)) };
}

// These give where the thing ends, or -1 if it is not there.

function skipPiece(line: Line, at: number, { text, words }: Piece): number {
  const stop = at + text.length;
  if (words.length === 0) return line.hasAt(at, text) ? stop : -1;
  if (stop > line.end) return -1;
  for (let i = 0; i < words.length; i++) {
    if (line.view.getInt32(Math.min(at + 4 * i, stop - 4), true) !== words[i]) return -1;
  }
  return stop;
}

/** By JSON's grammar, which is stricter than that of `scanDecimal`. */
function skipNumber(line: Line, start: number): number {
  const { bytes, end } = line;
  const first = start + +(bytes[start] === Ascii.Minus);
  let at = skipDigits(line, first);
  if (at < 0 || (at > first + 1 && bytes[first] === Ascii.Zero)) return -1;
  if (at < end && bytes[at] === Ascii.Point) at = skipDigits(line, at + 1);
  if (at < 0 || at === end || (bytes[at] | LetterCase.Lower) !== Ascii.LowerE) return at;
  return skipDigits(line, at + 1 + +(bytes[at + 1] === Ascii.Plus || bytes[at + 1] === Ascii.Minus));
}

function skipDigits({ view, end }: Line, start: number): number {
  let at = start;
  for (; at <= end - 4; at += 4) {
    const flags = nonDigits(view.getInt32(at, true)) & Word.Flags;
    if (flags === 0) continue;
    at += firstFlagged(flags);
    return at > start ? at : -1;
  }
  while (at < end && (view.getUint8(at) - Ascii.Zero) >>> 0 <= 9) at++;
  return at > start ? at : -1;
}
