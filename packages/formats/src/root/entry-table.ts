import { bytesOf, check } from "../bytes/ranges";
import { addToIntegers } from "./big-endian";

const OUT_OF_ORDER = "the table of entries is out of order";

/** Where each entry of a basket begins. It is read as it is needed, in one pass, since it is as long as many a column. */
export class EntryTable {
  readonly entries: number;

  /**
   * `places` has a big-endian integer for each entry, counted from the start of the key.
   * ROOT stores a 0 after them, and uproot the `closing` place at which the last entry ends.
   */
  constructor(
    private readonly places: DataView,
    private readonly keyBytes: number,
    readonly dataBytes: number,
    readonly closing: number = 0,
  ) {
    this.entries = places.byteLength >> 2;
    check(this.startOf(0) === 0, OUT_OF_ORDER);
  }

  static of(places: readonly number[], keyBytes: number, dataBytes: number): EntryTable {
    const view = new DataView(new ArrayBuffer(4 * places.length));
    places.forEach((place, i) => view.setInt32(4 * i, place));
    return new EntryTable(view, keyBytes, dataBytes);
  }

  /** Writes the places as a basket would store them whose key has another length. */
  restate(keyBytes: number, out: Uint8Array): void {
    addToIntegers(bytesOf(this.places), keyBytes - this.keyBytes, out);
  }

  /** The entry's first byte among the basket's data. The entry after the last starts at their end. */
  startOf(entry: number): number {
    const start = entry < this.entries ? this.places.getInt32(4 * entry) - this.keyBytes : this.dataBytes;
    check(start >= 0 && start <= this.dataBytes, OUT_OF_ORDER);
    return start;
  }

  /**
   * Fills `out` with the starts of the entries from `first` on, counted from the byte `origin` in units of 2^`shift`
   * bytes. Returns whether all are whole numbers.
   */
  readStarts(first: number, origin: number, shift: number, out: Int32Array): boolean {
    const { places } = this;
    const last = out.length - 1;
    const zero = origin + this.keyBytes;
    const end = this.startOf(first + last) - origin;
    let [previous, signs, bits] = [this.startOf(first) - origin, 0, end];
    let i = 0;
    // Two at a time, since the engine checks the view and the array again on every turn of a loop.
    for (let at = 4 * first; i + 1 < last; i += 2, at = (at + 8) | 0) {
      const a = (places.getInt32(at) - zero) | 0;
      const b = (places.getInt32((at + 4) | 0) - zero) | 0;
      signs |= a | b | ((a - previous) | 0) | ((b - a) | 0);
      bits |= a | (previous = b);
      out[i] = a >> shift;
      out[i + 1] = b >> shift;
    }
    if (i < last) {
      const start = this.startOf(first + i) - origin;
      signs |= start - previous;
      bits |= previous = start;
      out[i] = start >> shift;
    }
    check(signs >= 0 && previous <= end, OUT_OF_ORDER);
    out[last] = end >> shift;
    return bits % (1 << shift) === 0;
  }
}
