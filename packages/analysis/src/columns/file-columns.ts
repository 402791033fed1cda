import type { Column, ColumnInfo, ColumnRequest, EventFile } from "@stransverse/formats";
import { loops } from "./compiled";
import { type Formula, perChunk, perRows, shared } from "./formula";
import type { Chunk } from "./rows";
import { counting } from "./scratch";

interface Request {
  readonly place: number;
  /** One for each user of the column. They are asked once the whole job is known. */
  readonly allowsEmpty: (() => boolean)[];
  /** Whether any user of the column cannot take an infinity. */
  needsFinite: boolean;
}

type List = Extract<Column, { kind: "list" }>;

const never = (): boolean => false;

/** The offsets of a column that has one value in each event. */
export const oneEach: (chunk: Chunk) => Uint32Array = perChunk(({ length }) => {
  const { buffer, byteOffset } = counting(length + 1);
  return new Uint32Array(buffer, byteOffset, length + 1);
});

function firstUnequalLength(a: Uint32Array, b: Uint32Array): number {
  const shift = a[0] - b[0];
  for (let i = 1; i < a.length; i++) if (a[i] - b[i] !== shift) return i - 1;
  return -1;
}

/** A file's columns. It notes which are asked for, so that only those get read. */
export class FileColumns {
  private readonly byLowerCase = new Map<string, ColumnInfo[]>();
  private readonly asNumbers = new Map<string, Request>();
  private readonly asStored = new Map<string, Request>();

  constructor(private readonly file: EventFile) {
    for (const column of file.columns) {
      const key = column.name.toLowerCase();
      if (!this.byLowerCase.get(key)?.push(column)) this.byLowerCase.set(key, [column]);
    }
  }

  /** The column of that name, or the only one that differs from it in letter case alone. */
  find(name: string): ColumnInfo | undefined {
    const alike = this.byLowerCase.get(name.toLowerCase()) ?? [];
    return alike.length === 1 ? alike[0] : alike.find((column) => column.name === name);
  }

  isUsed({ name }: ColumnInfo): boolean {
    return this.asNumbers.has(name) || this.asStored.has(name);
  }

  requests(): ColumnRequest[] {
    const requests: ColumnRequest[] = [];
    for (const [name, { place }] of this.asStored) requests[place] = { name, exact: true };
    for (const [name, { place, allowsEmpty, needsFinite }] of this.asNumbers) {
      requests[place] = { name, allowEmpty: allowsEmpty.every((allows) => allows()), allowInfinite: !needsFinite };
    }
    return requests;
  }

  /** Where a batch has the column with its text and 64-bit integers intact. */
  exactPlace(column: ColumnInfo): number {
    return this.request(this.asStored, column).place;
  }

  /** The numbers as stored. The rows are events or, for a list, the objects of the chunk's events. */
  numbers(column: ColumnInfo, allowsEmpty: () => boolean = never, allowsInfinite = false): Formula {
    const request = this.request(this.asNumbers, column);
    request.allowsEmpty.push(allowsEmpty);
    request.needsFinite ||= !allowsInfinite;
    return this.numbersOf(column);
  }

  /** Where each event's values start among `numbers(column)`. */
  readonly offsets = shared((column: ColumnInfo): ((chunk: Chunk) => Uint32Array) => {
    if (column.kind !== "list") return oneEach;
    const { place } = this.request(this.asNumbers, column);
    return perChunk(({ batch, start, length, scratch }) => {
      const { offsets } = batch.columns[place] as List;
      const own = scratch.offsets(length + 1);
      own.set(offsets.subarray(start, start + length + 1));
      if (offsets.length <= start + length || loops.countFromZero(own) < 0) throw this.malformed(column);
      return own;
    });
  });

  /** Gives the first event in which two lists differ in length, or −1. */
  firstUnequal(one: ColumnInfo, other: ColumnInfo): (chunk: Chunk) => number {
    if (one.kind !== "list" || one === other) return () => -1;
    const places = [one, other].map((column) => this.request(this.asNumbers, column).place);
    return ({ batch, start, length }) => {
      const [a, b] = places.map((place) => (batch.columns[place] as List).offsets);
      return a === b ? -1 : firstUnequalLength(a.subarray(start, start + length + 1), b.subarray(start));
    };
  }

  private readonly numbersOf = shared((info: ColumnInfo): Formula => {
    const { place } = this.request(this.asNumbers, info);
    const stored = perChunk(({ batch, start, length, scratch }) => {
      const column = batch.columns[place];
      const [from, to] = [start, start + length].map((i) => (column.kind === "list" ? column.offsets[i] : i));
      if (!(from <= to && to <= column.values.length)) throw this.malformed(info);
      return scratch.nearby((column.values as Float64Array).subarray(from, to));
    });
    return perRows((rows) => rows.take(stored(rows.chunk)));
  });

  /** Our readers give no such batch, but a caller's own may, and compiled loops would read on past its end. */
  private malformed({ name }: ColumnInfo): Error {
    return new Error(`${this.file.name}: in a batch, ${name} has too few values, or offsets that are out of order.`);
  }

  private request(requests: Map<string, Request>, { name, unreadable }: ColumnInfo): Request {
    if (unreadable) throw new Error(`${this.file.name}: cannot read ${name}: ${unreadable}`);
    if (!requests.has(name))
      requests.set(name, { place: this.asNumbers.size + this.asStored.size, allowsEmpty: [], needsFinite: false });
    return requests.get(name) as Request;
  }
}
