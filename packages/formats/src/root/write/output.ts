import { viewOf } from "../../bytes/ranges";
import { BYTE_COUNT_FLAG, LONG_TEXT } from "../serialisation";

const NEW_CLASS_TAG = -1;
/** A reference to an object is its place in the record plus this. */
const TAG_OFFSET = 2;
/** TObject's flags kIsOnHeap and kNotDeleted. */
const OBJECT_BITS = 0x0300_0000;
const TEXTS_KEPT = 64;

const encoder = new TextEncoder();

/** Builds bytes in ROOT's big-endian serialisation. */
export class Output {
  private buffer: Uint8Array;
  private view: DataView;
  private readonly tags = new Map<object, number>();
  private readonly encodings = new Map<string, Uint8Array>();
  length: number = 0;

  /** References count from the start of the record, so from `keyBytes` before this content. */
  constructor(private readonly keyBytes: number = 0) {
    this.buffer = new Uint8Array(64);
    this.view = viewOf(this.buffer);
  }

  bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  /** Adds room at the end and tells where it begins. Call it before reading `buffer` or `view`, which it may replace. */
  private claim(size: number): number {
    const at = this.length;
    this.length += size;
    if (this.length > this.buffer.length) {
      const larger = new Uint8Array(Math.max(this.length, 2 * this.buffer.length));
      larger.set(this.buffer);
      [this.buffer, this.view] = [larger, viewOf(larger)];
    }
    return at;
  }

  raw(bytes: Uint8Array): this {
    const at = this.claim(bytes.length);
    this.buffer.set(bytes, at);
    return this;
  }

  int8(value: number): this {
    const at = this.claim(1);
    this.view.setInt8(at, value);
    return this;
  }

  int16(value: number): this {
    const at = this.claim(2);
    this.view.setInt16(at, value);
    return this;
  }

  int32(value: number): this {
    const at = this.claim(4);
    this.view.setInt32(at, value);
    return this;
  }

  int64(value: number): this {
    return this.int32(Math.floor(value / 2 ** 32)).int32(value);
  }

  float(value: number): this {
    const at = this.claim(4);
    this.view.setFloat32(at, value);
    return this;
  }

  double(value: number): this {
    const at = this.claim(8);
    this.view.setFloat64(at, value);
    return this;
  }

  /** Characters alone, without their number. */
  letters(value: string): this {
    return this.raw(this.encoded(value));
  }

  /** Encoding is slow, and most texts come again: a class's name, an empty title, or the file's name in every row. */
  private encoded(value: string): Uint8Array {
    let bytes = this.encodings.get(value);
    if (!bytes) {
      if (this.encodings.size === TEXTS_KEPT) this.encodings.clear();
      this.encodings.set(value, (bytes = encoder.encode(value)));
    }
    return bytes;
  }

  text(value: string): this {
    const bytes = this.encoded(value);
    return (bytes.length < LONG_TEXT ? this.int8(bytes.length) : this.int8(LONG_TEXT).int32(bytes.length)).raw(bytes);
  }

  private counted(write: () => void): this {
    const start = this.claim(4);
    write();
    this.view.setInt32(start, BYTE_COUNT_FLAG | (this.length - start - 4));
    return this;
  }

  /** An object's members, after its byte count and its class's version. */
  versioned(version: number, write: () => void): this {
    return this.counted(() => {
      this.int16(version);
      write();
    });
  }

  /** A pointer: the object with its class the first time, and a reference from then on. */
  pointer(target: object, className: string, write: () => void): this {
    const tag = this.tags.get(target);
    if (tag) return this.int32(tag);
    this.tags.set(target, this.keyBytes + this.length + TAG_OFFSET);
    return this.counted(() => {
      this.int32(NEW_CLASS_TAG).letters(`${className}\0`);
      write();
    });
  }

  tObject(): this {
    return this.int16(1).int32(0).int32(OBJECT_BITS);
  }

  tNamed(name: string, title: string): this {
    return this.versioned(1, () => this.tObject().text(name).text(title));
  }

  tObjArray<T>(items: readonly T[], write: (item: T) => void): this {
    return this.versioned(3, () => {
      this.tObject().text("").int32(items.length).int32(0);
      items.forEach(write);
    });
  }

  tList<T>(items: readonly T[], write: (item: T) => void): this {
    return this.versioned(5, () => {
      this.tObject().text("").int32(items.length);
      for (const item of items) {
        write(item);
        this.text("");
      }
    });
  }
}
