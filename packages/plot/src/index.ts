export { type Figure, drawFigure } from "./figure";
export type { FigureOptions, FigureSample } from "./options";
export { LINE_STYLES, type SampleStyle } from "./styles";
export { figureSvg } from "./svg";
