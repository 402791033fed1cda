import { check, viewOf } from "../../bytes/ranges";
import { type Blob, type Locator, type Storage, readBlob, unsupported, verified } from "./blobs";

const ENVELOPE_TYPES = { header: 1, footer: 2, pageList: 3 } as const;

const decoder = new TextDecoder();

/** Reads the little-endian content of an envelope or of a frame within it, and never beyond that. */
export class Frame {
  constructor(
    private readonly storage: Storage,
    private readonly view: DataView,
    private at: number,
    private readonly end: number,
  ) {}

  get isSpent(): boolean {
    return this.at === this.end;
  }

  private pass(bytes: number): number {
    check(bytes >= 0 && bytes <= this.end - this.at, "a frame is shorter than its content");
    this.at += bytes;
    return this.at - bytes;
  }

  uint16(): number {
    return this.view.getUint16(this.pass(2), true);
  }

  uint32(): number {
    return this.view.getUint32(this.pass(4), true);
  }

  int32(): number {
    return this.uint32() | 0;
  }

  /** Exact up to 2^53, which no count or place reaches. */
  int64(): number {
    return this.uint32() + this.int32() * 2 ** 32;
  }

  checksum(): bigint {
    return this.view.getBigUint64(this.pass(8), true);
  }

  double(): number {
    return this.view.getFloat64(this.pass(8), true);
  }

  text(): string {
    const length = this.uint32();
    return decoder.decode(new Uint8Array(this.view.buffer, this.view.byteOffset + this.pass(length), length));
  }

  locator(): Locator {
    const bytes = this.int32();
    if (bytes < 0) throw unsupported(this.storage.source, "data in an object store or in blocks of over 2 GiB");
    return { bytes, at: this.int64() };
  }

  /** A feature that a reader does not know could change the meaning of anything. */
  noFeatures(): void {
    if (this.int64() !== 0) throw unsupported(this.storage.source, "features newer than format 1.0");
  }

  /** The size that begins a frame counts itself, and is negative for a list. */
  private frame(sign: 1 | -1): Frame {
    const start = this.pass(sign * this.int64() - 8);
    return new Frame(this.storage, this.view, start, this.at);
  }

  record(): Frame {
    return this.frame(1);
  }

  /** The items of a list, and the frame for what follows them within it. */
  list<T>(readItem: (list: Frame) => T): { items: T[]; rest: Frame } {
    const rest = this.frame(-1);
    const items: T[] = [];
    for (let left = rest.uint32(); left > 0; left--) items.push(readItem(rest));
    return { items, rest };
  }

  records<T>(readRecord: (record: Frame) => T): T[] {
    return this.list((list) => readRecord(list.record())).items;
  }

  /** The list that comes next, unread: a frame that holds it alone. */
  passList(): Frame {
    const start = this.at;
    this.frame(-1);
    return new Frame(this.storage, this.view, start, this.at);
  }

  /** A second reader from the same place on. */
  fork(): Frame {
    return new Frame(this.storage, this.view, this.at, this.end);
  }
}

export async function readEnvelope(
  storage: Storage,
  blob: Blob,
  type: keyof typeof ENVELOPE_TYPES,
): Promise<{ frame: Frame; checksum: bigint }> {
  const { content, checksum } = await verified(await readBlob(storage, blob));
  const frame = new Frame(storage, viewOf(content), 0, content.length);
  const [found, length] = [frame.uint16(), frame.uint32() + frame.uint16() * 2 ** 32];
  check(found === ENVELOPE_TYPES[type] && length === blob.expandedBytes, "something else lies in its place");
  return { frame, checksum };
}
