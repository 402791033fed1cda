export type { HistogramBin } from "./bin";
export { histogramFromCsv, histogramToCsv } from "./csv";
export type { Binning } from "./edges";
export { type CutEfficiency, cutEfficiency } from "./efficiency";
export { type Histogram, addHistograms, createHistogram, fillHistogram } from "./histogram";
