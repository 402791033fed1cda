import { type Figure, drawFigure } from "./figure";
import type { FigureOptions, FigureSample } from "./options";

/** Black on white, whatever page it is shown in. */
export function standalone(figure: Figure): string {
  const paper = figure.ownerDocument.createElementNS(figure.namespaceURI, "rect");
  for (const side of ["width", "height"]) paper.setAttribute(side, figure.getAttribute(side) as string);
  paper.setAttribute("fill", "white");
  figure.prepend(paper);
  figure.setAttribute("xmlns", figure.namespaceURI as string);
  figure.setAttribute("color", "black");
  // HTML's name for a no-break space means nothing in XML.
  return `${figure.outerHTML.replaceAll("&nbsp;", "&#160;")}\n`;
}

/** The figure as an SVG file. */
export function figureSvg(samples: readonly FigureSample[], options: FigureOptions = {}): string {
  return standalone(drawFigure(samples, options));
}
