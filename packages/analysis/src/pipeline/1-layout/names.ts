// What the words of a name tell, however it was typed.
import type { ColumnInfo } from "@stransverse/formats";

const UNIT_SUFFIX = /[_ ]+(?:in[_ ]|\/ ?)?([kMGT]eV|deg|degrees|rad)$/i;
/** Marks the central value among a quantity's systematic variations. */
const NOMINAL_SUFFIX = /_+(nosys|nom|nominal|central)$/i;

/** Greek, LaTeX and whole words from spreadsheets, and EDM4hep's members. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\\(mathrm|text|rm)\b|[$\\{}^]/g, ""],
  [/φ|varphi|azimuth(al[ _]angle)?/gi, "phi"],
  [/η|pseudo-?rapidity/gi, "eta"],
  [/transverse[ _]momentum/gi, "pt"],
  [/transverse[ _]energy/gi, "et"],
  [/momentum[ _.]([xyz])$/i, "p$1"],
  [/[()[\],:;#]/g, "_"],
];

const TRUTH = /^(gen(met|jet|lep|mu|el|tau|pho|part|miss)\w*|gen|generator|truth\w*|true|mc|lhe|fiducial|parton|sim)$/;

/** Names that differ only in letter case and separators have the same plain form. */
export function plain(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, "");
}

/** The unit in a column's header, or at the end of its name. */
export function declaredUnit(column: ColumnInfo): string | undefined {
  return column.unit ?? UNIT_SUFFIX.exec(column.name)?.[1];
}

/** The name without its unit, in the spelling of a branch: "$p_T$ (lep 1)" gives "p_T _lep 1_". */
export function respelt(name: string): string {
  const bare = name.normalize("NFKC").replace(UNIT_SUFFIX, "");
  return SPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), bare);
}

export function withoutNominal(name: string): string {
  return name.replace(NOMINAL_SUFFIX, "");
}

/** In lower case: "PuppiMET_phi" has puppi, met and phi. */
export function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

/** Whether it names what the generator made, rather than what was measured. */
export function isTruth(name: string): boolean {
  return /^MC[a-z]{3}/.test(name) || wordsOf(name).some((word) => TRUTH.test(word));
}
