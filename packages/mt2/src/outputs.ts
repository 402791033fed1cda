// The arrays that batch functions write to: the caller's, checked before anything is written, or else new ones.
import { type NamedColumn, commonLength, isTypedArray } from "./columns";
import { describe, isRecord, refuseUnknownKeys } from "./inputs";

type Output = Float64Array | Uint8Array;

interface OutputType<Out extends Output> {
  readonly name: string;
  new (length: number): Out;
}

export function readOutput<Out extends Output>(
  options: { readonly out?: Out },
  type: OutputType<Out>,
  columns: readonly NamedColumn[],
): Out {
  const out = readOutOption(options);
  return out === undefined ? new type(commonLength(columns)) : checkOutput("out", out, type, columns);
}

/** For a function with several results, of which the caller's `out` names at least one. */
export function readOutputs<Outputs extends { [Name in keyof Outputs]: Output }>(
  options: { readonly out?: Partial<Outputs> },
  types: { readonly [Name in keyof Outputs]: OutputType<Outputs[Name]> },
  columns: readonly NamedColumn[],
): Partial<Outputs> {
  const out = readOutOption(options);
  const names = Object.keys(types) as (keyof Outputs & string)[];
  if (out === undefined) {
    return Object.fromEntries(names.map((name) => [name, new types[name](commonLength(columns))])) as Partial<Outputs>;
  }
  if (!isRecord(out as unknown)) {
    throw new TypeError(`out must be an object { ${names.join(", ")} }, but is ${describe(out)}.`);
  }
  refuseUnknownKeys(out, names, "part of out");
  const given = names.filter((name) => out[name] !== undefined);
  if (given.length === 0) throw new TypeError(`out needs at least one of ${names.join(", ")}.`);
  given.forEach((name, k) => {
    const array = checkOutput(`out.${name}`, out[name]!, types[name], columns);
    const twin = given.slice(0, k).find((other) => overlaps(out[other]!, array));
    if (twin) throw new RangeError(`out.${name} overlaps out.${twin}, so one would overwrite the other.`);
  });
  return out;
}

function readOutOption<Out>(options: { readonly out?: Out }): Out | undefined {
  if (!isRecord(options))
    throw new TypeError(`The options must be an object such as { out }, but are ${describe(options)}.`);
  refuseUnknownKeys(options, ["out"], "option");
  return options.out;
}

function checkOutput<Out extends Output>(
  name: string,
  out: Out,
  type: OutputType<Out>,
  columns: readonly NamedColumn[],
): Out {
  const length = commonLength(columns);
  if (!isTypedArray(out, type.name)) throw new TypeError(`${name} must be a ${type.name}, but is ${describe(out)}.`);
  if (out.length !== length)
    throw new RangeError(`${name} has room for ${out.length} results, but there are ${length} events.`);
  const overwritten = columns.find(({ values }) => ArrayBuffer.isView(values) && overlapsShifted(values, out));
  if (overwritten)
    throw new RangeError(`${name} overlaps ${overwritten.name}, which would be overwritten before it is read.`);
  return out;
}

/** Writing over a column in place is safe; any other overlap is not. */
function overlapsShifted(a: ArrayBufferView, b: ArrayBufferView): boolean {
  return overlaps(a, b) && (a.byteOffset !== b.byteOffset || a.byteLength !== b.byteLength);
}

function overlaps(a: ArrayBufferView, b: ArrayBufferView): boolean {
  return (
    a.buffer === b.buffer && a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength
  );
}

/** Copies the first `count` values of a kernel's buffer to their place in `out`, if the caller wants them. */
export function deliver(buffer: Float64Array, count: number, out: Output | undefined, start: number): void {
  out?.set(buffer.subarray(0, count), start);
}
