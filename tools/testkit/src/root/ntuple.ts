// Writes RNTuples for tests and benchmarks, after the format's specification. Not meant for physics.
import { compress } from "../../../../packages/formats/src/root/write/compress";
import { type NtupleColumn, bitsOf, encodePage, typeNumber } from "./ntuple-pages";
import { type ObjectWriter, type Records, RootOutput } from "./root-file";

export interface NtupleField {
  readonly name: string;
  readonly typeName?: string;
  readonly role?: (typeof ROLES)[number];
  readonly repeats?: number;
  /** The field whose columns it projects. */
  readonly source?: NtupleField;
  readonly columns?: readonly NtupleColumn[];
  readonly children?: readonly NtupleField[];
  /** Described in the footer. Such fields come last. */
  readonly late?: boolean;
}

export interface NtupleOptions {
  readonly pageElements?: number;
  readonly groupClusters?: number;
  /** ROOT gives each page one, and uproot none. */
  readonly pageChecksums?: boolean;
  readonly epoch?: number;
  readonly features?: number;
  /** Changes an envelope before its checksum is taken, as a faulty writer would. */
  readonly spoil?: (envelope: Uint8Array) => Uint8Array;
}

type Hash = (bytes: Uint8Array) => Buffer;
type Placed = NtupleField & { readonly id: number; readonly parentId: number; readonly original: NtupleField };

const ROLES = ["plain", "collection", "record", "variant", "streamer"] as const;
const MAX_KEY_BYTES = 2 ** 30;

const join = (...parts: Uint8Array[]): Buffer => Buffer.concat(parts);
const i64 = (value: number): Buffer => Buffer.from(BigInt64Array.of(BigInt(value)).buffer);
const i32 = (value: number): Buffer => i64(value).subarray(0, 4);
const i16 = (value: number): Buffer => i64(value).subarray(0, 2);
const text = (value: string = ""): Buffer => join(i32(Buffer.byteLength(value)), Buffer.from(value));
const sized = (sign: number, content: Buffer): Buffer => join(i64(sign * (8 + content.length)), content);
const record = (...parts: Uint8Array[]): Buffer => sized(1, join(...parts));
const list = (items: Buffer[], ...rest: Buffer[]): Buffer =>
  sized(-1, Buffer.concat([i32(items.length), ...items, ...rest]));
const flags = (...parts: unknown[]): Buffer =>
  i16(parts.reduce((bits: number, part, k) => (part === undefined ? bits : bits | (1 << k)), 0));

/** An RNTuple for `rootFile`, with these numbers of entries in its clusters. */
export async function ntuple(
  fields: readonly NtupleField[],
  clusterEntries: readonly number[],
  options: NtupleOptions = {},
): Promise<ObjectWriter> {
  const hasher = await (await import("hash-wasm")).createXXHash3();
  const hash: Hash = (bytes) => Buffer.from(hasher.init().update(bytes).digest("binary")).reverse();
  const { groupClusters = Infinity, epoch = 1, features = 0, spoil = (bytes) => bytes } = options;
  const placed = inOrder(fields);
  const columns = placed.flatMap((field) => field.columns ?? []);
  const firstEntry = (cluster: number): number => clusterEntries.slice(0, cluster).reduce((sum, n) => sum + n, 0);

  return (records, name) => {
    const envelope = (type: number, ...parts: Buffer[]): { link: Buffer; sizes: number[]; checksum: Buffer } => {
      const content = join(...parts);
      const body = spoil(join(i16(type), i64(content.length + 16).subarray(0, 6), content));
      const [checksum, length] = [hash(body), body.length + 8];
      const { at, bytes } = addBlob(records, join(body, checksum));
      return { link: join(i64(length), i32(bytes), i64(at)), sizes: [at, bytes, length], checksum };
    };
    const header = envelope(1, i64(features), text(name), text(), text("testkit"), describe(placed, columns, false));
    const groups: Buffer[] = [];
    for (let first = 0; first < clusterEntries.length; first += groupClusters) {
      const ids = [...clusterEntries.keys()].slice(first, first + groupClusters);
      const summaries = ids.map((id) => record(i64(firstEntry(id)), i64(clusterEntries[id])));
      const pages = ids.map((id) => list(columns.flatMap((column) => addPages(records, column, id, hash, options))));
      const { link } = envelope(3, header.checksum, list(summaries), list(pages));
      const start = firstEntry(first);
      groups.push(record(i64(start), i64(firstEntry(first + ids.length) - start), i32(ids.length), link));
    }
    const footer = envelope(2, i64(0), header.checksum, record(describe(placed, columns, true)), list(groups));

    const members = new RootOutput().int16(epoch).int16(0).int32(0);
    for (const value of [...header.sizes, ...footer.sizes, MAX_KEY_BYTES]) members.int64(value);
    const anchor = new RootOutput();
    anchor.versioned(2, () => anchor.raw(members.bytes()));
    return records.add({ className: "ROOT::RNTuple", name }, anchor.raw(hash(members.bytes()).reverse()).bytes());
  };
}

