import {
  ONE_LEPTON_SAMPLES,
  type OneLeptonEvent,
  oneLeptonSample,
  relativeInputs,
  toOneLeptonColumns,
} from "@stransverse/testkit";
import {
  mctCorrectedBatch,
  mctPerpendicularBatch,
  modifiedTopnessBatch,
  mt2wBatch,
  sumFourVectorsBatch,
} from "@stransverse/variables";
import { figure, table } from "../../command";
import { SEED, touchedOutput } from "../events";
import type { Peer } from "../peer";
import type { Section } from "../section";
import { race, timer } from "../timing";

const EVENTS = 50_000;
/** Events as a search sees them. The other samples are made to be awkward. */
const TYPICAL = ["lost-lepton", "measured", "boosted"];
const MOST_NANOSECONDS = 1000;

const CALLS = ["mt2wBatch", "modifiedTopnessBatch", "mctCorrectedBatch", "mctPerpendicularBatch"] as const;
type Costs = Record<(typeof CALLS)[number] | "peer", number>;

/** The peer has none of the relatives, so it computes the nearest thing: MT2(l + b1, b2; 0, mW) of the same events. */
function peerColumns({ lepton, b1, b2, miss, mW }: OneLeptonEvent<Float64Array>): Parameters<Peer["timer"]>[0] {
  const { mass: mVis1, px: px1, py: py1 } = sumFourVectorsBatch([lepton, b1]);
  const { mass: mVis2, px: px2, py: py2 } = b2;
  return {
    mVis1,
    px1,
    py1,
    mVis2,
    px2,
    py2,
    pxMiss: miss.px,
    pyMiss: miss.py,
    mInvis1: new Float64Array(EVENTS),
    mInvis2: mW,
  };
}

function measure(sample: string, peer: Peer): Promise<Costs> {
  const columns = toOneLeptonColumns(oneLeptonSample(sample, EVENTS, SEED));
  const inputs = relativeInputs(columns);
  const out = touchedOutput(EVENTS);
  return race(EVENTS, {
    peer: peer.timer(peerColumns(columns)),
    mt2wBatch: timer(() => mt2wBatch(inputs.mt2w, { out })),
    modifiedTopnessBatch: timer(() => modifiedTopnessBatch(inputs.modifiedTopness, { out })),
    mctCorrectedBatch: timer(() => mctCorrectedBatch(inputs.mctCorrected, { out })),
    mctPerpendicularBatch: timer(() => mctPerpendicularBatch(inputs.mctPerpendicular, { out })),
  });
}

export const relatives: Section = async (peer) => {
  const rows: string[][] = [];
  for (const sample of ONE_LEPTON_SAMPLES) {
    const cost = await measure(sample, peer);
    const cells = CALLS.map((call) => {
      const missed = TYPICAL.includes(sample) && cost[call] > MOST_NANOSECONDS;
      return `${figure(cost[call])} (${figure(cost.peer / cost[call])}×)${missed ? " MISSED" : ""}`;
    });
    rows.push([sample, figure(cost.peer), ...cells]);
  }
  return [
    `Nanoseconds an event for one choice of jets, and times the speed at which ${peer.name} gives one pairing of amT2.`,
    `The target is ${MOST_NANOSECONDS} at most on ${TYPICAL.join(", ")}.\n`,
    table(["Sample", peer.name, ...CALLS.map((call) => `\`${call}\``)], rows),
  ].join("\n");
};
