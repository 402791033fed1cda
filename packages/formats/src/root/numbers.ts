import type { ArrayType } from "../bytes/buffers";
import { bytesOf, check } from "../bytes/ranges";
import { widenFloats } from "./big-endian";

/** A type of number as ROOT stores it: big-endian, at any alignment. */
export interface NumberType {
  readonly size: number;
  /** Decodes `count` numbers that lie `stride` bytes apart from `start` on, into `output` from `at` on. */
  readonly copy: (view: DataView, start: number, stride: number, count: number, output: Numbers, at: number) => void;
  readonly array: ArrayType<Numbers>;
}

export type Numbers = Float64Array | BigInt64Array | BigUint64Array;

/** For the rarer types. The engine compiles this one loop for all of them, and so less tightly. */
export function numberType(
  size: number,
  get: (view: DataView, at: number) => number | bigint,
  array: ArrayType<Numbers> = Float64Array,
): NumberType {
  const copy: NumberType["copy"] = (view, start, stride, count, output, at) => {
    for (let i = 0; i < count; i++) output[at + i] = get(view, start + i * stride);
  };
  return { size, copy, array };
}

/** Fewer floats are read sooner one by one. */
const FEWEST_IN_BULK = 256;

export const float32: NumberType = {
  size: 4,
  array: Float64Array,
  copy(view, start, stride, count, output, at) {
    if (stride === 4 && count >= FEWEST_IN_BULK) {
      check(start >= 0 && start + 4 * count <= view.byteLength, "the values overrun their basket");
      if (widenFloats(bytesOf(view).subarray(start), (output as Float64Array).subarray(at, at + count))) return;
    }
    for (let i = 0; i < count; i++) output[at + i] = view.getFloat32(start + i * stride);
  },
};
const float64: NumberType = {
  size: 8,
  array: Float64Array,
  copy(view, start, stride, count, output, at) {
    for (let i = 0; i < count; i++) output[at + i] = view.getFloat64(start + i * stride);
  },
};
const bool = numberType(1, (view, at) => (view.getUint8(at) ? 1 : 0));
const int8 = numberType(1, (view, at) => view.getInt8(at));
const uint8 = numberType(1, (view, at) => view.getUint8(at));
const int16 = numberType(2, (view, at) => view.getInt16(at));
const uint16 = numberType(2, (view, at) => view.getUint16(at));
const int32 = numberType(4, (view, at) => view.getInt32(at));
const uint32 = numberType(4, (view, at) => view.getUint32(at));
const int64 = numberType(8, (view, at) => view.getBigInt64(at), BigInt64Array);
const uint64 = numberType(8, (view, at) => view.getBigUint64(at), BigUint64Array);

/** Each type with its leaf classes, its codes in class descriptions, and its names in C++. */
const TYPES: readonly { type: NumberType; leaves: string[]; unsigned?: boolean; codes: number[]; names: string[] }[] = [
  { type: float32, leaves: ["TLeafF"], codes: [5], names: ["float", "Float_t"] },
  { type: float64, leaves: ["TLeafD"], codes: [8], names: ["double", "Double_t"] },
  { type: bool, leaves: ["TLeafO"], codes: [18], names: ["bool", "Bool_t"] },
  { type: int8, leaves: ["TLeafB"], unsigned: false, codes: [1], names: ["char", "Char_t"] },
  { type: uint8, leaves: ["TLeafB"], unsigned: true, codes: [11], names: ["unsigned char", "UChar_t"] },
  { type: int16, leaves: ["TLeafS"], unsigned: false, codes: [2], names: ["short", "Short_t"] },
  { type: uint16, leaves: ["TLeafS"], unsigned: true, codes: [12], names: ["unsigned short", "UShort_t"] },
  { type: int32, leaves: ["TLeafI"], unsigned: false, codes: [3, 6], names: ["int", "Int_t"] },
  { type: uint32, leaves: ["TLeafI"], unsigned: true, codes: [13], names: ["unsigned int", "UInt_t"] },
  {
    type: int64,
    leaves: ["TLeafL", "TLeafG"],
    unsigned: false,
    codes: [4, 16],
    names: ["long", "long long", "Long64_t"],
  },
  {
    type: uint64,
    leaves: ["TLeafL", "TLeafG"],
    unsigned: true,
    codes: [14, 17],
    names: ["unsigned long", "unsigned long long", "ULong64_t"],
  },
];

export function typeOfLeaf(leafClass: string, isUnsigned: boolean): NumberType | undefined {
  return TYPES.find(({ leaves, unsigned = isUnsigned }) => leaves.includes(leafClass) && unsigned === isUnsigned)?.type;
}

export function typeOfCode(code: number): NumberType | undefined {
  return TYPES.find(({ codes }) => codes.includes(code))?.type;
}

export function typeNamed(name: string): NumberType | undefined {
  return TYPES.find(({ names }) => names.includes(name))?.type;
}

export function isInt64(type: NumberType): boolean {
  return type === int64 || type === uint64;
}