function inOrder(fields: readonly NtupleField[]): Placed[] {
  const placed: Placed[] = [];
  const place = (field: NtupleField, parent?: Placed): void => {
    const id = placed.length;
    placed.push({ ...field, late: parent?.late ?? field.late, id, parentId: parent?.id ?? id, original: field });
    for (const child of field.children ?? []) place(child, placed[id]);
  };
  for (const field of fields) place(field);
  return placed;
}

function describe(all: readonly Placed[], columns: readonly NtupleColumn[], late: boolean): Buffer {
  const fields = all.filter((field) => Boolean(field.late) === late);
  const fieldRecords = fields.map(({ name, typeName, role = "plain", repeats, source, parentId }) =>
    record(
      ...[i64(0), i32(parentId), i16(ROLES.indexOf(role)), flags(repeats, source)],
      ...[text(name), text(typeName), text(), text()],
      ...(repeats === undefined ? [] : [i64(repeats)]),
      ...(source ? [i32(all.findIndex(({ original }) => original === source))] : []),
    ),
  );
  const columnRecords = fields.flatMap(({ id, columns: own = [] }) => own.map((column) => columnRecord(column, id)));
  const aliases = fields.flatMap(({ id, source }) =>
    (source?.columns ?? []).map((column) => record(i32(columns.indexOf(column)), i32(id))),
  );
  return join(list(fieldRecords), list(columnRecords), list(aliases), list([]));
}

function columnRecord(column: NtupleColumn, fieldId: number): Buffer {
  const { firstElement, range, representation = 0 } = column;
  return record(
    ...[i16(typeNumber(column)), i16(bitsOf(column)), i32(fieldId), flags(firstElement, range), i16(representation)],
    ...(firstElement === undefined ? [] : [i64(firstElement)]),
    new Uint8Array(Float64Array.from(range ?? []).buffer),
  );
}

function addBlob(records: Records, content: Uint8Array, hash?: Hash): { at: number; bytes: number } {
  const packed = compress(content, records.compressed ? "zlib" : "none");
  const blob = hash ? join(packed, hash(packed)) : packed;
  const { at, key } = records.add({ className: "RBlob", name: "" }, blob, { packing: "none" });
  return { at: at + key.length, bytes: packed.length };
}

/** The column's list of pages in one cluster, unless it has not been added yet. */
function addPages(
  records: Records,
  column: NtupleColumn,
  cluster: number,
  hash: Hash,
  options: NtupleOptions,
): Buffer[] {
  const { pageElements = 2 ** 16, pageChecksums = true } = options;
  const elements = column.clusters[cluster];
  if (!elements) return elements === null ? [list([], i64(-(2 ** 63)))] : [];
  const pages: Buffer[] = [];
  for (let start = 0; start < elements.length; start += pageElements) {
    const end = Math.min(elements.length, start + pageElements);
    const { at, bytes } = addBlob(records, encodePage(column, elements, start, end), pageChecksums ? hash : undefined);
    pages.push(join(i32(pageChecksums ? start - end : end - start), i32(bytes), i64(at)));
  }
  const before = column.clusters.slice(0, cluster).reduce((sum, earlier) => sum + (earlier?.length ?? 0), 0);
  return [list(pages, i64((column.firstElement ?? 0) + before), i32(records.compressed ? 101 : 0))];
}
