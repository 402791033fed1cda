import type { ComparisonOptions, Sample } from "@stransverse/histogram";
import type { Span } from "./axes";
import type { SampleStyle } from "./styles";

export interface FigureSample extends Sample {
  /** In place of the next one of the palette. */
  readonly style?: SampleStyle;
}

/** Any text may hold `_{sub}`, `^{super}`, `#it{}`, `#bf{}`, `#bar{}`, `#tilde{}` and Greek letters such as `#chi`. */
export interface FigureOptions extends ComparisonOptions {
  readonly log?: boolean;
  readonly xRange?: Span;
  readonly yRange?: Span;
  readonly ratioRange?: Span;
  /** Above the frame. */
  readonly title?: string;
  /** Lines inside the frame, such as the experiment and the selection. */
  readonly labels?: readonly string[];
  /** Small print below the figure. */
  readonly caption?: string;
  readonly xLabel?: string;
  readonly yLabel?: string;
  readonly ratioLabel?: string;
  /** In fb⁻¹; by default the one to which the samples are normalised. It is printed, and scales nothing. */
  readonly luminosity?: number;
  /** √s in TeV. */
  readonly energy?: number;
  /** Marks a cut at this value. */
  readonly cut?: number;
  /** In pixels; 720 by default. The height follows. */
  readonly width?: number;
  /** Where there is no global one. */
  readonly document?: Document;
}
