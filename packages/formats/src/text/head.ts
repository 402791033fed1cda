import type { Lookahead } from "../bytes/chunks";
import { Ascii } from "./ascii";
import { MAX_HEAD_LINES, MAX_LINE_BYTES } from "./limits";
import { Line, LineSplitter } from "./line";

/** Holds about a thousand rows of a table, from which its layout is told. */
const FIRST_BYTES = 1 << 18;
/** After a long banner, or with very long lines, the head grows until it has this many other lines. */
const ENOUGH_LINES = 20;
/** It stops growing here, so that a file of nothing but comments cannot fill memory. */
const MAX_BYTES = 2 * MAX_LINE_BYTES;

export interface HeadLine {
  readonly line: Line;
  /** Trimmed. */
  readonly text: string;
}

/** The start of a text file. It depends on the file alone, not on how its bytes arrive. */
export interface Head {
  readonly name: string;
  readonly lines: readonly HeadLine[];
  /** The lines that are neither blank nor comments. */
  readonly content: readonly HeadLine[];
  /** Whether this is all of the file. */
  readonly whole: boolean;
  readonly lineBreak: number;
}

export async function readHead(name: string, text: Lookahead): Promise<Head> {
  for (let size = FIRST_BYTES; ; size *= 2) {
    const bytes = await text.peek(size);
    const head = splitHead(name, bytes, bytes.length < size);
    const full = size >= MAX_BYTES || head.lines.length >= MAX_HEAD_LINES;
    if (head.whole || full || (head.content.length >= ENOUGH_LINES && !isLheHeader(head))) return head;
  }
}

/** An LHE file's beams and weights are known only once its header and its first event have been seen. */
function isLheHeader({ content }: Head): boolean {
  return content[0].text.startsWith("<") && !content.some(({ text }) => text.includes("</event>"));
}

function splitHead(name: string, bytes: Uint8Array, ended: boolean): Head {
  const lineBreak = usesBareReturns(bytes.subarray(0, FIRST_BYTES)) ? Ascii.CarriageReturn : Ascii.LineFeed;
  const lines: HeadLine[] = [];
  const splitter = new LineSplitter(name, lineBreak, (line) => {
    if (lines.length === MAX_HEAD_LINES) return;
    const own = Line.of(line.bytes.subarray(line.start, line.end), line.number);
    lines.push({ line: own, text: own.text(own.skipBlanks()).trim() });
  });
  splitter.push(bytes);
  if (ended) splitter.end();
  const content = lines.filter(({ text }) => text !== "" && !text.startsWith("#"));
  return { name, lines, content, whole: ended && lines.length < MAX_HEAD_LINES, lineBreak };
}

/** Old Mac programs end lines with a carriage return alone; a line feed may still occur in a cell, or at the end. */
function usesBareReturns(bytes: Uint8Array): boolean {
  let surplus = 0;
  let lineFeeds = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] === Ascii.LineFeed) lineFeeds++;
    else if (
      bytes[i] === Ascii.CarriageReturn &&
      bytes[i + 1] !== Ascii.LineFeed &&
      bytes[i + 1] !== Ascii.CarriageReturn
    )
      surplus++;
  }
  return surplus > lineFeeds;
}
