import { ByteBuffer } from "../bytes/byte-buffer";
import { Ascii } from "./ascii";
import { MAX_SHORTEST_BYTES, writeShortest } from "./shortest-digits";

const encoder = new TextEncoder();
/** No UTF-16 unit takes more bytes in UTF-8. */
const MAX_BYTES_PER_UNIT = 3;

/** ASCII text that is written again and again, as words of four characters. */
export class Phrase {
  readonly length: number;
  readonly words: Int32Array;

  constructor(text: string) {
    const view = new DataView(encoder.encode(`${text}   `).buffer);
    this.length = text.length;
    this.words = new Int32Array(Math.ceil(text.length / 4)).map((_, i) => view.getInt32(4 * i, true));
  }
}

/** Builds UTF-8 text in place, which is cheaper than joining strings and encoding the whole. */
export class TextBuffer extends ByteBuffer {
  ascii(text: string): void {
    const bytes = this.reserve(text.length);
    const start = this.size;
    for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
    this.size += text.length;
  }

  byte(byte: number): void {
    this.reserve(1)[this.size++] = byte;
  }

  phrase({ length, words }: Phrase): void {
    this.reserve(4 * words.length);
    const { view, size } = this;
    for (let i = 0; i < words.length; i++) view.setInt32(size + 4 * i, words[i], true);
    this.size = size + length;
  }

  private text(text: string): void {
    const bytes = this.reserve(text.length * MAX_BYTES_PER_UNIT);
    this.size += encoder.encodeInto(text, bytes.subarray(this.size)).written;
  }

  /** Writes a column's texts as `quote` gives them, until the next `drain`. One that repeats the last is copied. */
  textWriter(quote: (text: string) => string): (text: string) => void {
    let [last, start, end]: [string | undefined, number, number] = [undefined, 0, 0];
    return (text) => {
      if (text === last) {
        this.reserve(end - start).copyWithin(this.size, start, end);
        this.size += end - start;
        return;
      }
      start = this.size;
      this.text(quote((last = text)));
      end = this.size;
    };
  }

  /** The shortest digits that read back as `values[index]`. Passing the double itself would box it. */
  number(values: Float64Array, index: number): void {
    const value = values[index];
    this.reserve(MAX_SHORTEST_BYTES);
    if (value === (value | 0) && !Object.is(value, -0)) return this.integer(value | 0);
    const end = writeShortest(values, index, this.view, this.size);
    if (end >= 0) this.size = end;
    else if (value === 0) this.ascii("-0");
    // JSON.stringify gives the digits of String(), without filling V8's cache of number strings in the old heap.
    else this.ascii(Number.isFinite(value) ? JSON.stringify(value) : String(value));
  }

  /** The room for it is reserved. */
  private integer(value: number): void {
    const { bytes } = this;
    bytes[this.size] = Ascii.Minus;
    let rest = Math.abs(value) >>> 0;
    let at = this.size + +(value < 0);
    for (let power = 10; power <= rest; power *= 10) at++;
    this.size = at + 1;
    do bytes[at--] = Ascii.Zero + (rest % 10);
    while ((rest = (rest / 10) >>> 0) > 0);
  }
}
