// Where everything goes: the frames, their axes and the blocks of text.
import type { Markish } from "@observablehq/plot";
import type { Bar } from "@stransverse/histogram";
import { max, min } from "d3-array";
import { type Axis, type Span, linearAxis, logAxis, withOpenBin } from "./axes";
import { type LegendEntry, legendBlock, textBlock } from "./legend";
import type { Box } from "./marks";
import type { FigureOptions } from "./options";
import { checkSpan, heightSpan, ratioSpan, within } from "./ranges";
import { widthOf } from "./typeset";

export interface Contents {
  readonly bars: readonly Bar[];
  /** Absent without a ratio panel. */
  readonly ratios?: readonly Bar[];
  /** Where the last bin is drawn, if it is open. */
  readonly openBin?: Span;
  readonly legend: readonly LegendEntry[];
  readonly labels: readonly string[];
  readonly smallPrint: readonly string[];
  /** Whether any text stands above the frame. */
  readonly headed: boolean;
}

export interface Frame {
  readonly box: Box;
  readonly y: Axis;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The font size of the ticks' labels, and the measure of all spaces. */
  readonly em: number;
  readonly x: Axis;
  readonly main: Frame;
  readonly ratio?: Frame;
  /** The lower side of the lowest frame. */
  readonly foot: number;
  /** The legend, the labels and the small print. */
  readonly text: Markish[];
  /** Where the text inside the main frame ends. */
  readonly textBottom: number;
}

const USUAL_WIDTH = 720;
const [USUAL_EM, LEAST_EM] = [17, 12];
/** Heights as shares of the width. */
const [MAIN_HEIGHT, MAIN_OVER_RATIO, RATIO_HEIGHT] = [0.62, 0.56, 0.19];
/** The frame grows rather than let text take more of its height than this. */
const MOST_TEXT_SHARE = 0.5;
/** Font sizes in ems. */
const [LEGEND_SIZE, SMALL_PRINT_SIZE] = [0.92, 0.75];

export function layOut(contents: Contents, options: FigureOptions): Layout {
  const { width = USUAL_WIDTH, log = false, yRange } = options;
  checkSpan(options.xRange, "xRange");
  checkSpan(yRange, "yRange", log);
  checkSpan(options.ratioRange, "ratioRange");
  const em = Math.max(Math.round(USUAL_EM * Math.min(width / USUAL_WIDTH, 1)), LEAST_EM);
  const x = valueAxis(contents, options.xRange, width / em);
  const bars = within(contents.bars, x.domain);
  const ratioAxis =
    contents.ratios && linearAxis(options.ratioRange ?? ratioSpan(within(contents.ratios, x.domain)), 3.5);
  const top = (contents.headed ? 2.1 : 1) * em;
  const right = width - em * Math.max(1.5, 0.3 + widest(x) / 2);

  const mainFrom = (left: number): Frame & Pick<Layout, "text" | "textBottom"> => {
    const room = { left: left + 1.3 * em, right: right - 1.1 * em, top: top + em };
    const labels = textBlock(contents.labels, room, LEGEND_SIZE * em);
    const blocks = [labels, legendBlock(contents.legend, room, labels.box, LEGEND_SIZE * em)];
    const textBottom = max(blocks, ({ box }) => box.bottom) as number;
    const usual = (ratioAxis ? MAIN_OVER_RATIO : MAIN_HEIGHT) * width;
    const bottom = Math.round(top + Math.max(usual, 18 * em, (textBottom - top) / MOST_TEXT_SHARE));
    const [low, high] = x.domain;
    const valueAt = (pixel: number): number => low + ((pixel - left) / (right - left)) * (high - low);
    const ceilings = blocks
      .filter(({ box }) => box.bottom > box.top)
      .map(({ box }) => ({
        values: [valueAt(box.left - em / 2), valueAt(box.right + em / 2)] as const,
        share: (bottom - box.bottom - em / 2) / (bottom - top),
      }));
    const y = (log ? logAxis : linearAxis)(yRange ?? heightSpan(bars, log, ceilings), 6);
    return { box: { left, right, top, bottom }, y, text: blocks.map(({ marks }) => marks), textBottom };
  };
  // The margin must hold the labels of the ticks, which depend a little on the margin.
  const tickWidth = Math.max(widest(mainFrom(5 * em).y), ratioAxis ? widest(ratioAxis) : 0);
  const { text, textBottom, ...main } = mainFrom(Math.round((2.6 + tickWidth) * em));

  const ratioTop = Math.round(main.box.bottom + 0.8 * em);
  const ratioBottom = Math.round(ratioTop + Math.max(RATIO_HEIGHT * width, 6 * em));
  const ratio = ratioAxis && { box: { ...main.box, top: ratioTop, bottom: ratioBottom }, y: ratioAxis };
  const foot = (ratio ?? main).box.bottom;
  const smallPrint = textBlock(contents.smallPrint, { ...main.box, top: foot + 3.6 * em }, SMALL_PRINT_SIZE * em);
  const height = Math.ceil(smallPrint.box.bottom + 0.3 * em);
  return { width, height, em, x, main, ratio, foot, text: [text, smallPrint.marks], textBottom };
}

function widest({ major }: Axis): number {
  return max(major.values(), widthOf) ?? 0;
}

/** With as many ticks as their labels have room for in a figure so many ems wide. */
function valueAxis({ bars, openBin }: Contents, chosen: Span | undefined, ems: number): Axis {
  const domain = chosen ?? [min(bars, ({ low }) => low) as number, max(bars, ({ high }) => high) as number];
  const usual = linearAxis(domain, ems / 5.5);
  const axis = linearAxis(domain, ems / Math.max(5.5, 2 * widest(usual)));
  return openBin ? withOpenBin(axis, openBin) : axis;
}
