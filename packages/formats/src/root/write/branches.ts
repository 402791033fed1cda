import { viewOf } from "../../bytes/ranges";
import type { RootObject } from "./objects";
import { Output } from "./output";

export type RootNumbers =
  | Float32Array
  | Float64Array
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;

/** What a branch says of itself, apart from its baskets. */
export type BranchShape = RootObject & { readonly fName: string; readonly fLeaves: readonly RootObject[] };

/** A run of one branch's entries, serialised. */
export interface Entries {
  readonly count: number;
  readonly data: Uint8Array;
  /** Where each begins in `data`, and where the last ends. Absent if all have one size. */
  readonly places?: ArrayLike<number>;
}

/** The letter of the leaf class and the C++ name for each kind of array, signed or not. */
const TYPES: Readonly<Record<string, readonly [string, string]>> = {
  Float32: ["F", "float"],
  Float64: ["D", "double"],
  Int8: ["B", "char"],
  Int16: ["S", "short"],
  Int32: ["I", "int"],
  BigInt64: ["L", "long"],
};
/** The version that a std::vector has as a class, and the one before each of them in a basket. */
const VECTOR_CLASS_VERSION = 6;
const VECTOR_VERSION = 9;
/** The entries that ROOT first makes room for when their sizes vary. Zero would say that they do not. */
const VARYING_ENTRIES = 1000;

function typeOf(values: RootNumbers): { letter: string; cppName: string; unsigned: boolean } {
  const arrayName = values[Symbol.toStringTag];
  const [letter, name] = TYPES[arrayName.replace("Uint", "Int").replace("Array", "")];
  const unsigned = arrayName.includes("Uint");
  return { letter, cppName: unsigned ? `unsigned ${name}` : name, unsigned };
}

/** A number of the type of `model` for each entry, or as many as the leaf `counter` says. */
export function numberShape(fName: string, model: RootNumbers, counter?: RootObject): BranchShape {
  const { letter, unsigned } = typeOf(model);
  const fTitle = counter ? `${fName}[${counter.fName}]` : fName;
  const type = { className: `TLeaf${letter}`, fLenType: model.BYTES_PER_ELEMENT, fIsUnsigned: unsigned };
  return {
    className: "TBranch",
    fName,
    fTitle: `${fTitle}/${unsigned ? letter.toLowerCase() : letter}`,
    fEntryOffsetLen: counter ? VARYING_ENTRIES : 0,
    fLeaves: [{ ...type, fName, fTitle, fLeafCount: counter }],
  };
}

/** ROOT reads each text into room for `longest` bytes. */
export function textShape(fName: string, longest: number): BranchShape {
  const leaf = { className: "TLeafC", fName, fTitle: fName, fLenType: 1, fLen: longest, fMaximum: longest };
  return { className: "TBranch", fName, fTitle: `${fName}/C`, fEntryOffsetLen: VARYING_ENTRIES, fLeaves: [leaf] };
}

/** A whole object of a standard container for each entry. */
export function containerShape(fName: string, fClassName: string): BranchShape {
  // The checksum of a class without members is that of its name.
  const fCheckSum = [...fClassName].reduce((sum, letter) => (3 * sum + letter.charCodeAt(0)) >>> 0, 0);
  const leaf = { className: "TLeafElement", fName, fTitle: fName };
  const contents = { fClassName, fCheckSum, fClassVersion: VECTOR_CLASS_VERSION, fEntryOffsetLen: VARYING_ENTRIES };
  return { className: "TBranchElement", fName, fTitle: fName, fLeaves: [leaf], ...contents };
}

export function vectorShape(name: string, model: RootNumbers): BranchShape {
  return containerShape(name, `vector<${typeOf(model).cppName}>`);
}

export function numberEntries(values: RootNumbers): Entries {
  const size = values.BYTES_PER_ELEMENT;
  const native = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  if (size < 4) return { count: values.length, data: native.map((_, at) => native[at ^ (size - 1)]) };
  const data = new Uint8Array(native.length);
  const [from, to, otherHalf] = [viewOf(native), viewOf(data), size - 4];
  for (let at = 0; at < data.length; at += 4) to.setInt32(at, from.getInt32(at ^ otherHalf, true));
  return { count: values.length, data };
}

function varyingEntries(count: number, write: (out: Output, entry: number) => void): Required<Entries> {
  const out = new Output();
  const places = new Uint32Array(count + 1);
  for (let entry = 0; entry < count; entry++) {
    write(out, entry);
    places[entry + 1] = out.length;
  }
  return { count, data: out.bytes(), places };
}

export function textEntries(texts: readonly string[]): Required<Entries> {
  return varyingEntries(texts.length, (out, entry) => out.text(texts[entry]));
}

export function vectorEntries(offsets: Uint32Array, values: RootNumbers): Entries {
  const [{ data }, size] = [numberEntries(values), values.BYTES_PER_ELEMENT];
  return varyingEntries(offsets.length - 1, (out, entry) => {
    const [start, end] = [offsets[entry], offsets[entry + 1]];
    out.versioned(VECTOR_VERSION, () => out.int32(end - start).raw(data.subarray(size * start, size * end)));
  });
}
