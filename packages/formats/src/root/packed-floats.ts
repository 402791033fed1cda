// Float16_t and Double32_t, whose form on disk is set by a range in their title, as in "[0,2pi,12]".
import { type NumberType, float32, numberType } from "./numbers";

/** The name of each, its leaf class and its code in class descriptions. */
const SPELLINGS: Readonly<Record<string, "float" | "double" | undefined>> = {
  ...{ Float16_t: "float", TLeafF16: "float", 19: "float" },
  ...{ Double32_t: "double", TLeafD32: "double", 9: "double" },
};

/** The least value, the greatest, and perhaps a number of bits. Brackets without a comma give an array's length. */
const RANGE = /\[([^[\],]*),([^[\],]*)(?:,([^[\]]*))?\]/;
/** The only multiples of π that ROOT knows, in the order in which it looks for them. */
const MULTIPLES_OF_PI = Object.entries({ "2pi": 2, "2*pi": 2, twopi: 2, "pi/2": 0.5, "pi/4": 0.25, pi: 1 });
/** Two bytes hold a sign and a bit to spare beside it. */
const MAX_MANTISSA_BITS = 14;
const FLOAT16_MANTISSA_BITS = 12;

/** Undefined for any other type, and for a range that is empty but not [0,0]. */
export function packedType(spelling: string | number, title: string): NumberType | undefined {
  const precision = SPELLINGS[spelling];
  if (precision !== "float" && precision !== "double") return undefined;
  const [, low = "0", high = "0", width = ""] = RANGE.exec(title) ?? [];
  const [min, max, stated] = [bound(low), bound(high), parseInt(width)];
  const bits = stated >= 2 && stated <= 32 ? stated : 32;
  if (min < max) return scaled(min, Math.min(2 ** bits, 2 ** 32 - 1) / (max - min), precision === "float");
  if (bits <= MAX_MANTISSA_BITS) return truncated(bits);
  if (min !== 0) return undefined;
  return precision === "float" ? truncated(FLOAT16_MANTISSA_BITS) : float32;
}

function bound(text: string): number {
  const compact = text.toLowerCase().replaceAll(" ", "");
  const multiple = MULTIPLES_OF_PI.find(([spelling]) => compact.includes(spelling))?.[1];
  return multiple ? (compact.includes("-") ? -multiple : multiple) * Math.PI : parseFloat(compact) || 0;
}

/** A count of steps up from the least value. */
function scaled(min: number, stepsPerUnit: number, isFloat: boolean): NumberType {
  return numberType(4, (view, at) => {
    const value = view.getUint32(at) / stepsPerUnit + min;
    return isFloat ? Math.fround(value) : value;
  });
}

/** A float's exponent in one byte, then its sign and the leading bits of its mantissa in two. */
function truncated(bits: number): NumberType {
  const word = new Int32Array(1);
  const float = new Float32Array(word.buffer);
  const sign = 1 << (bits + 1);
  return numberType(3, (view, at) => {
    const mantissa = view.getUint16(at + 1);
    word[0] = (view.getUint8(at) << 23) | ((mantissa & (sign - 1)) << (23 - bits));
    return mantissa & sign ? -float[0] : float[0];
  });
}
