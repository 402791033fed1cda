import { concat } from "../bytes/chunks";
import { InputError } from "../input-error";
import { Ascii } from "./ascii";
import { MAX_LINE_BYTES, MAX_LINE_MIB } from "./limits";
import { ByteSearch, StringSearch } from "./line-search";

/** Comes along when text is copied from a Markdown page. */
export const CODE_FENCE = "```";

/** Short enough to stay in the cache, and for its string to be a cheap one. */
const BLOCK_BYTES = 1 << 16;
/** Where the parser reads ahead over this share of the text, the rest is not worth making a string for. */
const MOSTLY = 0.75;

const lenient = new TextDecoder("utf-8", { ignoreBOM: true });

/** A window on one line, without its line break. It is moved along, so nothing is allocated for a line. */
export class Line {
  bytes: Uint8Array = new Uint8Array();
  view: DataView = new DataView(this.bytes.buffer);
  start = 0;
  end = 0;
  /**
   * Where the next line starts in `bytes`. A parser may read whole lines ahead, if they hold no zero byte.
   * It then moves this and `number` past them.
   */
  next = 0;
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
  private readonly firstByte: number;
  /** The bytes that the parser has read ahead. */
  private readAhead = 0;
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
    this.consumed = this.firstByte = before.bytes;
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

  /** The block ends with a line break. */
  private split(block: Uint8Array): void {
    const { line } = this;
    const Search = this.readAhead > MOSTLY * (this.consumed - this.firstByte) ? ByteSearch : StringSearch;
    const search = new Search(block, this.lineBreak, this.special);
    line.moveTo(block);
    for (let start = 0; start < block.length && !this.stopped;) {
      const stop = search.stopAfter(start);
      if (search.hasZero) {
        this.refuse("there are zero bytes in the text. The file is corrupt, or not a file of events.");
      }
      line.hasSpecial = search.hasSpecial;
      line.start = start;
      line.end = stop > start && block[stop - 1] === Ascii.CarriageReturn ? stop - 1 : stop;
      line.next = stop + 1;
      line.number++;
      line.offset = this.consumed;
      this.consumed += stop + 1 - start;
      this.onLine(line);
      start = line.next;
      this.consumed += start - (stop + 1);
      this.readAhead += start - (stop + 1);
    }
  }

  private refuse(cause: string): never {
    throw new InputError(`${this.name}, line ${this.line.number + 1}: ${cause}`);
  }
}
