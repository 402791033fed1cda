import { check, viewOf } from "../../bytes/ranges";
import { InputError } from "../../input-error";
import { type Container, type StoredObject, readContent } from "../container";
import { decompress } from "../decompress";
import { type Blob, CHECKSUM_BYTES, type Storage, unsupported, xxh3 } from "./blobs";

/** A byte count and the class's version, which the checksum does not cover. */
const PREFIX_BYTES = 6;
/** The epoch, and the major, minor and patch versions. */
const VERSION_BYTES = 8;
/** The first number of the format's version. It changes only if old readers can read nothing. */
const EPOCH = 1;

/** The one object of an RNTuple that the file lists. It is big-endian, unlike all that it leads to. */
export async function readAnchor(
  container: Container,
  stored: StoredObject,
): Promise<{ storage: Storage; header: Blob; footer: Blob }> {
  const { source } = container;
  if (stored.key.fClassName !== "ROOT::RNTuple") throw preRelease(source.name);
  const { content: bytes } = await readContent(container, stored.key.fSeekKey, stored.key.fNbytes);
  const members = bytes.subarray(PREFIX_BYTES, -CHECKSUM_BYTES);
  const checksum = viewOf(bytes).getBigUint64(bytes.length - CHECKSUM_BYTES);
  check((await xxh3(members)) === checksum, "the checksum does not match");
  const view = viewOf(members);
  const epoch = view.getUint16(0);
  if (epoch < EPOCH) throw preRelease(source.name);
  if (epoch > EPOCH) throw unsupported(source, `format ${epoch}`);
  const member = (k: number): number => Number(view.getBigUint64(VERSION_BYTES + 8 * k));
  const blob = (k: number): Blob => ({ at: member(k), bytes: member(k + 1), expandedBytes: member(k + 2) });
  return { storage: { source, maxRecordBytes: member(6) || Infinity, decompress }, header: blob(0), footer: blob(3) };
}

function preRelease(fileName: string): InputError {
  return new InputError(
    `${fileName} holds an RNTuple in a trial format from before ROOT 6.34, which is not supported. ` +
      "Write it again with a later ROOT.",
  );
}
