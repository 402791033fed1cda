// JSON that is not JSON Lines is rewritten as JSON Lines while it streams, and read as that.
import { CHUNK_BYTES, type Chunks, concat, type Lookahead } from "../bytes/chunks";
import { type Content, openContent } from "../bytes/content";
import { asUtf8 } from "../bytes/encoding";
import { InputError } from "../input-error";
import { isObject } from "../jsonl/parse";
import { Ascii } from "../text/ascii";
import { openText } from "../text/open";
import type { ByteSource, EventFile } from "../types";
import { parseInOrder, stringify, tableRows } from "./tables";
import { oneValueALine } from "./values";

/** A table in one object has to be parsed whole, which takes some ten times its size in memory. */
const MAX_OBJECT_MIB = 64;
const FIRST_LOOK_BYTES = 1 << 16;
const COMMENT_LINES = /^[ \t]*(?:#|\/\/|```).*/gm;

/** Undefined for JSON Lines, and for text that only starts like JSON. */
export async function openJson(source: ByteSource, content: Content): Promise<EventFile | undefined> {
  const { name } = source;
  const outer = await outermost(name, content.bytes);
  if (!outer) return undefined;

  const openAsLines = async ({ bytes }: Content): Promise<EventFile> => {
    const values = oneValueALine(name, asUtf8(name, bytes.all()), outer);
    const lines = { name, stream: () => (outer === "array" ? values : eventLines(name, values)) };
    const file = await openText(lines, await openContent(lines), {});
    if (file.format === "jsonl") return file;
    throw new InputError(`${name} is JSON, but its events are neither objects nor arrays of eight or ten numbers.`);
  };
  /** The rewritten text has an event a line. */
  const byEntry = (error: Error): Error => {
    const [place, line] = /^, line (\d+)/.exec(error.message.slice(name.length)) ?? [];
    if (place === undefined) return error;
    return new InputError(`${name}, entry ${Number(line) - 1}${error.message.slice(name.length + place.length)}`);
  };

  const first = await openAsLines(content).catch((error: Error) => Promise.reject(byEntry(error)));
  return {
    ...first,
    format: "json",
    async *read(requests, options = {}) {
      const pass = source.slice ? await openContent(source) : content;
      const { onBadRow } = options;
      try {
        const file = pass === content ? first : await openAsLines(pass);
        const batches = file.read(requests, {
          ...options,
          onBadRow: onBadRow && ((error) => onBadRow(byEntry(error))),
        });
        for await (const batch of batches) yield { ...batch, progress: pass.progress() };
      } catch (error) {
        throw byEntry(error as Error);
      } finally {
        await pass.bytes.close();
      }
    },
  };
}

/** Looks as far as the start of the second line, and takes nothing. */
async function outermost(name: string, bytes: Lookahead): Promise<"array" | "objects" | undefined> {
  const decoder = new TextDecoder();
  let [seen, text] = ["", ""];
  for await (const chunk of asUtf8(name, peeked(bytes))) {
    seen += decoder.decode(chunk, { stream: true });
    text = seen.replace(COMMENT_LINES, "").trimStart();
    if (/^\[\s*(?:[[{\]]|$)/.test(text)) return "array";
    if (!/^\{\s*(?:["}]|$)/.test(text)) return undefined;
    if (/[\r\n]\s*\S/.test(text)) break;
    if (seen.length > MAX_OBJECT_MIB << 20) throw tooLarge(name);
  }
  const end = text.search(/[\r\n]|$/);
  const value = parseInOrder(text.slice(0, end));
  const rest = text.slice(end).trimStart();
  if (isObject(value)) return tableRows(name, value, rest === "") && "objects";
  // An object that goes on in the next line, unlike a damaged line among sound ones.
  return rest.startsWith("{") && !/[[,:]\s*$/.test(text.slice(0, end)) ? undefined : "objects";
}

async function* peeked(bytes: Lookahead): Chunks {
  for (let [start, size] = [0, FIRST_LOOK_BYTES]; ; [start, size] = [size, 2 * size]) {
    const held = await bytes.peek(size);
    yield held.subarray(start);
    if (held.length < size) return;
  }
}

/** Each object is a table of events, or one event. */
async function* eventLines(name: string, text: Chunks): Chunks {
  const encoder = new TextEncoder();
  const objects = wholeLines(name, text);
  let lines = "";
  try {
    for (let object = await objects.next(), isFirst = true; !object.done; isFirst = false) {
      const next = await objects.next();
      for (const event of eventsOf(name, object.value, isFirst && next.done === true)) {
        lines += `${stringify(event)}\n`;
        if (lines.length < CHUNK_BYTES) continue;
        yield encoder.encode(lines);
        lines = "";
      }
      object = next;
    }
  } finally {
    await objects.return(undefined);
  }
  yield encoder.encode(lines);
}

async function* wholeLines(name: string, text: Chunks): AsyncGenerator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of text) {
    for (let start = 0; start < chunk.length;) {
      const end = chunk.indexOf(Ascii.LineFeed, start);
      pieces.push(chunk.subarray(start, end < 0 ? undefined : end));
      size += pieces[pieces.length - 1].length;
      if (size > MAX_OBJECT_MIB << 20) throw tooLarge(name);
      if (end < 0) break;
      yield concat(pieces.splice(0));
      [size, start] = [0, end + 1];
    }
  }
}

/** The bytes lack the object's closing brace. */
function eventsOf(name: string, bytes: Uint8Array, isAlone: boolean): Iterable<unknown> {
  let text: string;
  try {
    text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${name} is JSON that is not UTF-8. Save it as UTF-8.`);
  }
  const value = parseInOrder(`${text}}`);
  if (!isObject(value)) throw new InputError(`${name} is not valid JSON. It is corrupt, or was edited by hand.`);
  return tableRows(name, value, isAlone) ?? [value];
}

function tooLarge(name: string): InputError {
  return new InputError(
    `${name} is one JSON object of more than the limit of ${MAX_OBJECT_MIB} MiB. Save it as an array or as JSON Lines, as pandas does with orient="records".`,
  );
}
