import {
  ONE_LEPTON_SAMPLES,
  oneLeptonSample,
  randomSource,
  relativeInputs,
  toOneLeptonColumns,
} from "@stransverse/testkit";
import { mctCorrectedBatch, mctPerpendicularBatch, modifiedTopnessBatch, mt2wBatch } from "@stransverse/variables";

/** The columns that programs/bits.cpp reads last: `count` one-lepton events, a few with odd values, and results. */
export function relativeColumns(count, seed, oddValues) {
  const each = Math.ceil(count / ONE_LEPTON_SAMPLES.length);
  const events = ONE_LEPTON_SAMPLES.flatMap((name) => oneLeptonSample(name, each, seed)).slice(0, count);
  const columns = toOneLeptonColumns(events);
  const { lepton, b1, b2, miss, mW } = columns;
  const inputs = [...[lepton, b1, b2, miss].flatMap(Object.values), mW];
  const r = randomSource(seed);
  for (let i = 0; i < count; i += 50) r.pick(inputs)[i] = r.pick(oddValues);

  const { mt2w, modifiedTopness, mctCorrected, mctPerpendicular } = relativeInputs(columns);
  return [
    ...inputs,
    mt2wBatch(mt2w),
    modifiedTopnessBatch(modifiedTopness),
    mctCorrectedBatch(mctCorrected),
    mctPerpendicularBatch(mctPerpendicular),
  ];
}
