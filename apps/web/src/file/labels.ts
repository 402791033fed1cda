/** The page's controls, by the name of the library's option that each sets. */
export const LABELS = {
  visible: "Visible objects",
  pairing: "Visible objects",
  vis1: "Side a",
  vis2: "Side b",
  chi: "Invisible mass χ (GeV)",
  massless: "Massless visibles",
  object: "Declared objects",
  cut: "Object cuts",
  miss: "Missing momentum",
  where: "Event cut",
  weight: "Weight",
  units: "File’s unit",
  invisible: "Invisible PDG ids",
  btag: "b tag",
  degrees: "Azimuths in degrees",
  skipBad: "Skip bad rows",
  allowUnfinished: "Allow an unfinished file",
  tree: "Tree",
  luminosity: "Luminosity (fb⁻¹)",
  crossSection: "Cross-section (pb)",
  sumOfWeights: "Sum of weights",
  scale: "Scale by",
  perWidth: "Per GeV",
} as const;

/** Between the items of a field that takes several, which may hold commas. */
export const SEPARATOR = ";";

export function labelOf(name: string): string | undefined {
  return Object.hasOwn(LABELS, name) ? LABELS[name as keyof typeof LABELS] : undefined;
}

/** For the options of the histogram package, which its messages name in backticks. */
export function withLabels(text: string): string {
  return text.replace(/`(\w+)(?:: true)?`/g, (mention, name: string) =>
    labelOf(name) ? `“${labelOf(name)}”` : mention,
  );
}
