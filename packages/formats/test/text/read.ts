import {
  blobSource,
  type ByteSource,
  type Column,
  InputError,
  openEvents,
  type OpenOptions,
  type ReadOptions,
} from "../../src/index";
import { streamSource } from "../../src/node";

export const bytesOf = (content: string | Uint8Array) =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

export const sourceOf = (content: string | Uint8Array) => blobSource(new Blob([bytesOf(content)]), "in");

export function pipeOf(content: string | Uint8Array, chunkSize: number) {
  const bytes = bytesOf(content);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  return streamSource(chunks(), "in");
}

function cells(column: Column): unknown[] {
  if (column.kind !== "list") return [...column.values];
  return Array.from(column.offsets.subarray(1), (end, i) => [...column.values.subarray(column.offsets[i], end)]);
}

interface Options extends Pick<ReadOptions, "part"> {
  names?: string[];
  exact?: boolean;
  skipBad?: boolean;
  open?: OpenOptions;
}

/** Reads a whole file, by default all its columns, into one object an event. */
export async function read(
  input: string | Uint8Array | ByteSource,
  { names, exact, skipBad, part, open }: Options = {},
) {
  const file = await openEvents(typeof input === "object" && "stream" in input ? input : sourceOf(input), open);
  const wanted = names ?? file.columns.map((column) => column.name);
  const [notes, bad, entries, indexes] = [[...file.notes], [] as string[], [] as number[], [] as number[]];
  const rows: Record<string, unknown>[] = [];
  const onBadRow = skipBad ? (error: Error) => void bad.push(error.message) : undefined;
  const requests = wanted.map((name) => ({ name, exact }));
  for await (const batch of file.read(requests, { part, onBadRow, onNote: (note) => notes.push(note) })) {
    const columns = batch.columns.map(cells);
    if (columns.some((column) => column.length !== batch.length)) throw new Error("A column has the wrong length.");
    indexes.push(batch.index);
    batch.entries.forEach((entry, row) => {
      entries.push(entry);
      rows.push(Object.fromEntries(wanted.map((name, i) => [name, columns[i][row]])));
    });
  }
  return { file, rows, entries, indexes, notes, bad };
}

/** The message of the InputError that a read must end with. */
export async function refusal(...args: Parameters<typeof read>): Promise<string> {
  try {
    await read(...args);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("The input was accepted.");
}
