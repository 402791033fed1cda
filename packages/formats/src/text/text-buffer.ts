import { ByteBuffer } from "../bytes/byte-buffer";
import { compiled } from "../bytes/compiled";

const encoder = new TextEncoder();
/** No UTF-16 unit takes more bytes in UTF-8. */
const MAX_BYTES_PER_UNIT = 3;

/** The shortest digits that read back as the value. */
export function numberText(value: number): string {
  if (Object.is(value, -0)) return "-0";
  // JSON.stringify gives the digits of String(), without filling V8's cache of number strings in the old heap.
  return Number.isFinite(value) ? JSON.stringify(value) : String(value);
}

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
  private readonly wasm = compiled();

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

  /** Writes what `numberText` gives. */
  number(values: Float64Array, index: number): void {
    const { wasm } = this;
    const end = wasm?.loops.writeNumber(values[index], wasm.start);
    if (!wasm || !end) return this.ascii(numberText(values[index]));
    const length = end - wasm.start;
    this.reserve(length + 3);
    for (let i = 0; i < length; i += 4)
      this.view.setInt32(this.size + i, wasm.view.getInt32(wasm.start + i, true), true);
    this.size += length;
  }
}
