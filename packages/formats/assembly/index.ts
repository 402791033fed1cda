// AssemblyScript for the loops that JavaScript runs several times slower. src/bytes/compiled.ts loads it.
export { addToIntegers, widenFloats } from "./big-endian";
export { writeRows } from "./rows";
export { writeNumber } from "./shortest-digits";

/** Where the memory begins that callers may use. */
export function firstFreeByte(): usize {
  return (__heap_base + 15) & ~15;
}
