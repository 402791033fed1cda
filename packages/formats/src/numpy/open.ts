import { check, locating, readBytes, seekable, viewOf } from "../bytes/ranges";
import { type RangeReader, readBatches } from "../columnar/batches";
import type { Cells } from "../columnar/cells";
import { InputError } from "../input-error";
import { findColumns } from "../requests";
import type { ByteSource, ColumnRequest, EventFile } from "../types";
import { type ArrayColumn, arrayTable, type Records, type StoredArray } from "./columns";
import { numberGetter, textAt } from "./dtype";
import { type ForwardReader, readHeader } from "./header";
import { listMembers, memberReader } from "./zip";

export async function openNpy(input: ByteSource): Promise<EventFile> {
  const source = seekable(input);
  const read: ForwardReader = (start, end) => readBytes(source, start, end - start);
  const header = await locating(source.name, "its header", () => readHeader(read, source.size));
  return eventFile(source.name, "npy", [{ ...header, open: () => read }]);
}

export async function openNpz(input: ByteSource): Promise<EventFile> {
  const source = seekable(input);
  const arrays: StoredArray[] = [];
  for (const member of await locating(source.name, "its zip directory", () => listMembers(source))) {
    if (!member.name.endsWith(".npy")) {
      throw new InputError(`${source.name} is a zip archive with ${member.name}, which is no array. Unpack it.`);
    }
    const open = (lastByte: number): ForwardReader => memberReader(source, member, lastByte);
    const header = await locating(source.name, `the header of ${member.name}`, () =>
      readHeader(open(NaN), member.size),
    );
    arrays.push({ ...header, name: member.name.slice(0, -".npy".length), open });
  }
  return eventFile(source.name, "npz", arrays);
}

function eventFile(name: string, format: "npy" | "npz", arrays: readonly StoredArray[]): EventFile {
  const { length, columns, notes } = arrayTable(name, arrays);
  const widestRecord = columns.reduce((most, { places }) => Math.max(most, places[0]?.records.recordBytes ?? 0), 1);

  function open(requests: readonly ColumnRequest[], wanted: readonly ArrayColumn[]): RangeReader[] {
    const readers = new Map<Records, RecordsReader>();
    for (const { records } of wanted.flatMap(({ places }) => places)) {
      if (!readers.has(records)) readers.set(records, recordsReader(records, length));
    }
    return wanted.map(
      (column, k) => (start, end) =>
        locating(name, `"${column.name}"`, async () => {
          const views = await Promise.all(
            column.places.map(({ records }) => (readers.get(records) as RecordsReader)(start, end)),
          );
          return decode(column, views, end - start, requests[k].exact);
        }),
    );
  }

  return {
    name,
    format,
    columns: columns.map(({ name, kind, unreadable }) => ({ name, kind, ...(unreadable && { unreadable }) })),
    eventCount: length,
    notes,
    async *read(requests, options) {
      const wanted = findColumns(name, columns, requests).map((place) => columns[place]);
      const group = { length, widestColumnBytes: widestRecord * length, open: () => open(requests, wanted) };
      yield* readBatches({ name, groups: [group] }, requests, options);
    },
  };
}

type RecordsReader = (start: number, end: number) => Promise<DataView>;

/** All columns within the same records share one reading of them. */
function recordsReader({ array, start: first, recordBytes }: Records, length: number): RecordsReader {
  const read = array.open(first + length * recordBytes);
  let last: { start: number; view: Promise<DataView> } | undefined;
  return (start, end) => {
    if (last?.start !== start)
      last = { start, view: read(first + start * recordBytes, first + end * recordBytes).then(viewOf) };
    return last.view;
  };
}

function decode({ kind, type, places }: ArrayColumn, views: readonly DataView[], rows: number, exact = false): Cells {
  check(type, "it has no type");
  const at = (row: number): number => row * places[0].records.recordBytes + places[0].offset;
  if (kind === "text")
    return { kind, values: Array.from({ length: rows }, (_, row) => textAt(views[0], at(row), type)) };
  if (kind === "int64" && exact) {
    const values = type.code === "u" ? new BigUint64Array(rows) : new BigInt64Array(rows);
    for (let row = 0; row < rows; row++) values[row] = views[0].getBigInt64(at(row), type.littleEndian);
    return { kind, values };
  }
  const get = numberGetter(type);
  check(get, "it holds no numbers");
  const width = places.length;
  const values = new Float64Array(rows * width);
  places.forEach(({ records: { recordBytes }, offset }, k) => {
    const view = views[k];
    for (let row = 0; row < rows; row++)
      values[row * width + k] = get(view, row * recordBytes + offset, type.littleEndian);
  });
  if (kind !== "list") return { kind: "number", values };
  return { kind, values, offsets: Uint32Array.from({ length: rows + 1 }, (_, row) => row * width) };
}
