// Numbers as C's "% .10e" writes them: eleven significant digits, as generators commonly do. They go straight into
// bytes, four characters at a time, since making a string of each is many times slower.

export const NUMBER_WIDTH = 17;
const DECIMALS = 10;
/** The exponents for which an exact power of ten, from 1e22 down to 1, brings the decimals before the point. */
const MIN_EXPONENT = -12;
const EXPONENT_COUNT = 23;
/** In units of the last digit: more than the rounding of that multiplication. */
const SCALING_ERROR = 2 ** -14;
const SPACE = 0x20;
const MINUS = 0x2d;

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

/** Its tables take a few milliseconds to make. */
export class NumberWriter {
  private readonly leads = words(1000, (i) => (i / 100).toFixed(2));
  private readonly quartets = words(10_000, (i) => String(i).padStart(4, "0"));
  private readonly exponents = words(EXPONENT_COUNT, (i) => exponentText(MIN_EXPONENT + i));
  private readonly scales = new Float64Array(EXPONENT_COUNT).map((_, i) => Number(`1e${DECIMALS - MIN_EXPONENT - i}`));
  private readonly bits = new DataView(new ArrayBuffer(8));

  /**
   * Writes `count` values, each `NUMBER_WIDTH` + 1 bytes after the one before. Gives whether the text would be
   * the same for values that differ from these by up to `error`.
   */
  write(view: DataView, start: number, values: Float64Array, count: number, error: number): boolean {
    const { leads, quartets, exponents, scales, bits } = this;
    let certain = true;
    for (let k = 0, at = start; k < count; k++, at += NUMBER_WIDTH + 1) {
      const size = Math.abs(values[k]);
      bits.setFloat64(0, size, true);
      // 1233/4096 is log₁₀ 2, so the binary exponent gives the decimal one or one less. Zero has the exponent 0.
      let index = (size === 0 ? 0 : (((bits.getInt32(4, true) >> 20) - 1023) * 1233) >> 12) - MIN_EXPONENT;
      if (index >= 0 && index < EXPONENT_COUNT - 1) {
        index += +(size * scales[index] >= 1e11);
        const scaled = size * scales[index];
        const digits = Math.floor(scaled + 0.5);
        const keepsExponent = digits < 1e11 && (error === 0 || digits > 1e10);
        if (keepsExponent && Math.abs(scaled - digits) + error * scales[index] < 0.5 - SCALING_ERROR) {
          const lead = (digits / 1e8) | 0;
          const rest = (digits - 1e8 * lead) | 0;
          const middle = (rest / 1e4) | 0;
          view.setUint8(at, SPACE + +(values[k] < 0) * (MINUS - SPACE));
          view.setInt32(at + 1, leads[lead], true);
          view.setInt32(at + 5, quartets[middle], true);
          view.setInt32(at + 9, quartets[rest - 1e4 * middle], true);
          view.setInt32(at + 13, exponents[index], true);
          continue;
        }
      }
      certain = false;
      new Uint8Array(view.buffer, view.byteOffset).set(asciiBytes(fixedWidth(values[k])), at);
    }
    return certain;
  }
}
