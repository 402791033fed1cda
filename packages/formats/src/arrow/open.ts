import type { DataType, Schema } from "@uwdata/flechette";
import { Endianness, Type } from "@uwdata/flechette/src/constants.js";
import { type Seekable, check, locating, seekable } from "../bytes/ranges";
import { type RangeReader, readBatches, totalRows } from "../columnar/batches";
import { NEW_BUFFERS } from "../bytes/buffers";
import { type Cells, joinCells } from "../columnar/cells";
import { InputError } from "../input-error";
import { findColumns } from "../requests";
import type { ByteSource, EventFile } from "../types";
import { storedArrays } from "./buffers";
import { type FieldColumn, childrenOf, fieldColumns } from "./columns";
import { type Dictionaries, readCells } from "./decode";
import { type Message, openMessages, readMessage } from "./messages";
import { OffsetCounter } from "./offsets";

/** The messages that make up each dictionary: one, and any additions to it. */
type DictionaryParts = ReadonlyMap<number, readonly Message[]>;

/** What is kept of a record batch. Its header, which grows with the number of columns, is read again. */
interface BatchPlace {
  readonly at: number;
  readonly length: number;
  readonly widestColumnBytes: number;
  readonly dictionaries: DictionaryParts;
}

interface ArrowFile {
  readonly source: Seekable;
  readonly types: readonly DataType[];
  /** The latest dictionary read for each id. Most files have one for all their batches. */
  readonly decoded: Map<number, { parts: readonly Message[]; cells: Promise<Cells> }>;
}

/** A compressed buffer's size says little, so a column's size is reckoned as doubles. */
const BYTES_PER_VALUE = 8;

export async function openArrow(input: ByteSource): Promise<EventFile> {
  const source = seekable(input);
  const { name } = source;
  const { schema, found, places } = await locating(name, "its list of record batches", () => survey(source));
  if (schema.endianness !== Endianness.Little) {
    throw new InputError(`${name} is big-endian, which is not supported. Write it again on a little-endian machine.`);
  }
  const columns = found.map(({ info }) => info);
  return {
    name,
    format: "arrow",
    columns,
    eventCount: totalRows(places),
    metadata: Object.fromEntries(schema.metadata ?? []),
    notes: [],
    async *read(requests, options) {
      const wanted = findColumns(name, columns, requests).map((k) => found[k]);
      const file: ArrowFile = { source, types: schema.fields.map(({ type }) => type), decoded: new Map() };
      const groups = places.map((place) => ({ ...place, open: () => columnReaders(file, place, wanted) }));
      yield* readBatches({ name, groups }, requests, options);
    },
  };
}

/** Goes through all headers, which counts the events and finds a truncation before any work is done. */
async function survey(source: Seekable): Promise<{ schema: Schema; found: FieldColumn[]; places: BatchPlace[] }> {
  const { schema, messages } = await openMessages(source);
  const places: BatchPlace[] = [];
  let dictionaries: DictionaryParts = new Map();
  for await (const message of messages) {
    const { at, batch, dictionary } = message;
    check(batch && batch.length >= 0, `the message at byte ${at} is no batch`);
    if (dictionary) {
      const earlier = (dictionary.isDelta && dictionaries.get(dictionary.id)) || [];
      dictionaries = new Map(dictionaries).set(dictionary.id, [...earlier, message]);
      continue;
    }
    check(batch.length === (batch.nodes[0]?.length ?? 0), `the batch at byte ${at} has two lengths`);
    const values = batch.nodes.reduce((most, node) => Math.max(most, node.length), 0);
    places.push({ at, length: batch.length, widestColumnBytes: BYTES_PER_VALUE * values, dictionaries });
  }
  return { schema, found: fieldColumns(schema.fields), places };
}

async function columnReaders(
  file: ArrowFile,
  place: BatchPlace,
  columns: readonly FieldColumn[],
): Promise<RangeReader[]> {
  const { source, types } = file;
  const where = `the record batch at byte ${place.at}`;
  const arrays = await locating(source.name, where, async () =>
    storedArrays(source, (await readMessage(source, place.at))!, types),
  );
  const dictionaries = dictionaryReader(file, place.dictionaries);
  let latest = { start: -1, offsets: new OffsetCounter() };
  return columns.map(({ info, path: [field, ...path] }) => {
    const column = `column "${info.name}" of ${where}`;
    return (start, end, into) => {
      if (latest.start !== start) latest = { start, offsets: new OffsetCounter() };
      const selection = { start, end, path, dictionaries, into, offsets: latest.offsets };
      return locating(source.name, column, () => readCells(arrays[field], selection));
    };
  });
}

function dictionaryReader({ source, types, decoded }: ArrowFile, current: DictionaryParts): Dictionaries {
  const dictionaries: Dictionaries = (id) => {
    const parts = current.get(id);
    check(parts, "its dictionary is missing");
    if (decoded.get(id)?.parts !== parts) decoded.set(id, { parts, cells: decodeParts(id, parts) });
    return decoded.get(id)!.cells;
  };
  async function decodeParts(id: number, parts: readonly Message[]): Promise<Cells> {
    const arrays = parts.flatMap((part) => storedArrays(source, part, valueTypes(types, id).slice(0, 1)));
    const whole = { start: 0, path: [], dictionaries, into: NEW_BUFFERS, offsets: new OffsetCounter() };
    const cells = arrays.map((array) => readCells(array, { ...whole, end: array.length }));
    return joinCells(await Promise.all(cells));
  }
  return dictionaries;
}

function valueTypes(types: readonly DataType[], id: number): DataType[] {
  return types.flatMap((type) =>
    type.typeId === Type.Dictionary && type.id === id
      ? [type.dictionary]
      : valueTypes(
          childrenOf(type).map((child) => child.type),
          id,
        ),
  );
}
