import { addUserStreamer, reconstructObject } from "jsroot/io";
import type { TBranch, TBuffer, TDirectory, TFile, TKey, TTree } from "jsroot/io";
import { type Seekable, ascii, check, locating, readBytes, viewOf } from "../bytes/ranges";
import { InputError } from "../input-error";
import { decompress } from "./decompress";
import { LARGE_FILE_VERSION } from "./serialisation";
import { StrictBuffer } from "./strict-buffer";

// jsroot decodes keys, directories, class descriptions and trees. Fetching and expanding their bytes is done here.

/** A stored object, with the directories above it in its path. */
export interface StoredObject {
  readonly path: string;
  readonly key: TKey;
}

export interface Container {
  readonly source: Seekable;
  /** The file's descriptions of its classes. */
  readonly classes: TFile;
  readonly objects: readonly StoredObject[];
}

/** Covers the file header in both its forms. */
const HEADER_BYTES = 57;
/** Covers a directory record up to the place of its keys, in both its forms. */
const DIRECTORY_BYTES = 42;

/** jsroot hands out a file object that is tied to no source only through a class's reader. */
function emptyClassTable(): TFile {
  const className = "stransverse::ClassTable";
  const zeros = new DataView(new ArrayBuffer(8));
  addUserStreamer(className, (buffer, object) => Object.assign(object, { file: buffer.fFile }));
  const { file } = reconstructObject(className, zeros, zeros) as { file: TFile };
  file.fStreamerInfos = null;
  return file;
}

export async function openContainer(source: Seekable): Promise<Container> {
  const header = await locating(source.name, "its header", () => readHeader(source));
  const classes = emptyClassTable();
  await locating(source.name, `its class descriptions at byte ${header.classesAt}`, async () => {
    classes.extractStreamerInfos(await readRecord({ source, classes }, header.classesAt, header.classesBytes));
    check(classes.fStreamerInfos, "they cannot be decoded");
  });
  const objects = await locating(source.name, "its list of objects", () =>
    listObjects({ source, classes }, header.directoryAt, "", new Set()),
  );
  return { source, classes, objects };
}

async function readHeader(source: Seekable): Promise<{ directoryAt: number; classesAt: number; classesBytes: number }> {
  const bytes = await readBytes(source, 0, HEADER_BYTES);
  check(ascii(bytes.subarray(0, 4)) === "root", 'it does not begin with "root"');
  const view = viewOf(bytes);
  const width = view.getInt32(4) >= LARGE_FILE_VERSION ? 8 : 4;
  const place = (at: number): number => (width === 8 ? Number(view.getBigUint64(at)) : view.getUint32(at));
  const [end, classesAt] = [place(12), place(29 + 2 * width)];
  check(end <= source.size, `it should have ${end} bytes and ends after ${source.size}`);
  if (classesAt === 0) {
    throw new InputError(
      `${source.name} was not closed by the program that wrote it. Produce it again, or recover it with ROOT's hadd.`,
    );
  }
  const directoryAt = view.getUint32(8) + view.getUint32(20 + 2 * width);
  return { directoryAt, classesAt, classesBytes: view.getUint32(29 + 3 * width) };
}

type OpenFile = Pick<Container, "source" | "classes">;

async function readBuffer({ source, classes }: OpenFile, start: number, length: number): Promise<TBuffer> {
  return new StrictBuffer(viewOf(await readBytes(source, start, length)), 0, classes);
}

/** The expanded content of a record, which is a key and a payload. */
export async function readContent(
  { source, classes }: OpenFile,
  start: number,
  length: number,
): Promise<{ key: TKey; content: Uint8Array }> {
  const bytes = await readBytes(source, start, length);
  const key = new StrictBuffer(viewOf(bytes), 0, classes).readTKey();
  return { key, content: await decompress(bytes.subarray(key.fKeylen), key.fObjlen) };
}

async function readRecord(file: OpenFile, start: number, length: number): Promise<TBuffer> {
  const { key, content } = await readContent(file, start, length);
  const buffer = new StrictBuffer(viewOf(content), 0, file.classes);
  buffer.fTagOffset = key.fKeylen;
  return buffer;
}

async function listObjects(file: OpenFile, start: number, prefix: string, seen: Set<number>): Promise<StoredObject[]> {
  check(!seen.has(start), "a directory contains itself");
  seen.add(start);
  const directory = (await readBuffer(file, start, DIRECTORY_BYTES)).classStreamer<TDirectory>({}, "TDirectory");
  if (directory.fSeekKeys === 0) return [];
  const list = await readBuffer(file, directory.fSeekKeys, directory.fNbytesKeys);
  list.readTKey();
  const objects: StoredObject[][] = [];
  for (let left = list.ntoi4(); left > 0; left--) {
    const key = list.readTKey();
    const path = prefix + (key.fRealName ?? key.fName);
    const isDirectory = key.fClassName === "TDirectory" || key.fClassName === "TDirectoryFile";
    objects.push(isDirectory ? await listObjects(file, key.fSeekKey + key.fKeylen, `${path}/`, seen) : [{ path, key }]);
  }
  return objects.flat();
}

/** Of several saves of one object. */
export function latest(saves: readonly StoredObject[]): StoredObject | undefined {
  return saves.toSorted((a, b) => b.key.fCycle - a.key.fCycle)[0];
}

export async function readObject<T = Record<string, unknown>>(container: Container, { key }: StoredObject): Promise<T> {
  const buffer = await readRecord(container, key.fSeekKey, key.fNbytes);
  const object = {};
  // Within a record, references to its own object carry the tag 1.
  buffer.mapObject(1, object);
  return buffer.classStreamer(object, key.fClassName);
}

export async function readTree(container: Container, stored: StoredObject): Promise<TTree> {
  const tree = await readObject<TTree>(container, stored);
  check(Number.isSafeInteger(tree.fEntries) && tree.fEntries >= 0 && tree.fBranches, "it cannot be decoded");
  const branches = tree.fBranches.arr;
  check(
    branches.length === 0 ? tree.fEntries === 0 : branches.some((branch) => holdsAll(branch, tree.fEntries)),
    `it states ${tree.fEntries} entries, which none of its branches has`,
  );
  return tree;
}

function holdsAll(branch: TBranch | null, entries: number): boolean {
  return (
    branch !== null && (branch.fEntries === entries || branch.fBranches.arr.some((child) => holdsAll(child, entries)))
  );
}
