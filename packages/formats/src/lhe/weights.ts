// The further weights of an event: <wgt id="a">1.5</wgt>, <weight name="a">1.5</weight>, or all in one <weights> list.
import { storeCell } from "../text/cell-value";
import type { Collector } from "../text/collector";
import type { ColumnBuilder } from "../text/column-builder";
import { MAX_LINE_BYTES } from "../text/limits";
import type { Line } from "../text/line";
import { weightColumns } from "../text/named-weights";
import type { ColumnInfo } from "../types";

const NAMED = /<(?:wgt|weight|weightinfo)\s([^<>]*)>([^<]*)/g;
const NAME = /\b(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/]+))/;
const LISTED = /<weights(?:\s[^<>]*)?>([^<]*)/;

/** The text of each weight's tag, by its name. */
function taggedWeights(xml: string): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [, attributes, text] of xml.matchAll(NAMED)) {
    const name = NAME.exec(attributes)?.slice(1).join("").trim();
    if (name) texts.set(name, text.trim());
  }
  return texts;
}

function listedWeights(event: string): string[] {
  return LISTED.exec(event)?.[1].match(/\S+/g) ?? [];
}

/** The weights that the first event has, with their descriptions from above it. Those of its list come first. */
export function lheWeightColumns(above: string, firstEvent: string | undefined): ColumnInfo[] {
  const descriptions = taggedWeights(above);
  const declared = [...descriptions.keys()];
  const listed =
    firstEvent === undefined ? declared : listedWeights(firstEvent).map((_, k) => declared[k] ?? String(k));
  const names = new Set([...listed, ...taggedWeights(firstEvent ?? "").keys()]);
  return weightColumns(
    [...names].map((name) => {
      const description = descriptions.get(name)?.replace(/\s+/g, " ");
      return description && description !== name ? [name, description] : [name];
    }),
  );
}

/** Keeps an event's text while any named weight is requested, and finds the weights once the event has ended. One that it lacks is NaN. */
export class NamedWeights {
  private readonly requests: readonly { builder: ColumnBuilder; name: string; place: number }[];
  private text = "";

  constructor(
    private readonly out: Collector,
    columns: readonly ColumnInfo[],
  ) {
    this.requests = columns.flatMap((column, place) =>
      out.column(column.name).map((builder) => ({ builder, name: column.weightNames?.[0] ?? "", place })),
    );
  }

  get requested(): boolean {
    return this.requests.length > 0;
  }

  /** An event's weights come after its particles, so its first line has none. */
  beginEvent(): void {
    this.text = "";
  }

  add(line: Line): void {
    if (this.text.length < MAX_LINE_BYTES) this.text += `${line.text()}\n`;
  }

  endEvent(line: Line): void {
    const [tagged, listed] = [taggedWeights(this.text), listedWeights(this.text)];
    for (const { builder, name, place } of this.requests) {
      const cell = tagged.get(name) ?? listed[place];
      const fault = cell === undefined ? builder.pushNumber(NaN) : storeCell(builder, cell, ".");
      if (fault) this.out.spoil(line, `the event's weight "${name}" ${fault}`);
    }
  }
}
