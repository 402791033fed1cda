import { concat } from "../bytes/chunks";
import { InputError } from "../input-error";
import { Ascii } from "./ascii";
import { MAX_LINE_BYTES, MAX_LINE_MIB } from "./limits";

/** Comes along when text is copied from a Markdown page. */
export const CODE_FENCE = "```";

/** Short enough to stay in the cache, and for its string to be a cheap one. */
const BLOCK_BYTES = 1 << 16;
const LAST_ASCII = 0x7f;

const lenient = new TextDecoder("utf-8", { ignoreBOM: true });

/** A window on one line, without its line break. It is moved along, so nothing is allocated for a line. */
export class Line {
  bytes: Uint8Array = new Uint8Array();
  view: DataView = new DataView(this.bytes.buffer);
  start = 0;
  end = 0;
  /** Where it starts in the text, in bytes. */
  offset = 0;
  /** From 1. */
  number = 0;
  /** Whether it holds its format's special byte: a quote, unless the format names another. */
  hasSpecial = false;
  /** False for a last line without a line break. */
  terminated = true;

  /** A line of its own, numbered like another. */
  static of(bytes: Uint8Array, number: number): Line {
    const line = new Line();
    line.moveTo(bytes);
    line.end = bytes.length;
    line.number = number;
    line.hasSpecial = bytes.includes(Ascii.Quote);
    return line;
  }

  moveTo(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The first place from `at` that is not blank, or the end. */
  skipBlanks(at: number = this.start): number {
    const { bytes, end } = this;
    while (at < end && bytes[at] <= Ascii.Space) at++;
    return at;
  }

  hasAt(at: number, ascii: string): boolean {
    if (at + ascii.length > this.end) return false;
    for (let i = 0; i < ascii.length; i++) if (this.bytes[at + i] !== ascii.charCodeAt(i)) return false;
    return true;
  }

  text(start: number = this.start, end: number = this.end): string {
    return lenient.decode(this.bytes.subarray(start, end));
  }
}

/** Cuts a stream into lines, wherever its chunks happen to end. */
export class LineSplitter {
  readonly line = new Line();
  /** The bytes up to the end of the current line. */
  consumed: number;
  private unfinished: Uint8Array[] = [];
  private unfinishedBytes = 0;
  private stopped = false;

  constructor(
    private readonly name: string,
    private readonly lineBreak: number,
    private readonly onLine: (line: Line) => void,
    private readonly special: number = Ascii.Quote,
    before: { readonly bytes: number; readonly lines: number } = { bytes: 0, lines: 0 },
  ) {
    this.consumed = before.bytes;
    this.line.number = before.lines;
  }

  /** The chunk may be overwritten afterwards. */
  push(chunk: Uint8Array): void {
    const [first, last] = [chunk.indexOf(this.lineBreak) + 1, chunk.lastIndexOf(this.lineBreak) + 1];
    if (first > 0) {
      this.hold(chunk.subarray(0, first));
      this.splitUnfinished();
    }
    for (let at = first; at < last && !this.stopped;) {
      const stop = chunk.indexOf(this.lineBreak, Math.min(at + BLOCK_BYTES, last - 1)) + 1;
      this.split(chunk.subarray(at, stop));
      at = stop;
    }
    this.hold(chunk.slice(last));
  }

  end(): void {
    if (this.unfinishedBytes === 0) return;
    this.line.terminated = false;
    this.unfinished.push(Uint8Array.of(this.lineBreak));
    this.splitUnfinished();
  }

  /** No line after the current one is looked at. */
  stop(): void {
    this.stopped = true;
  }

  private hold(piece: Uint8Array): void {
    this.unfinished.push(piece);
    this.unfinishedBytes += piece.length;
    if (this.unfinishedBytes > MAX_LINE_BYTES) {
      this.refuse(`the line is longer than the limit of ${MAX_LINE_MIB} MiB. Is this a text file of events?`);
    }
  }

  private splitUnfinished(): void {
    this.unfinishedBytes = 0;
    this.split(concat(this.unfinished.splice(0)));
  }

  /** The block ends with a line break. Engines search a string with vector instructions, and bytes one by one. */
  private split(block: Uint8Array): void {
    const { line } = this;
    const text = characterPerByte(block);
    const [lineBreak, special] = [String.fromCharCode(this.lineBreak), String.fromCharCode(this.special)];
    const zeroAt = text.indexOf("\0");
    let specialAt = text.indexOf(special);
    line.moveTo(block);
    for (let start = 0; start < block.length && !this.stopped;) {
      const stop = text.indexOf(lineBreak, start);
      if (zeroAt >= 0 && zeroAt < stop) {
        this.refuse("there are zero bytes in the text. The file is corrupt, or not a file of events.");
      }
      line.hasSpecial = specialAt >= 0 && specialAt < stop;
      if (line.hasSpecial) specialAt = text.indexOf(special, stop);
      line.start = start;
      line.end = stop > start && block[stop - 1] === Ascii.CarriageReturn ? stop - 1 : stop;
      line.number++;
      line.offset = this.consumed;
      this.consumed += stop + 1 - start;
      this.onLine(line);
      start = stop + 1;
    }
  }

  private refuse(cause: string): never {
    throw new InputError(`${this.name}, line ${this.line.number + 1}: ${cause}`);
  }
}

/** A string in which each ASCII byte stands at its own place. */
function characterPerByte(bytes: Uint8Array): string {
  // Node can make one by copying.
  if (typeof Buffer === "function") return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const text = lenient.decode(bytes);
  if (text.length === bytes.length) return text;
  const ascii = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) ascii[i] = Math.min(bytes[i], LAST_ASCII);
  return lenient.decode(ascii);
}
