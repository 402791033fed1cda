import type { Bar, Comparison, ComparisonOptions, Sample } from "@stransverse/histogram";

const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ["mt2", "#it{m}_{T2}"],
  ["mct", "#it{m}_{CT}"],
  ["mct2", "#it{m}_{CT2}"],
  ["mt2_perp", "#it{m}_{T2, perp}"],
  ["mt2w", "#it{m}_{T2}^{W}"],
  ["mct_corr", "#it{m}_{CT, corr}"],
  ["mct_perp", "#it{m}_{CT, perp}"],
  ["topness_mod", "#it{t}_{mod}"],
  ["ht", "#it{H}_{T}"],
  ["meff", "#it{m}_{eff}"],
]);
const LABEL = /^(.*?)(?:_chi(\d+(?:p\d+)?))?(?: \[([^[\]]+)\])?$/s;
/** Beyond these sizes, plain decimals are too long to read. */
const [LEAST_PLAIN, MOST_PLAIN] = [1e-3, 1e5];

export interface Variable {
  readonly symbol: string;
  readonly unit?: string;
}

/** With a true minus sign, and a power of ten where that is shorter. */
export function numberText(value: number, digits = 14, plain = isPlain(value)): string {
  const rounded = Number(value.toPrecision(digits));
  const text = plain || rounded === 0 ? String(rounded) : rounded.toExponential();
  return text.replace(/e\+?(.*)/, "×10^{$1}").replaceAll("-", "−");
}

export function isPlain(value: number): boolean {
  return Math.abs(value) >= LEAST_PLAIN && Math.abs(value) <= MOST_PLAIN;
}

function parseLabel(label: string): Variable & { readonly trialMass?: string } {
  const [, name, trialMass, unit] = LABEL.exec(label) as RegExpExecArray;
  const symbol = SYMBOLS.get(name);
  return symbol ? { symbol, trialMass, unit } : { symbol: trialMass ? `${name}_chi${trialMass}` : name, unit };
}

/** What the samples' labels have in common: "mt2_chi100 [GeV]" is m_T2 at χ = 100 GeV. */
export function variableOf(samples: readonly Sample[]): Variable {
  const parsed = samples.map(({ histogram }) => parseLabel(histogram.label));
  const [symbols, masses, units] = (["symbol", "trialMass", "unit"] as const).map((key) => [
    ...new Set(parsed.map((variable) => variable[key])),
  ]);
  const mass = masses.length === 1 && masses[0] ? `(#it{χ} = ${masses[0].replace("p", ".")} GeV)` : "";
  return { symbol: symbols.join(", ") + mass, unit: units.length === 1 ? units[0] : undefined };
}

export function withUnit(value: number, { unit }: Variable): string {
  return unit ? `${numberText(value, 6)} ${unit}` : numberText(value, 6);
}

export function valueTitle({ symbol, unit }: Variable): string {
  return unit ? `${symbol} [${unit}]` : symbol;
}

export function heightTitle(bars: readonly Bar[], variable: Variable, options: ComparisonOptions): string {
  const quantity = options.unitArea ? "Fraction of events" : "Events";
  if (options.perWidth) return `${quantity} / ${variable.unit ?? "unit"}`;
  const widths = new Set(bars.map(({ low, high }) => Number((high - low).toPrecision(4))));
  return `${quantity} / ${widths.size === 1 ? withUnit([...widths][0], variable) : "bin"}`;
}

/** As the experiments put it above the frame: 139 fb⁻¹ (13 TeV). */
export function conditionsText(luminosity: number | undefined, energy: number | undefined): string {
  const beam = energy === undefined ? "" : `${numberText(energy)} TeV`;
  if (luminosity === undefined) return beam;
  return `${numberText(luminosity)} fb^{−1}${beam && ` (${beam})`}`;
}

export const SIGNIFICANCE_FORMULA: readonly string[] = [
  "#it{Z}^{2} = 2(#it{s}+#it{b}) ln[(#it{s}+#it{b})(#it{b}+#it{σ}^{2}) / (#it{b}^{2}+(#it{s}+#it{b})#it{σ}^{2})] − " +
    "2(#it{b}^{2}/#it{σ}^{2}) ln[1 + #it{σ}^{2}#it{s} / (#it{b}(#it{b}+#it{σ}^{2}))],",
  "where #it{s} signal events and #it{b} ± #it{σ} background events pass the cut.",
];

export function ratioTitle({ series, stack }: Comparison): string {
  if (!stack) return `Ratio to ${series[0].name}`;
  return series.some(({ role }) => role === "data") ? "Data / Bkg." : "Signal / Bkg.";
}

export function bestCutLines({ series }: Comparison, variable: Variable): string[] {
  const several = series.filter(({ role }) => role === "signal").length > 1;
  return series.flatMap(({ name, bestCut }) => {
    if (!bestCut) return [];
    const cut = `${variable.symbol} ≥ ${withUnit(bestCut.threshold, variable)}`;
    return `${several ? name : "Best cut"}: ${cut}, #it{Z} = ${numberText(bestCut.significance, 3)}`;
  });
}
