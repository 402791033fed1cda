import type { Markish } from "@observablehq/plot";
import type { Bar } from "@stransverse/histogram";
import { max } from "d3-array";
import { type Box, type Panel, label } from "./marks";
import { widthOf } from "./typeset";

export interface LegendEntry {
  readonly name: string;
  /** Draws bars as the sample's are drawn. */
  draw(bars: readonly Bar[], panel: Panel): Markish;
  /** Whether its symbol is an area, not a line or a point. */
  readonly area?: boolean;
}

/** Text inside the frame, and the room that it takes. */
export interface Block {
  readonly box: Box;
  readonly marks: Markish[];
}

/** In ems. */
const [ROW, SYMBOL, GAP] = [1.4, 2, 0.5];
const MOST_IN_ONE_COLUMN = 5;

/** The font size, at most `em`, at which so many ems fit in the width. */
export function fittedSize(ems: number, width: number, em: number): number {
  return Math.min(em, Math.floor((10 * width) / ems) / 10);
}

/** Lines of text from the top left corner of `room`. */
export function textBlock(lines: readonly string[], room: Omit<Box, "bottom">, em: number): Block {
  const ems = max(lines, widthOf) ?? 0;
  const size = fittedSize(ems, room.right - room.left, em);
  return {
    box: { ...room, right: room.left + ems * size, bottom: room.top + lines.length * ROW * size },
    marks: lines.map((line, row) => label(line, [room.left, room.top + (row * ROW + 1) * size], size)),
  };
}

function symbol({ draw, area }: LegendEntry, box: Box): Markish {
  const panel: Panel = {
    // The symbol must not touch its frame, where an outline is left out.
    box: { ...box, top: -Infinity, bottom: Infinity },
    heights: [0, 1],
    x: (value) => box.left + value * (box.right - box.left),
    y: (height) => box.bottom - height * (box.bottom - box.top),
  };
  const bar = { low: 0, high: 1, height: area ? 1 : 0.5, lower: 0, upper: 1 };
  const ground = (at: number): Bar => ({ low: at, high: at, height: 0, lower: 0, upper: 0 });
  return draw(area ? [ground(0), bar, ground(1), ground(0)] : [bar], panel);
}

/** The legend in the top right corner of `room`: beside the block `beside` if it fits there, else below it. */
export function legendBlock(
  entries: readonly LegendEntry[],
  room: Omit<Box, "bottom">,
  beside: Box,
  em: number,
): Block {
  const emsOf = (column: readonly LegendEntry[]): number =>
    SYMBOL + GAP + (max(column, ({ name }) => widthOf(name)) ?? 0);
  const half = Math.ceil(entries.length / 2);
  const halves = [entries.slice(0, half), entries.slice(half)];
  const split = emsOf(halves[0]) + 2 * GAP + emsOf(halves[1]);
  const free = room.right - beside.right - em;
  const inTwo = entries.length > MOST_IN_ONE_COLUMN && split * em <= free;
  const [columns, ems] = inTwo ? [halves, split] : [[entries], emsOf(entries)];
  const size = fittedSize(ems, room.right - room.left, em);
  const [left, top] = [room.right - ems * size, ems * size <= free ? room.top : beside.bottom];
  const marks = columns.flatMap((column, i) =>
    column.map((entry, row) => {
      const [x, y] = [left + i * (emsOf(columns[0]) + 2 * GAP) * size, top + row * ROW * size];
      return [
        symbol(entry, { left: x, right: x + SYMBOL * size, top: y + 0.15 * size, bottom: y + 1.15 * size }),
        label(entry.name, [x + (SYMBOL + GAP) * size, y + size], size),
      ];
    }),
  );
  return { box: { left, right: room.right, top, bottom: top + columns[0].length * ROW * size }, marks };
}
