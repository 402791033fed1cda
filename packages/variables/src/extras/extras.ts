import { type Mt2Columns, mt2PerpendicularBatch } from "@stransverse/mt2";
import { ColumnChecks, checkKeys } from "../checks";
import { record, workingColumns } from "../columns";
import { INPUT_NAMES, dense, readInputs } from "../inputs";
import { dphi, dphiMiss } from "./angles";
import { mct, mct2 } from "./contransverse";
import { rho, theta } from "./decomposition";
import { ptMean, ptSum } from "./effective-mass";
import type { Formula, PtLists } from "./formula";

const FORMULAS = {
  mct,
  mct2,
  mt2_perp: (out, inputs) => void mt2PerpendicularBatch(inputs, { out }),
  rho_t2: rho,
  theta_t2: theta,
  ht: ptSum(0),
  ht_geom: ptMean(0),
  meff: ptSum(1),
  meff_geom: ptMean(1),
  meff_geom2: ptMean(2),
  dphi,
  dphi_miss: dphiMiss,
} satisfies Record<string, Formula>;

/** The variables that are computed beside MT2, from its inputs. */
export type Extra = keyof typeof FORMULAS;

export interface ExtraOptions {
  /** For H_T and M_eff: the pT of the objects that went into the sides. The default is the two sides' own. */
  readonly pts?: PtLists;
  readonly out?: Float64Array;
}

const spareSpace = workingColumns(INPUT_NAMES);

/** One extra for many events. */
export function extraBatch(name: Extra, columns: Mt2Columns, options: ExtraOptions = {}): Float64Array {
  if (!Object.hasOwn(FORMULAS, name)) {
    throw new RangeError(`There is no extra "${name}". Choose one of ${Object.keys(FORMULAS).join(", ")}.`);
  }
  checkKeys("options", options, ["pts", "out"]);
  const { pts } = options;
  const checks = new ColumnChecks();
  const inputs = readInputs(checks, "inputs", columns);
  if (pts) {
    checks.columns("pts", pts, ["values"], "objects");
    checks.offsets("pts.offsets", pts.offsets);
  }
  if (options.out !== undefined) checks.output("out", options.out);
  const out = options.out ?? new Float64Array(checks.length);
  const spare = spareSpace(out.length);
  const full = record(INPUT_NAMES, (key) => dense(inputs[key], spare[key]));
  FORMULAS[name](out, full, pts);
  return out;
}
