import { mt2Batch } from "@stransverse/mt2";
import { randomJets, randomSource, topDecays } from "@stransverse/testkit";
import {
  type FourVectorColumns,
  extraBatch,
  hemispheresBatch,
  mtGenBatch,
  pairedMt2Batch,
} from "@stransverse/variables";
import { figure, table } from "../../command";
import { SEED } from "../events";
import type { Section } from "../section";
import { race, timer } from "../timing";

/** Too many for the processor to learn their branches by heart. */
const EVENTS = 50_000;
/** A call takes a few milliseconds, and the engine needs several to finish compiling. */
const REPEATS = 30;
const EXTRAS = ["mct", "mct2", "mt2_perp", "rho_t2", "theta_t2", "ht", "meff_geom", "dphi", "dphi_miss"] as const;

function asColumns(vectors: readonly Record<keyof FourVectorColumns, number>[]): FourVectorColumns {
  const [mass, px, py, pz] = (["mass", "px", "py", "pz"] as const).map((key) =>
    Float64Array.from(vectors, (v) => v[key]),
  );
  return { mass, px, py, pz };
}

/** What each function on columns costs, beside MT2 itself. */
export const variables: Section = async () => {
  const tops = topDecays(EVENTS, SEED);
  const [leptons, bjets] = (["leptons", "bjets"] as const).map((kind) =>
    [0, 1].map((k) => asColumns(tops.map((top) => top[kind][k]))),
  );
  const miss = asColumns(tops.map((top) => ({ ...top.miss, pz: 0, mass: 0 })));
  const random = randomSource(SEED);
  const jets = tops.map(() => randomJets(random, random.pick([2, 3, 4, 5, 6])));
  const offsets = new Uint32Array(EVENTS + 1);
  jets.forEach(({ length }, i) => (offsets[i + 1] = offsets[i] + length));
  const objects = { ...asColumns(jets.flat()), offsets };

  const { inputs, mt2: out } = pairedMt2Batch("blbl", { leptons, bjets, miss });
  const choices = { out: mtGenBatch({ objects, miss }) };
  const halves = { out: hemispheresBatch(objects) };
  const work: [string, () => unknown][] = [
    ["MT2", () => mt2Batch(inputs, { out })],
    ...(["bb", "blbl", "blbl-mass", "amt2"] as const).map((pairing): (typeof work)[0] => [
      `\`${pairing}\``,
      () => pairedMt2Batch(pairing, { leptons, bjets, miss }, choices),
    ]),
    ["Hemispheres", () => hemispheresBatch(objects, halves)],
    ["MTGen", () => mtGenBatch({ objects, miss }, choices)],
    ...EXTRAS.map((name): (typeof work)[0] => [`\`${name}\``, () => extraBatch(name, inputs, { out })]),
  ];
  const cost = await race(EVENTS, Object.fromEntries(work.map(([name, call]) => [name, timer(call)])), REPEATS);
  const rows = work.map(([name]) => [name, figure(cost[name]), figure(cost[name] / cost.MT2)]);
  return [
    `${EVENTS} top pairs. Hemispheres and MTGen take two to six random jets, and the extras take the \`blbl\` sides.\n`,
    table(["On columns", "ns an event", "Times MT2's cost"], rows),
  ].join("\n");
};
