import { InputError } from "../input-error";
import { Ascii } from "../text/ascii";
import { encodingFault, storeCell } from "../text/cell-value";
import type { Collector } from "../text/collector";
import type { ColumnBuilder } from "../text/column-builder";
import { argumentNames, type LineParser, type TextFormat } from "../text/format";
import type { Head } from "../text/head";
import { CODE_FENCE, type Line } from "../text/line";
import { shown } from "../text/number-text";
import { isObject, parseExactly, parseQuickly } from "./parse";
import { asCell, type JsonColumn, jsonColumns, valueAt } from "./schema";
import { type Target, Template } from "./template";

/** Where lines differ in more than their numbers, trying a template only adds to the time. */
const PATIENCE = 8;

export function jsonLinesFormat(head: Head): TextFormat | undefined {
  const content = head.content.filter(({ line }) => !isIgnored(line));
  const [first] = content;
  if (!first || !/^(?:\{\s*(?:["'}]|$)|\[\s*(?:[[{\d-]|$))/.test(first.text)) return undefined;
  const values = content.map(({ text }) => parseExactly(text));
  const [start] = values;
  const names =
    Array.isArray(start) && start.every((value) => typeof value !== "object") ? argumentNames(start.length) : undefined;
  const records = names
    ? values.filter(Array.isArray).map((row) => Object.fromEntries(names.map((name, i) => [name, asScalar(row[i])])))
    : values.filter(isObject);
  if (records.length === 0 || /^(?:\{|\[(?:\s*\{.*)?)$/.test(first.text)) {
    throw new InputError(
      `${head.name}, line ${first.line.number}: this is no event in valid JSON, which is an object or an array of eight or ten numbers.`,
    );
  }
  const schema = jsonColumns(head.name, records, head.whole);
  const columns = names ? schema.columns.map((column, i) => ({ ...column, path: [String(i)] })) : schema.columns;
  const notes = [
    ...(names ? [`there are no keys, so the numbers are taken as ${names.join(", ")}.`] : []),
    ...schema.alwaysEmpty.map(
      (name) =>
        `${name} is empty in the first ${records.length} events, so any objects in it have no columns. Move an event that has one to the top.`,
    ),
  ];
  return {
    format: "jsonl",
    columns: columns.map((column) => column.info),
    notes: notes.map((note) => `${head.name}: ${note}`),
    startsEvent: () => true,
    parser: (out) => new JsonLinesParser(out, columns, names?.length),
  };
}

function isIgnored(line: Line): boolean {
  const at = line.skipBlanks();
  return at === line.end || line.bytes[at] === Ascii.Hash || line.hasAt(at, "//") || line.hasAt(at, CODE_FENCE);
}

function asScalar(value: unknown): unknown {
  return typeof value === "object" ? null : value;
}

class JsonLinesParser implements LineParser {
  private readonly targets: readonly Target[];
  private template?: Template;
  /** How many more lines may fail to fit the template. Each that fits adds one. */
  private patience = PATIENCE;

  constructor(
    private readonly out: Collector,
    columns: readonly JsonColumn[],
    /** Set if each line is an array. */
    private readonly arrayLength?: number,
  ) {
    this.targets = columns.flatMap((column) => out.column(column.info.name).map((builder) => ({ ...column, builder })));
  }

  line(line: Line): void {
    if (isIgnored(line)) return;
    const at = line.skipBlanks();
    if (!line.terminated && parseQuickly(line.text(at)) === undefined) {
      this.out.fail(line.number, "the file ends in a line that is not valid JSON. It is truncated.");
    }
    const fault = this.out.wanted ? this.readEvent(line, at) : undefined;
    if (fault !== undefined) this.out.spoil({ number: line.number, terminated: true }, fault);
    this.out.endEvent();
  }

  /** A line that parses is whole, so a missing line break says nothing. */
  end(): void {}

  pause(): boolean {
    return true;
  }

  private readEvent(line: Line, at: number): string | undefined {
    if (this.patience > 0 && this.template?.read(line, at)) {
      this.patience++;
      return undefined;
    }
    this.patience--;
    const text = line.text(at);
    const record = parseQuickly(text);
    if (record === undefined) return `${shown(text)} is not valid JSON.`;
    if (
      this.arrayLength === undefined ? !isObject(record) : !Array.isArray(record) || record.length !== this.arrayLength
    ) {
      return `expected ${this.arrayLength ? `an array of ${this.arrayLength} numbers` : "an object"}, as the first event is.`;
    }
    if (this.patience > 0) this.template ??= Template.of(text, this.targets);
    for (const column of this.targets) {
      const { builder, path, inner } = column;
      let value = valueAt(record, path);
      if (builder.exact && typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
        value = valueAt(parseExactly(text), path);
      }
      const fault = inner ? storeList(builder, value, inner, column.omissible) : storeValue(builder, value);
      if (fault !== undefined) return `${builder.name} ${fault}`;
      const garbled = builder.kind === "text" ? encodingFault(asCell(value), line, at, line.end) : undefined;
      if (garbled !== undefined) return `${builder.name} ${garbled}`;
    }
    return undefined;
  }
}

function storeList(
  builder: ColumnBuilder,
  list: unknown,
  inner: readonly string[],
  omissible: boolean,
): string | undefined {
  if (list === undefined || list === null)
    return omissible || builder.allowEmpty ? undefined : "is missing. Write [] for an empty list.";
  if (!Array.isArray(list)) return `is ${shown(asCell(list))}, where the first events have a list.`;
  for (const element of list) {
    const fault = storeValue(builder, valueAt(element, inner));
    if (fault !== undefined) return fault;
  }
  return undefined;
}

function storeValue(builder: ColumnBuilder, value: unknown): string | undefined {
  if (builder.kind !== "text" && typeof value === "boolean") value = Number(value);
  if (builder.kind !== "text" && builder.kind !== "int64" && typeof value === "number" && Number.isFinite(value)) {
    builder.pushNumber(value);
    return undefined;
  }
  if (!builder.exact && !builder.allowEmpty && (value === undefined || value === null))
    return `is ${value === null ? "null" : "missing"}, where a number is needed.`;
  if (typeof value === "object" && value !== null)
    return `is ${asCell(value)}, where the first events have a single value.`;
  return storeCell(builder, asCell(value), ".");
}
