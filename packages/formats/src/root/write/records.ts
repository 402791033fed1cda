import { concat } from "../../bytes/chunks";
import { viewOf } from "../../bytes/ranges";
import { type Packing, compress } from "./compress";
import { Output } from "./output";

export interface Key {
  readonly className: string;
  readonly name: string;
  readonly title?: string;
  readonly cycle?: number;
}

/** A record that has been written. Directories repeat its `key`. */
export interface Stored {
  readonly at: number;
  readonly bytes: number;
  readonly key: Uint8Array;
}

interface RecordOptions {
  readonly packing?: Packing;
  /** What a basket adds to its key. */
  readonly keyTail?: Uint8Array;
}

/** Where the first record lies, after the file header. */
export const FIRST_RECORD = 100;
/** 1 January 2000, in ROOT's packed form, so that equal content gives equal bytes. */
export const DATE: number = ((2000 - 1995) << 26) | (1 << 22) | (1 << 17);
/** Added to the version of a key, a directory or a free segment whose places take eight bytes. */
export const WIDE_VERSION = 1000;
/** ROOT reads no larger record. */
const MAX_RECORD_BYTES = 2 ** 30;
/** Odd, so that multiplying by it loses no bit. */
const GOLDEN_RATIO = 0x9e37_79b1;

/** Wide at any place, so that its length is known before its place is. */
export function keyBytes(key: Key, at: number, sizes: { key: number; payload: number; content: number }): Uint8Array {
  const { className, name, title = "", cycle = 1 } = key;
  const out = new Output().int32(sizes.key + sizes.payload).int16(WIDE_VERSION + 4);
  out.int32(sizes.content).int32(DATE).int16(sizes.key).int16(cycle);
  out.int64(at).int64(at === FIRST_RECORD ? 0 : FIRST_RECORD);
  return out.text(className).text(name).text(title).bytes();
}

export function keyLength(key: Key): number {
  return keyBytes(key, 0, { key: 0, payload: 0, content: 0 }).length;
}

/** The records of a file, each a key and a payload, laid end to end. */
export class Records {
  /** Sixteen bytes that depend on all payloads. */
  readonly digest: Int32Array = new Int32Array(4);
  /** Where the next record will lie. */
  end: number;
  private readonly waiting: Uint8Array[];

  /** `head` holds the place of what is known only at the end. */
  constructor(
    head: Uint8Array,
    readonly compressed: boolean,
  ) {
    [this.waiting, this.end] = [[head], head.length];
  }

  add(key: Key, content: Uint8Array, { packing = "zlib", keyTail = new Uint8Array(0) }: RecordOptions = {}): Stored {
    if (content.length > MAX_RECORD_BYTES) {
      throw new RangeError(`"${key.name}" needs a record of over 1 GiB, which ROOT cannot read. Write another format.`);
    }
    const payload = compress(content, this.compressed ? packing : "none");
    const sizes = { key: keyLength(key) + keyTail.length, payload: payload.length, content: content.length };
    const stored = { at: this.end, bytes: sizes.key + sizes.payload, key: keyBytes(key, this.end, sizes) };
    this.waiting.push(stored.key, keyTail, payload);
    this.end += stored.bytes;
    this.stir(payload);
    return stored;
  }

  /** A record of whatever `write` serialises. */
  serialise(key: Key, write: (out: Output) => void): Stored {
    const out = new Output(keyLength(key));
    write(out);
    return this.add(key, out.bytes());
  }

  /** The bytes added since the last call. */
  drain(): Uint8Array {
    return concat(this.waiting.splice(0));
  }

  private stir(payload: Uint8Array): void {
    const [view, { digest }] = [viewOf(payload), this];
    for (let at = 0, lane = 0; at < payload.length; at += 4, lane = (lane + 1) & 3) {
      const word = at + 4 <= payload.length ? view.getInt32(at) : payload.subarray(at).reduce((a, b) => (a << 8) | b);
      const mixed = Math.imul(digest[lane] ^ word, GOLDEN_RATIO);
      digest[lane] = mixed ^ (mixed >>> 15);
    }
  }
}
