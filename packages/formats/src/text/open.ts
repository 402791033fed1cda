import { type Chunks, Lookahead } from "../bytes/chunks";
import { type Content, openContent } from "../bytes/content";
import { asUtf8 } from "../bytes/encoding";
import { tableFormat } from "../csv/format";
import { darkMachinesFormat } from "../darkmachines/format";
import { hepMcFormat } from "../hepmc/format";
import { InputError } from "../input-error";
import { jsonLinesFormat } from "../jsonl/format";
import { lhcoFormat } from "../lhco/format";
import { lheFormat } from "../lhe/format";
import { findColumn } from "../requests";
import type { Batch, ByteSource, ColumnRequest, EventFile, ReadOptions } from "../types";
import { Collector } from "./collector";
import { ColumnBuilder } from "./column-builder";
import type { TextFormat } from "./format";
import { type Head, readHead } from "./head";
import { LineSplitter } from "./line";

export async function openText(source: ByteSource, content: Content): Promise<EventFile> {
  const { name } = source;
  const text = new Lookahead(asUtf8(name, content.bytes.all()));
  const head = await readHead(name, text);
  const { parser, ...description } = recognise(head);
  const { lineBreak } = head;
  let pipeRead = false;

  /** A file is streamed afresh. A pipe goes on from the head that was kept. */
  async function stream(): Promise<{ chunks: Chunks; progress: Content["progress"] }> {
    if (source.slice) {
      const fresh = await openContent(source);
      return { chunks: asUtf8(name, fresh.bytes.all()), progress: fresh.progress };
    }
    if (pipeRead) throw new InputError(`${name} is a pipe, which can be read only once. Save it to a file first.`);
    pipeRead = true;
    return { chunks: text.all(), progress: content.progress };
  }

  async function* read(requests: readonly ColumnRequest[], options: ReadOptions = {}): AsyncIterable<Batch> {
    const builders = requests.map(({ name: column, exact = false, allowEmpty }) => {
      const { kind } = findColumn(name, description.columns, column);
      return new ColumnBuilder(column, exact || kind === "list" ? kind : "number", exact, allowEmpty);
    });
    const out: Collector = new Collector(name, builders, options, () => splitter.consumed);
    const lines = parser(out);
    const splitter = new LineSplitter(name, lineBreak, (line) => lines.line(line));
    const { chunks, progress } = await stream();
    const ready = (): Batch[] => out.ready.splice(0).map((batch) => ({ ...batch, progress: progress() }));
    for await (const chunk of chunks) {
      splitter.push(chunk);
      yield* ready();
    }
    splitter.end();
    lines.end(splitter.line);
    out.endBatch();
    yield* ready();
  }

  return { name, ...description, read };
}

function recognise(head: Head): TextFormat {
  if (head.lines.every(({ text }) => text === "")) throw new InputError(`${head.name} is empty.`);
  return (
    lheFormat(head) ??
    hepMcFormat(head) ??
    jsonLinesFormat(head) ??
    darkMachinesFormat(head) ??
    lhcoFormat(head) ??
    tableFormat(head)
  );
}
