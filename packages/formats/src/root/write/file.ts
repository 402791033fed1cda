import { LARGE_FILE_VERSION, METADATA_TITLE } from "../serialisation";
import { ZLIB_SETTING } from "./compress";
import { writeClassDescriptions } from "./descriptions";
import { type RootObject, writeObject } from "./objects";
import { Output } from "./output";
import { DATE, FIRST_RECORD, type Key, Records, type Stored, WIDE_VERSION, keyBytes, keyLength } from "./records";

/** ROOT 6.24, whose class versions these files use. */
const FILE_VERSION = 62_400;
/** ROOT goes by the path that it opened, so the name within need not differ from file to file. */
const FILE_KEY: Key = { className: "TFile", name: "stransverse.root" };
/** Beyond this, ROOT stores places in eight bytes. It also counts the free space after the end up to a multiple. */
const SMALL_FILE_BYTES = 2_000_000_000;
/** The same in both forms: the narrow one is padded. */
const DIRECTORY_BYTES = 60;

const NAME_AND_TITLE = new Output().text(FILE_KEY.name).text("").bytes();
/** From the first record to the directory within it. */
const NAME_BYTES = keyLength(FILE_KEY) + NAME_AND_TITLE.length;

/** Until `closeFile` gives the head, the file begins as one that was not closed. */
export function startFile(compressed: boolean = true): Records {
  const head = new Uint8Array(FIRST_RECORD + NAME_BYTES + DIRECTORY_BYTES);
  head.set(new Output().letters("root").int32(FILE_VERSION).int32(FIRST_RECORD).bytes());
  return new Records(head, compressed);
}

export function addObject(records: Records, object: RootObject, key: Omit<Key, "className">): Stored {
  return records.serialise({ className: object.className, ...key }, (out) => writeObject(out, object));
}

/** A TObjString for each value, which ROOT and uproot both give by its key. */
export function addMetadata(records: Records, metadata: Readonly<Record<string, string>> = {}): Stored[] {
  return Object.entries(metadata).map(([name, fString]) =>
    addObject(records, { className: "TObjString", fString }, { name, title: METADATA_TITLE }),
  );
}

/** The list of a directory's objects. */
export function addKeys(records: Records, objects: readonly Stored[]): Stored {
  const list = new Output().int32(objects.length);
  for (const { key } of objects) list.raw(key);
  return records.add(FILE_KEY, list.bytes(), { packing: "none" });
}

/** Adds the last records, and returns the head: the bytes that belong at the file's start. */
export function closeFile(records: Records, objects: readonly Stored[]): Uint8Array {
  const keys = addKeys(records, objects);
  const classes = records.serialise({ className: "TList", name: "StreamerInfo" }, writeClassDescriptions);
  const free = addFreeSpace(records);

  const large = records.end > SMALL_FILE_BYTES;
  const place = large ? "int64" : "int32";
  const out = new Output().letters("root").int32(FILE_VERSION + (large ? LARGE_FILE_VERSION : 0));
  out.int32(FIRST_RECORD)[place](records.end)[place](free.at).int32(free.bytes).int32(1).int32(NAME_BYTES);
  out.int8(large ? 8 : 4).int32(records.compressed ? ZLIB_SETTING : 0);
  out[place](classes.at).int32(classes.bytes).raw(identifier(records));
  out.raw(new Uint8Array(FIRST_RECORD - out.length));

  const content = NAME_AND_TITLE.length + DIRECTORY_BYTES;
  out.raw(keyBytes(FILE_KEY, FIRST_RECORD, { key: keyLength(FILE_KEY), payload: content, content }));
  return out.raw(NAME_AND_TITLE).raw(directoryRecord(records, keys)).bytes();
}

export function directoryRecord(records: Records, keys: Stored): Uint8Array {
  const large = keys.at > SMALL_FILE_BYTES;
  const out = new Output().int16(5 + (large ? WIDE_VERSION : 0));
  out.int32(DATE).int32(DATE).int32(keys.bytes).int32(NAME_BYTES);
  for (const place of [FIRST_RECORD, 0, keys.at]) out[large ? "int64" : "int32"](place);
  out.raw(identifier(records));
  return out.raw(new Uint8Array(DIRECTORY_BYTES - out.length)).bytes();
}

/** Caches tell files apart by their UUID. Made from the content, it also keeps equal results equal in bytes. */
function identifier({ digest }: Records): Uint8Array {
  return digest.reduce((out, word) => out.int32(word), new Output().int16(1)).bytes();
}

/** One segment, after the end. ROOT puts there what is later added to the file. */
function addFreeSpace(records: Records): Stored {
  const segment = (first: number): Uint8Array => {
    const last = SMALL_FILE_BYTES * (Math.floor(first / SMALL_FILE_BYTES) + 1);
    return new Output()
      .int16(WIDE_VERSION + 1)
      .int64(first)
      .int64(last)
      .bytes();
  };
  return records.add(FILE_KEY, segment(records.end + keyLength(FILE_KEY) + segment(0).length), { packing: "none" });
}

/** A file that is small enough to be made in memory, of the objects that `add` stores. */
export function wholeFile(add: (records: Records) => Stored[], compressed?: boolean): Uint8Array {
  const records = startFile(compressed);
  const head = closeFile(records, add(records));
  const file = records.drain();
  file.set(head);
  return file;
}
