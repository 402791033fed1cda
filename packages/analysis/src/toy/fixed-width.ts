// Numbers as C's "% .10e" writes them: eleven significant digits, as generators commonly do. They go straight into
// bytes, four characters at a time, since making a string of each is many times slower.

export const NUMBER_WIDTH = 17;
const DECIMALS = 10;
/** In units of the last digit: more than the rounding of the multiplication that brings the decimals before the point. */
const SCALING_ERROR = 2 ** -14;

/** The exponents for which that takes an exact power of ten, from 1e22 down to 1. */
const enum Exponent {
  Least = -12,
  Count = 23,
}

const enum Sign {
  Space = 0x20,
  Minus = 0x2d,
}

export function asciiBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Texts of four characters, each as a little-endian word. */
function words(length: number, text: (index: number) => string): Int32Array {
  const view = new DataView(asciiBytes(Array.from({ length }, (_, i) => text(i)).join("")).buffer);
  return Int32Array.from({ length }, (_, i) => view.getInt32(4 * i, true));
}

function exponentText(exponent: number): string {
  return `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** Where the exponent has three digits, the last decimal makes room for it. */
function fixedWidth(value: number): string {
  const [mantissa, exponent] = Math.abs(value).toExponential(DECIMALS).split("e");
  const ending = exponentText(Number(exponent));
  return `${value < 0 ? "-" : " "}${mantissa.slice(0, NUMBER_WIDTH - 1 - ending.length)}${ending}`;
}

/** Gathers numbers and writes them in one loop. Its tables take a few milliseconds to make. */
export class NumberWriter {
  private readonly leads = words(1000, (i) => (i / 100).toFixed(2));
  private readonly quartets = words(10_000, (i) => String(i).padStart(4, "0"));
  private readonly exponents = words(Exponent.Count, (i) => exponentText(Exponent.Least + i));
  private readonly scales = new Float64Array(Exponent.Count).map((_, i) =>
    Number(`1e${DECIMALS - Exponent.Least - i}`),
  );
  private readonly values: Float64Array;
  private readonly bits: DataView;
  private readonly places: Int32Array;
  private count = 0;

  constructor(capacity: number) {
    this.values = new Float64Array(capacity);
    this.bits = new DataView(this.values.buffer);
    this.places = new Int32Array(capacity);
  }

  add(place: number, value: number): void {
    this.places[this.count] = place;
    this.values[this.count++] = value;
  }

  /**
   * Writes the numbers added since the last call, each at its place after `start`. Gives whether the text would be
   * the same for values that differ from them by up to `error`.
   */
  write(view: DataView, start: number, error: number): boolean {
    const { leads, quartets, exponents, scales, values, bits, places, count } = this;
    // Just below a power of ten the exponent would be another.
    const leastDigits = error === 0 ? 0 : 1e10 + 1;
    const mostOff = 0.5 - SCALING_ERROR;
    let certain = true;
    for (let k = 0; k < count; k++) {
      const size = Math.abs(values[k]);
      const at = start + places[k];
      const binaryExponent = ((bits.getInt32(8 * k + 4, true) >> 20) & 0x7ff) - 1023;
      // 1233/4096 is log₁₀ 2, so the binary exponent gives the decimal one or one less. Zero has the exponent 0.
      let index = (size === 0 ? 0 : Math.imul(binaryExponent, 1233) >> 12) - Exponent.Least;
      if (index >= 0 && index < Exponent.Count - 1) {
        index += +(size * scales[index] >= 1e11);
        const scaled = size * scales[index];
        const raised = scaled + 0.5;
        const digits = Math.floor(raised);
        if (digits < 1e11 && digits >= leastDigits && Math.abs(scaled - digits) + error * scales[index] < mostOff) {
          // The fraction keeps these rounded products clear of whole numbers. Integers wrap around, which cancels.
          const threeDigits = (raised * 1e-8) | 0;
          const sevenDigits = (raised * 1e-4) | 0;
          // All is looked up first: after a store through a view, the engine checks each table anew.
          const first = leads[threeDigits];
          const second = quartets[(sevenDigits - Math.imul(1e4, threeDigits)) | 0];
          const third = quartets[((raised | 0) - Math.imul(1e4, sevenDigits)) | 0];
          const last = exponents[index];
          view.setUint8(at, Sign.Space + Math.imul(+(values[k] < 0), Sign.Minus - Sign.Space));
          view.setInt32(at + 1, first, true);
          view.setInt32(at + 5, second, true);
          view.setInt32(at + 9, third, true);
          view.setInt32(at + 13, last, true);
          continue;
        }
      }
      certain = false;
      new Uint8Array(view.buffer, view.byteOffset).set(asciiBytes(fixedWidth(values[k])), at);
    }
    this.count = 0;
    return certain;
  }
}
