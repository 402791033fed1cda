import type { Chunks } from "../bytes/chunks";
import { openContent } from "../bytes/content";
import { asUtf8 } from "../bytes/encoding";
import type { Head } from "../text/head";
import { type Line, LineSplitter } from "../text/line";
import { parseNumber } from "../text/number-text";
import type { ByteSource } from "../types";

/** Holds the last event of all but heavy-ion collisions. */
const TAIL_BYTES = 4 << 20;

/**
 * The cross-section in pb on version 2's `C value error`, or on version 3's
 * `A 0 GenCrossSection value error accepted attempted`, which may go on with a value and an error for each further weight.
 */
function statedOn(line: Line, nominal: number): number | undefined {
  const at = line.skipBlanks();
  const key = ["C ", "A 0 GenCrossSection "].find((start) => line.hasAt(at, start));
  if (key === undefined || !line.terminated) return undefined;
  const fields = line
    .text(at + key.length)
    .trim()
    .split(/\s+/);
  const value = parseNumber((nominal > 0 && fields[2 + 2 * nominal]) || fields[0], ".");
  return Number.isFinite(value) && value !== 0 ? value : undefined;
}

/** Generators refine the cross-section as they go, so the last one stated is the best. */
export async function lastCrossSection(source: ByteSource, head: Head, nominal: number): Promise<number | undefined> {
  async function lastIn(chunks: Chunks | readonly Uint8Array[]): Promise<number | undefined> {
    let last: number | undefined;
    const splitter = new LineSplitter(source.name, head.lineBreak, (line) => (last = statedOn(line, nominal) ?? last));
    for await (const chunk of chunks) splitter.push(chunk);
    return last;
  }

  const inHead = head.content.map(({ line }) => statedOn(line, nominal)).findLast((value) => value !== undefined);
  if (head.whole) return inHead;
  if (!source.slice || source.size === undefined) return undefined;
  const content = await openContent(source);
  try {
    const tail = await source.slice(Math.max(0, source.size - TAIL_BYTES), source.size);
    if (!content.compression && !tail.includes(0)) {
      const inTail = await lastIn([tail.subarray(tail.indexOf(head.lineBreak) + 1)]);
      if (inTail !== undefined || inHead === undefined) return inTail;
    }
    return await lastIn(asUtf8(source.name, content.bytes.all()));
  } finally {
    await content.bytes.close();
  }
}
