// Threads share a text file by its bytes. Each guesses where its stretch's first event starts and parses from there,
// not knowing what came before. The turn before then says where it ended, and after how many lines and events.
// If the guess was wrong, or the stretch holds anything to report, it is parsed again from that true place.
import type { Chunks } from "../bytes/chunks";
import { InputError } from "../input-error";
import type { Turns } from "../turns";
import type { Batch } from "../types";
import { MAX_HEAD_LINES } from "./limits";
import { LineSplitter } from "./line";
import { FILE_START, Pass, type Place, type Reading, STRETCH_BYTES } from "./pass";

/** Text that can be read from any byte on. */
export interface SeekableText {
  readonly size: number;
  /** Each chunk is overwritten by the next. */
  chunks(start: number, end?: number): Chunks;
}

interface Guess {
  readonly from: Place;
  readonly next: Place;
  readonly batches: readonly Batch[];
}

const PLACE_KEYS = Object.keys(FILE_START) as (keyof Place)[];

export async function* readInTurns(reading: Reading, text: SeekableText, turns: Turns): AsyncIterable<Batch> {
  for (let turn = turns.take(); turn * STRETCH_BYTES < text.size; turn = turns.take()) {
    const [start, end] = [turn * STRETCH_BYTES, (turn + 1) * STRETCH_BYTES];
    const progress = Math.min(1, end / text.size);
    // A failure to read shows again in the second parse, when the other threads can be told.
    const guess = turn > 0 ? await guessStretch(reading, text, start).catch(() => undefined) : undefined;
    const received = await turns.receive(turn);
    if (!received) return;
    // As integers: doubles among the line numbers would have the engine compile the parsers again.
    const from = placeOf((_, k) => Math.trunc(received[k]));
    let handed = false;
    const handOn = (next: Place | undefined): void => {
      if (!handed) turns.handOn(turn, next && PLACE_KEYS.map((key) => next[key]));
      handed = true;
    };
    if (from.bytes >= end) handOn(from);
    else if (guess?.from.bytes === from.bytes) {
      handOn(placeAfter(guess, from));
      for (const batch of guess.batches) yield { ...renumbered(batch, from), progress };
    } else {
      try {
        const pass = new Pass(reading, from, "stretch");
        for await (const batches of pass.parse(text.chunks(from.bytes))) {
          if (pass.next) handOn(pass.next);
          for (const batch of batches) yield { ...batch, progress };
        }
      } finally {
        handOn(undefined);
      }
    }
  }
}

function placeOf(value: (key: keyof Place, k: number) => number): Place {
  return Object.fromEntries(PLACE_KEYS.map((key, k) => [key, value(key, k)])) as unknown as Place;
}

/** A message needs true line numbers, so a guess fails at the first. */
async function guessStretch(reading: Reading, text: SeekableText, start: number): Promise<Guess | undefined> {
  const bytes = await firstEventStart(reading, text, start);
  if (bytes === undefined) return undefined;
  // No parser may take these lines for the file's first.
  const from = { ...FILE_START, bytes, lines: MAX_HEAD_LINES };
  const onNote = (note: string): never => {
    throw new InputError(note);
  };
  const pass = new Pass({ ...reading, options: { onNote } }, from, "stretch");
  const batches: Batch[] = [];
  for await (const ready of pass.parse(text.chunks(bytes))) {
    batches.push(...ready);
    // Too long a stretch to hold on a guess.
    if (batches.length > 1) return undefined;
  }
  return pass.next && { from, next: pass.next, batches };
}

async function firstEventStart(reading: Reading, text: SeekableText, start: number): Promise<number | undefined> {
  let found: number | undefined;
  const splitter: LineSplitter = new LineSplitter(reading.name, reading.syntax.lineBreak, (line) => {
    // The first line is the rest of one that began earlier.
    if (line.number === 1 || !reading.syntax.startsEvent?.(line)) return;
    found = start - 1 + line.offset;
    splitter.stop();
  });
  for await (const chunk of text.chunks(start - 1, start + STRETCH_BYTES)) {
    splitter.push(chunk);
    if (found !== undefined) break;
  }
  return found;
}

function placeAfter({ from: assumed, next }: Guess, from: Place): Place {
  const moved = placeOf((key) => from[key] + next[key] - assumed[key]);
  const firstComment = from.firstComment || (next.firstComment && next.firstComment + from.lines - assumed.lines);
  return { ...moved, firstComment };
}

function renumbered(batch: Batch, from: Place): Batch {
  const { entries } = batch;
  for (let i = 0; i < entries.length; i++) entries[i] += from.events;
  return { ...batch, index: batch.index + from.batches };
}
