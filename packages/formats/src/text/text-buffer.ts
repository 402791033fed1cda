const encoder = new TextEncoder();
/** A guess at a cell's width; the buffer grows when it is wrong. */
const BYTES_PER_CELL = 16;
/** No UTF-16 unit takes more bytes in UTF-8. */
const MAX_BYTES_PER_UNIT = 3;
/** The digits of a 31-bit integer. */
const MAX_INDEX_DIGITS = 10;

/** Builds UTF-8 text in place, which is cheaper than joining strings and encoding the whole. */
export class TextBuffer {
  private bytes: Uint8Array;
  private size = 0;

  constructor(cells: number) {
    this.bytes = new Uint8Array(cells * BYTES_PER_CELL);
  }

  ascii(text: string): void {
    const bytes = this.reserve(text.length);
    const start = this.size;
    for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
    this.size += text.length;
  }

  text(text: string): void {
    const bytes = this.reserve(text.length * MAX_BYTES_PER_UNIT);
    this.size += encoder.encodeInto(text, bytes.subarray(this.size)).written;
  }

  /** The shortest digits that read back as the same double. */
  number(value: number): void {
    if (value > 0 && value === (value | 0)) this.positiveInteger(value | 0);
    else if (Object.is(value, -0)) this.ascii("-0");
    // JSON.stringify gives the digits of String(), without filling V8's cache of number strings in the old heap.
    else this.ascii(Number.isFinite(value) ? JSON.stringify(value) : String(value));
  }

  finish(): Uint8Array {
    return this.bytes.slice(0, this.size);
  }

  private positiveInteger(value: number): void {
    const bytes = this.reserve(MAX_INDEX_DIGITS);
    for (let rest = value; rest > 0; rest = (rest / 10) | 0) this.size++;
    for (let at = this.size - 1; value > 0; value = (value / 10) | 0) bytes[at--] = 0x30 + (value % 10);
  }

  private reserve(count: number): Uint8Array {
    if (this.size + count > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.size + count));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return this.bytes;
  }
}
