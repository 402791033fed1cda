import { parseHTML } from "linkedom";
import { type Figure, drawFigure } from "./figure";
import type { FigureOptions, FigureSample } from "./options";
import { standalone } from "./svg";

function draw(samples: readonly FigureSample[], options: FigureOptions): Figure {
  return drawFigure(samples, { document: parseHTML("<html></html>").document, ...options });
}

/** The figure as an SVG file, without a browser. */
export function figureSvg(samples: readonly FigureSample[], options: FigureOptions = {}): string {
  return standalone(draw(samples, options));
}

/** The figure as a PDF of one page of its own size, with its fonts embedded. */
export async function figurePdf(samples: readonly FigureSample[], options: FigureOptions = {}): Promise<Uint8Array> {
  const figure = draw(samples, options);
  const { svgToPdf } = await import("./node/pdf");
  return svgToPdf(standalone(figure), Number(figure.getAttribute("width")), Number(figure.getAttribute("height")));
}
