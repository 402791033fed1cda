import { type Markish, plot, scale } from "@observablehq/plot";
import { type Bar, type Comparison, type Sample, compareSamples } from "@stransverse/histogram";
import { type Span, frameMarks } from "./axes";
import { layersOf } from "./layers";
import { type Frame, type Layout, layOut } from "./layout";
import { fittedSize } from "./legend";
import { type Panel, band, cutArrow, label, level } from "./marks";
import type { FigureOptions, FigureSample } from "./options";
import { within } from "./ranges";
import {
  SIGNIFICANCE_FORMULA,
  bestCutLines,
  conditionsText,
  heightTitle,
  ratioTitle,
  valueTitle,
  variableOf,
} from "./titles";
import { typeset, widthOf } from "./typeset";

/** An `svg` element, whose `scale("x")` and `scale("y")` are those of the main panel. Its ink is `currentColor`. */
export interface Figure extends SVGSVGElement {
  scale(axis: "x" | "y"): {
    apply(value: number): number;
    invert(pixel: number): number;
    readonly domain: Span;
    readonly range: Span;
  };
}

const FONT = "Helvetica, Arial, 'Liberation Sans', Arimo, sans-serif";
/** In ems. */
const TITLE_SIZE = 1.15;

export function drawFigure(samples: readonly FigureSample[], options: FigureOptions = {}): Figure {
  const comparison = compareSamples(samples, options);
  const variable = variableOf(samples);
  const bandName = options.backgroundUncertainty ? "Uncertainty" : "Stat. uncertainty";
  const { drawn, legend } = layersOf(comparison, samples, bandName);
  const bars = drawn.flatMap((layer) => layer.bars);
  const { title = "", caption, labels = [] } = options;
  const conditions = conditionsText(
    options.luminosity ?? (options.unitArea ? undefined : comparison.luminosity),
    options.energy,
  );
  const layout = layOut(
    {
      bars,
      ratios: comparison.reference && drawn.flatMap(({ ratio }) => ratio ?? []),
      openBin: sharedOpenBin(samples, comparison),
      legend: legend.filter(({ name }) => name !== ""),
      labels: [...labels, ...bestCutLines(comparison, variable)],
      smallPrint: [...(options.bestCut ? SIGNIFICANCE_FORMULA : []), ...(caption ? [caption] : [])],
      headed: title !== "" || conditions !== "",
    },
    options,
  );
  const { em, x, main, ratio, foot } = layout;
  const { left, right, top, bottom } = main.box;
  const shown = (some: readonly Bar[] = []): Bar[] => within(some, x.domain);
  const heading = (text: string, point: [number, number], room: number, place = {}): Markish =>
    label(text, point, fittedSize(widthOf(text), room, TITLE_SIZE * em), place);

  const figure = drawPanel(main, layout, options, (panel) => [
    drawn.map((layer) => layer.draw(shown(layer.bars), panel)),
    main.y.domain[0] < 0 ? level(0, panel) : null,
    cutsOf(comparison, options, x.domain).map((cut) => cutArrow(cut, panel, layout.textBottom + em, em)),
    layout.text,
    heading(options.xLabel ?? valueTitle(variable), [right, foot + 2.9 * em], right, { textAnchor: "end" }),
    heading(options.yLabel ?? heightTitle(bars, variable, options), [1.45 * em, top], bottom - top, {
      textAnchor: "end",
      rotate: -90,
    }),
    heading(title, [left, top - 0.5 * em], right - left - (widthOf(conditions) + 1) * em),
    label(conditions, [right, top - 0.5 * em], em, { textAnchor: "end" }),
  ]);
  if (ratio) {
    const room = foot - ratio.box.top;
    const lower = drawPanel(ratio, layout, options, (panel) => [
      band(shown(comparison.reference), panel),
      level(1, panel),
      drawn.map((layer) => layer.ratio && layer.draw(shown(layer.ratio), panel)),
      heading(options.ratioLabel ?? ratioTitle(comparison), [1.45 * em, foot - room / 2], room + em, {
        textAnchor: "middle",
        rotate: -90,
      }),
    ]);
    figure.append(...lower.children);
  }
  return finish(figure, em);
}

/** A plot as large as the whole figure, so that the panels can share one `svg`. */
function drawPanel(
  { box, y }: Frame,
  { x, width, height, em, foot }: Layout,
  { document }: FigureOptions,
  marks: (panel: Panel) => Markish[],
): Figure {
  const scales = {
    x: { type: "linear", domain: x.domain, range: [box.left, box.right], clamp: true, axis: null },
    y: { type: y.log ? "log" : "linear", domain: y.domain, range: [box.bottom, box.top], clamp: true, axis: null },
  } as const;
  const panel = { box, heights: y.domain, x: scale({ x: scales.x }).apply, y: scale({ y: scales.y }).apply };
  return plot({
    ...scales,
    document,
    width,
    height,
    marginLeft: box.left,
    marginRight: width - box.right,
    marginTop: box.top,
    marginBottom: height - box.bottom,
    marks: [marks(panel), frameMarks(x, y, em, box.bottom === foot)],
  }) as unknown as Figure;
}

function sharedOpenBin(samples: readonly Sample[], { series }: Comparison): Span | undefined {
  const { low, high } = series[0].bars.at(-1) as Bar;
  return samples.every(({ histogram: { edges } }) => edges.at(-1) === Infinity && edges.at(-2) === low)
    ? [low, high]
    : undefined;
}

function cutsOf({ series }: Comparison, { cut }: FigureOptions, [low, high]: Span): number[] {
  const cuts = new Set([cut ?? NaN, ...series.map(({ bestCut }) => bestCut?.threshold ?? NaN)]);
  return [...cuts].filter((value) => value >= low && value <= high);
}

/** Attributes take the place of Plot's style sheet, which a content security policy or a converter may not honour. */
function finish(figure: Figure, em: number): Figure {
  for (const style of figure.querySelectorAll("style")) style.remove();
  figure.setAttribute("font-family", FONT);
  figure.setAttribute("font-size", String(em));
  for (const text of figure.querySelectorAll("text")) {
    typeset(text, Number(text.closest("[font-size]")?.getAttribute("font-size")));
  }
  return figure;
}
