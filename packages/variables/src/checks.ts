import { FOUR_VECTOR, type FourVectorLists, record } from "./columns";

type Column = Float64Array | Float32Array | Uint32Array | Uint8Array | readonly number[];

/** By tag, because `instanceof` fails on arrays from another realm. */
function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** A misspelt optional input would otherwise take its default, and give a wrong number without a word. */
export function checkKeys(name: string, object: unknown, known: readonly string[]): void {
  if (typeOf(object) !== "Object") {
    throw new TypeError(`The ${name} must be an object { ${known.join(", ")} }, not of type ${typeOf(object)}.`);
  }
  const unknown = Object.keys(object as object).find((key) => !known.includes(key));
  if (unknown) throw new TypeError(`The ${name} have an unknown key "${unknown}". Expected: ${known.join(", ")}.`);
}

export function checkNumber(value: unknown, name: string, part: string): number {
  if (typeof value !== "number") throw new TypeError(`${name}${part} must be of type Number, not ${typeOf(value)}.`);
  return value;
}

/** Checks the columns of one call, all before any result is written. */
export class ColumnChecks {
  private readonly counts = new Map<"events" | "objects", { name: string; length: number }>();
  private readonly taken: { name: string; buffer: ArrayBufferLike; start: number; end: number }[] = [];

  /** The number of events. Single numbers alone make one. */
  get length(): number {
    return this.counts.get("events")?.length ?? 1;
  }

  column(name: string, values: unknown, types = ["Float64Array"], per: "events" | "objects" = "events"): void {
    this.note(name, values, types);
    if (typeof values !== "number") this.count(name, (values as Column).length, per);
  }

  columns(name: string, object: unknown, keys: readonly string[], per?: "objects"): void {
    for (const key of keys) {
      this.column(`${name}.${key}`, (object as Record<string, unknown> | undefined)?.[key], undefined, per);
    }
  }

  /** Checks offsets into columns that have been checked. */
  offsets(name: string, offsets: Uint32Array): void {
    this.note(name, offsets, ["Uint32Array"]);
    if (offsets.length === 0) throw new RangeError(`${name} is empty. It needs one value more than there are events.`);
    this.count(name, offsets.length - 1, "events");
    const objects = this.counts.get("objects")?.length ?? 0;
    for (let i = offsets.length - 1, limit = objects; i >= 0; limit = offsets[i--]) {
      if (offsets[i] > limit) {
        throw new RangeError(`${name}[${i}] is ${offsets[i]}. Offsets must not fall, nor pass the ${objects} objects.`);
      }
    }
  }

  lists(name: string, lists: FourVectorLists): void {
    this.counts.delete("objects");
    this.columns(name, lists, FOUR_VECTOR, "objects");
    this.offsets(`${name}.offsets`, lists.offsets);
  }

  /** Checks a column for results. The inputs must have been checked before. */
  output(name: string, values: Float64Array | Uint8Array, type = "Float64Array", per?: "objects"): void {
    this.column(name, values, [type], per);
    const own = this.taken[this.taken.length - 1];
    const other = this.taken.find(
      (x) => x !== own && x.buffer === own.buffer && x.start < own.end && own.start < x.end,
    );
    if (other) throw new RangeError(`${name} overlaps ${other.name}, which would be overwritten.`);
  }

  /** The caller's columns for results, checked, or new ones if there is no `out`. */
  outputs<Key extends string>(
    name: string,
    keys: readonly Key[],
    out: unknown,
    columns: Record<Key, Float64Array> | undefined,
  ): Record<Key, Float64Array> {
    if (out === undefined) return record(keys, () => new Float64Array(this.length));
    for (const key of keys) this.output(`${name}.${key}`, columns?.[key] as Float64Array);
    return columns as Record<Key, Float64Array>;
  }

  private note(name: string, values: unknown, types: readonly string[]): void {
    const type = typeOf(values);
    if (!types.includes(type)) throw new TypeError(`${name} must be of type ${types.join(" or ")}, not ${type}.`);
    if (ArrayBuffer.isView(values)) {
      const { buffer, byteOffset, byteLength } = values;
      this.taken.push({ name, buffer, start: byteOffset, end: byteOffset + byteLength });
    } else if (Array.isArray(values)) {
      const bad = values.findIndex((value) => typeof value !== "number");
      if (bad >= 0) throw new TypeError(`${name}[${bad}] must be of type Number, not ${typeOf(values[bad])}.`);
    }
  }

  private count(name: string, length: number, per: "events" | "objects"): void {
    const first = this.counts.get(per);
    if (!first) this.counts.set(per, { name, length });
    else if (first.length !== length) {
      throw new RangeError(`${name} has ${length} ${per}, but ${first.name} has ${first.length}.`);
    }
  }
}
