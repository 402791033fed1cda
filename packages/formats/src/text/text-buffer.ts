import { ByteBuffer } from "../bytes/byte-buffer";
import { MAX_SHORTEST_BYTES, writeShortest } from "./shortest-digits";

const encoder = new TextEncoder();
/** No UTF-16 unit takes more bytes in UTF-8. */
const MAX_BYTES_PER_UNIT = 3;
/** The digits of a 31-bit integer. */
const MAX_INDEX_DIGITS = 10;

/** Builds UTF-8 text in place, which is cheaper than joining strings and encoding the whole. */
export class TextBuffer extends ByteBuffer {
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

  /** The shortest digits that read back as `values[index]`. Passing the double itself would box it. */
  number(values: Float64Array, index: number): void {
    const value = values[index];
    if (value > 0 && value === (value | 0)) return this.positiveInteger(value | 0);
    this.reserve(MAX_SHORTEST_BYTES);
    const end = writeShortest(values, index, this.view, this.size);
    if (end >= 0) this.size = end;
    else if (value === 0) this.ascii(Object.is(value, -0) ? "-0" : "0");
    // JSON.stringify gives the digits of String(), without filling V8's cache of number strings in the old heap.
    else this.ascii(Number.isFinite(value) ? JSON.stringify(value) : String(value));
  }

  private positiveInteger(value: number): void {
    const bytes = this.reserve(MAX_INDEX_DIGITS);
    for (let rest = value; rest > 0; rest = (rest / 10) | 0) this.size++;
    for (let at = this.size - 1; value > 0; value = (value / 10) | 0) bytes[at--] = 0x30 + (value % 10);
  }
}
