import type { ComputeOptions } from "../options/options";

function sidesText({ pairing, sides, visible, vis1, vis2, mtgen }: ComputeOptions): string | undefined {
  if (mtgen) return `MTGen of ${visible}`;
  return pairing ?? sides?.join(" or ") ?? visible ?? (vis1 && `${vis1} and ${vis2}`);
}

function massText({ chi, chi1 = chi, chi2 = chi }: ComputeOptions): string | undefined {
  const withUnit = (mass: number | string): string => (Number.isNaN(Number(mass)) ? `${mass}` : `${Number(mass)} GeV`);
  if (chi1 === undefined || chi2 === undefined) return undefined;
  const masses = [...new Set([chi1, chi2].map(withUnit))];
  return `χ = ${masses.join(" and ")}`;
}

/**
 * The MT2 that the options define, in few words: "leptons, χ = 100 GeV". Histograms that differ in it do not compare.
 * Undefined where they leave it all to the file.
 */
export function definitionOf(options: ComputeOptions): string | undefined {
  const sides = sidesText(options);
  // A pairing has masses of its own.
  const mass = massText(options) ?? (sides && !options.pairing ? "χ = 0 GeV" : undefined);
  return [sides, options.massless && "massless", mass].filter(Boolean).join(", ") || undefined;
}
