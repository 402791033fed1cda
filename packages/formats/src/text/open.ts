import { Lookahead } from "../bytes/chunks";
import type { Content } from "../bytes/content";
import { asUtf8 } from "../bytes/encoding";
import { tableFormat } from "../csv/format";
import { darkMachinesFormat } from "../darkmachines/format";
import { hepMcFormat } from "../hepmc/format";
import { InputError } from "../input-error";
import { jsonLinesFormat } from "../jsonl/format";
import { lhcoFormat } from "../lhco/format";
import { lheFormat } from "../lhe/format";
import { findColumns } from "../requests";
import type { Batch, ByteSource, ColumnRequest, EventFile, OpenOptions, ReadOptions } from "../types";
import { ColumnBuilder } from "./column-builder";
import type { TextFormat } from "./format";
import { type Head, readHead } from "./head";
import { textReader } from "./read";

export async function openText(source: ByteSource, content: Content, openOptions: OpenOptions): Promise<EventFile> {
  const { name } = source;
  const text = new Lookahead(asUtf8(name, content.bytes.all()));
  const head = await readHead(name, text);
  const { parser, special, startsEvent, crossSection, ...description } = recognise(head, openOptions);
  const { columns } = description;
  const readText = textReader(source, content, () => text.all());

  async function* read(requests: readonly ColumnRequest[], options: ReadOptions = {}): AsyncIterable<Batch> {
    const builders = findColumns(name, columns, requests).map((place, k) => {
      const [column, { exact = false, allowEmpty, allowInfinite }] = [columns[place], requests[k]];
      return new ColumnBuilder(
        column.name,
        exact || column.kind === "list" ? column.kind : "number",
        exact,
        allowEmpty,
        allowInfinite,
      );
    });
    const syntax = { parser, special, startsEvent, lineBreak: head.lineBreak };
    yield* readText({ name, syntax, builders, options });
  }

  return {
    name,
    ...description,
    ...recordedMetadata(head),
    read,
    ...(crossSection && { crossSection: () => crossSection(source, read) }),
  };
}

/** A table of results names each input file that it lacks in a comment, where binary formats have metadata. */
function recordedMetadata(head: Head): Pick<EventFile, "metadata"> {
  const key = "stransverse.unread";
  const names = head.lines.flatMap(({ text }) => (text.startsWith(`# ${key} "`) ? text.slice(key.length + 3) : []));
  return names.length > 0 ? { metadata: { [key]: `[${names.join(",")}]` } } : {};
}

function recognise(head: Head, options: OpenOptions): TextFormat {
  if (head.lines.every(({ text }) => text === "")) throw new InputError(`${head.name} is empty.`);
  return (
    lheFormat(head, options) ??
    hepMcFormat(head, options) ??
    jsonLinesFormat(head) ??
    darkMachinesFormat(head) ??
    lhcoFormat(head) ??
    tableFormat(head)
  );
}
