import type { DataReader } from "hyparquet/src/types.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import { check } from "../bytes/ranges";

/**
 * Decodes `count` levels or dictionary indices of `width` bits from a mix of repeated and bit-packed runs.
 * hyparquet's version trusts the runs' lengths, so that one damaged byte can exhaust the memory.
 */
export function readRuns(reader: DataReader, width: number, count: number): Int32Array {
  check(width < 32, `indices have ${width} bits`);
  const output = new Int32Array(count);
  for (let at = 0; at < count && width > 0;) {
    const header = readVarInt(reader);
    const packed = (header & 1) === 1;
    const end = Math.min(count, at + (header >>> 1) * (packed ? 8 : 1));
    if (packed) unpack(reader, width, output.subarray(at, end));
    else output.fill(readRepeated(reader, width), at, end);
    at = end;
  }
  return output;
}

function readRepeated(reader: DataReader, width: number): number {
  let value = 0;
  for (let bit = 0; bit < width; bit += 8) value |= reader.view.getUint8(reader.offset++) << bit;
  return value;
}

function unpack(reader: DataReader, width: number, output: Int32Array): void {
  const mask = (2 ** width - 1) | 0;
  let { offset } = reader;
  // The bits of the last byte that are not yet used, and how many they are.
  let [spare, spareBits] = [0, 0];
  for (let i = 0; i < output.length; i++) {
    let value = spare;
    let used = width;
    for (let bits = spareBits; bits < width; bits += 8) {
      spare = reader.view.getUint8(offset++);
      value |= spare << bits;
      used = width - bits;
      spareBits = 8;
    }
    output[i] = value & mask;
    spare >>= used;
    spareBits -= used;
  }
  reader.offset = offset;
}
