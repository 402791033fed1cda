// What a file says of its sample, for scaling it to a luminosity.
import { type ByteSource, type EventFile, openEvents } from "@stransverse/formats";
import type { FileStatement, HistogramBin, Normalisation } from "@stransverse/histogram";
import { type Node, namesIn, parseExpression } from "../expression/parse";
import type { ComputeOptions } from "../options/options";
import { isResultTable } from "../pipeline/2-objects/event-scope";
import { option } from "../wording";

export interface SampleStatement extends FileStatement {
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

type Skim = Partial<Pick<SampleStatement, "generated" | "notes" | "warnings">>;

const RUNS = "Runs";
const GENERATOR_WEIGHT = "genWeight";
/** Some versions of NanoAOD end each name in an underscore. */
const RUN_SUMS = ["genEventCount", "genEventSumw", "genEventSumw2"];
/** Skimmed ntuples repeat the sample's sum of weights in every event. */
const SUM_COLUMN = /^sum_?(of_?)?weights$/i;
const GIVE_SUM = "Give the sum of the weights before any cut with `sumOfWeights`.";

/** The cross-section and the events before any skim, as far as the normalisation needs them from this file. */
export async function describeSample(
  source: ByteSource,
  file: EventFile,
  options: ComputeOptions,
  { luminosity, crossSection, sumOfWeights }: Normalisation,
): Promise<SampleStatement> {
  if (luminosity === undefined) return { notes: [], warnings: [] };
  const stated = crossSection === undefined ? await statedCrossSection(file) : undefined;
  const skim = sumOfWeights === undefined ? await beforeSkim(source, file, options.weight) : {};
  return { crossSection: stated, notes: [], warnings: [], ...skim };
}

async function statedCrossSection(file: EventFile): Promise<number> {
  const stated = await file.crossSection?.();
  if (stated !== undefined && stated > 0) return stated;
  throw new Error(`Found no cross-section in ${file.name}. Give it in pb with \`crossSection\`.`);
}

async function beforeSkim(source: ByteSource, file: EventFile, weight = GENERATOR_WEIGHT): Promise<Skim> {
  const isNanoAod = file.trees?.includes(RUNS) && file.columns.some(({ name }) => name === GENERATOR_WEIGHT);
  const generated = isNanoAod ? await runSums(source) : undefined;
  const node = weightFormula(file, weight);
  if (!generated) return { warnings: doubts(file, node) };
  if (hasGeneratorFactor(node)) {
    return { generated, notes: [`The sum of weights before any cut is genEventSumw, from the tree ${RUNS}.`] };
  }
  if (generated.entries === file.eventCount) return { warnings: doubts(file, node) };
  throw new Error(
    `${file.name} holds ${file.eventCount} of ${generated.entries} generated events. Its tree ${RUNS} has the sum of their ` +
      `${GENERATOR_WEIGHT}, which does not fit ${option("weight", weight)}. Make ${GENERATOR_WEIGHT} a factor of the weight. ` +
      "Or give the sum of your weights before any cut with `sumOfWeights`.",
  );
}

/** The name of a column or of a generator's weight need not be a valid expression. */
function weightFormula({ columns }: EventFile, weight: string): Node {
  const isName = columns.some(({ name, weightNames }) => name === weight || weightNames?.includes(weight));
  return isName ? { type: "name", name: weight } : parseExpression(weight, option("weight"));
}

/** Whether it is the generator's weight times factors that do not involve it. */
function hasGeneratorFactor(node: Node): boolean {
  if (node.type !== "binary") return node.type === "name" && node.name === GENERATOR_WEIGHT;
  const { operator, left, right } = node;
  const scales = (weight: Node, factor: Node): boolean =>
    hasGeneratorFactor(weight) && !namesIn(factor).includes(GENERATOR_WEIGHT);
  return operator === "*" ? scales(left, right) || scales(right, left) : operator === "/" && scales(left, right);
}

/** Why the weights in the file may not be the sum that the user means. */
function doubts(file: EventFile, weight: Node): string[] {
  const sumColumn = file.columns.find(({ name }) => SUM_COLUMN.test(name));
  if (isResultTable(file)) {
    return [
      `A table of results lacks the events that were left out or cut, so the yields may be too high. ${GIVE_SUM}`,
    ];
  }
  if (sumColumn)
    return [`The column ${sumColumn.name} suggests a skimmed sample, whose yields would be too high. ${GIVE_SUM}`];
  if (weight.type !== "binary") return [];
  return [
    `Every factor of ${option("weight")} is in the sum of weights too, so it changes shapes but not the total. ` +
      "To divide by the generator's weights alone, give their sum with `sumOfWeights`.",
  ];
}

async function runSums(source: ByteSource): Promise<HistogramBin | undefined> {
  if (!source.slice) throw new Error(`The tree ${RUNS} cannot be read from a pipe as well. Name the file. ${GIVE_SUM}`);
  const runs = await openEvents(source, { tree: RUNS });
  const columns = RUN_SUMS.flatMap((sum) => runs.columns.find(({ name }) => name === sum || name === `${sum}_`) ?? []);
  if (columns.length < RUN_SUMS.length) return undefined;
  const totals = [0, 0, 0];
  for await (const batch of runs.read(columns.map(({ name }) => ({ name })))) {
    batch.columns.forEach(({ values }, i) => (totals[i] += (values as Float64Array).reduce((a, b) => a + b, 0)));
  }
  const [entries, sumW, sumW2] = totals;
  return { entries, sumW, sumW2, restW: [], restW2: [] };
}
