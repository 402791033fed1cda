export interface SampleStyle {
  readonly color: string;
  /** As `stroke-dasharray`. */
  readonly dash?: string;
}

/** After Okabe and Ito's colours for colour-blind readers. The dashes tell the lines apart in grey print too. */
export const LINE_STYLES: readonly SampleStyle[] = [
  { color: "#1583c4" },
  { color: "#d55e00", dash: "7 3" },
  { color: "#009e73", dash: "2 2" },
  { color: "#cc79a7", dash: "9 3 2 3" },
  { color: "#c98a00", dash: "4 4" },
  { color: "#808080", dash: "12 3" },
];

/** Darker than the fills, over which they run. */
export const SIGNAL_STYLES: readonly SampleStyle[] = [
  { color: "#c4161c", dash: "8 3" },
  { color: "#5b21a8", dash: "2.5 2.5" },
  { color: "#00583f", dash: "10 3 2.5 3" },
  { color: "#8a4b00" },
  { color: "#003f88", dash: "5 5" },
  { color: "#444444", dash: "14 3" },
];

/** The first six lie a tenth of the scale apart in lightness, which neither greyscale nor colour blindness takes away. */
export const FILL_COLORS: readonly string[] = [
  "#7fb2f0",
  "#fdeaa0",
  "#3aa58e",
  "#f4bcd0",
  "#ab6d43",
  "#565f9e",
  "#e2e2e2",
  "#e08a1e",
  "#7d3c98",
  "#b5cc7a",
];
