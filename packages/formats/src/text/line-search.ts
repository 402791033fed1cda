const LAST_ASCII = 0x7f;

const lenient = new TextDecoder("utf-8", { ignoreBOM: true });

/** Finds where the lines of a block end, and what they hold. The block ends with a line break. */
export interface LineSearch {
  /** Gives the place of the first line break from `start`, which only ever moves on. */
  stopAfter(start: number): number;
  /** Of the line that was found last. */
  readonly hasZero: boolean;
  readonly hasSpecial: boolean;
}

/** Engines search a string with vector instructions, and bytes one by one. That pays for copying the block. */
export class StringSearch implements LineSearch {
  hasZero = false;
  hasSpecial = false;
  private readonly text: string;
  private readonly lineBreak: string;
  private readonly special: string;
  private readonly zeroAt: number;
  private specialAt: number;

  constructor(block: Uint8Array, lineBreak: number, special: number) {
    this.text = characterPerByte(block);
    this.lineBreak = String.fromCharCode(lineBreak);
    this.special = String.fromCharCode(special);
    this.zeroAt = this.text.indexOf("\0");
    this.specialAt = this.text.indexOf(this.special);
  }

  stopAfter(start: number): number {
    if (this.specialAt >= 0 && this.specialAt < start) this.specialAt = this.text.indexOf(this.special, start);
    const { text, zeroAt, specialAt } = this;
    const stop = text.indexOf(this.lineBreak, start);
    this.hasZero = zeroAt >= 0 && zeroAt < stop;
    this.hasSpecial = specialAt >= 0 && specialAt < stop;
    return stop;
  }
}

/** For a block of which the parser leaves little to be searched. */
export class ByteSearch implements LineSearch {
  hasZero = false;
  hasSpecial = false;

  constructor(
    private readonly block: Uint8Array,
    private readonly lineBreak: number,
    private readonly special: number,
  ) {}

  stopAfter(start: number): number {
    const { block, lineBreak, special } = this;
    this.hasZero = this.hasSpecial = false;
    let at = start;
    for (let byte = block[at]; byte !== lineBreak; byte = block[++at]) {
      if (byte === 0) this.hasZero = true;
      if (byte === special) this.hasSpecial = true;
    }
    return at;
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
