// The <init> block: IDBMUP(2) EBMUP(2) PDFGUP(2) PDFSUP(2) IDWTUP NPRUP, then XSECUP XERRUP XMAXUP LPRUP for each process.
import { parseNumber } from "../text/number-text";
import type { EventFile } from "../types";

const RUN_FIELDS = 10;
const PROCESS_FIELDS = 4;
/** In GeV. It matters only for a proton at rest. */
const PROTON = { id: 2212, mass: 0.938272 } as const;

export interface Init {
  readonly centreOfMassEnergy?: number;
  /** IDWTUP, without its sign. */
  readonly strategy: number;
  /** In pb. Absent where the generator has left a placeholder. */
  readonly crossSection?: number;
}

export function parseInit(above: string): Init | undefined {
  const block = [...above.matchAll(/<init(?:\s[^<>]*)?>([^<]*)/g)].at(-1)?.[1];
  const numbers = block
    ?.replace(/#.*/g, "")
    .match(/\S+/g)
    ?.map((field) => parseNumber(field, "."));
  if (!numbers || numbers.length < RUN_FIELDS) return undefined;
  const count = Math.min(numbers[RUN_FIELDS - 1], numbers.length);
  const processes = Array.from({ length: count }, (_, k) => RUN_FIELDS + k * PROCESS_FIELDS).map((at) => ({
    value: numbers[at],
    error: numbers[at + 1],
  }));
  const strategy = Math.abs(numbers[8]);
  // Strategies 1 and 4 need no XSECUP. Powheg leaves -1 there, and Sherpa 1 ± 1.
  const isPlaceholder = processes.every(
    ({ value, error }) => Math.abs(value) === 1 && (Math.abs(error) === 1 || strategy === 1 || strategy === 4),
  );
  const total = parseNumber(/<xsecinfo\s[^<>]*\btotxsec\s*=\s*["']([^"']*)/.exec(above)?.[1] ?? "", ".");
  const sum = isPlaceholder ? NaN : processes.reduce((sum, { value }) => sum + value, 0);
  return { centreOfMassEnergy: beamsEnergy(numbers), strategy, crossSection: sum || total || undefined };
}

function beamsEnergy([id1, id2, energy1, energy2]: readonly number[]): number | undefined {
  if (!(energy1 > 0 && energy2 > 0)) return undefined;
  const momentum = (id: number, energy: number): number =>
    Math.abs(id) === PROTON.id ? Math.sqrt(Math.max(0, energy ** 2 - PROTON.mass ** 2)) : energy;
  const pz = momentum(id1, energy1) - momentum(id2, energy2);
  return Number(Math.sqrt((energy1 + energy2) ** 2 - pz ** 2).toPrecision(10));
}

/**
 * Under strategies 1 and 4 the weights are in pb. With 4 the cross-section is their mean, and with 1 the sum of each
 * process's mean. A group counts as one event.
 */
export async function crossSectionFromWeights(strategy: number, read: EventFile["read"]): Promise<number | undefined> {
  if (strategy !== 1 && strategy !== 4) return undefined;
  const processes = new Map<number, { sum: number; count: number }>();
  let [group, process] = [NaN, { sum: 0, count: 0 }];
  const requests = ["weight", "eventGroup", "processId"].map((name) => ({ name }));
  for await (const { columns, length } of read(requests, { onBadRow() {} })) {
    const [weights, groups, ids] = columns.map((column) => column.values as Float64Array);
    for (let i = 0; i < length; i++) {
      if (groups[i] !== group) {
        const key = strategy === 1 ? ids[i] : 0;
        process = processes.get(key) ?? { sum: 0, count: 0 };
        processes.set(key, process);
        process.count++;
        group = groups[i];
      }
      process.sum += weights[i];
    }
  }
  return [...processes.values()].reduce((total, { sum, count }) => total + sum / count, 0) || undefined;
}
