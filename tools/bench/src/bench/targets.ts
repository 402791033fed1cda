import { TYPICAL_SAMPLES } from "@stransverse/testkit";
import { figure, table } from "../command";
import type { Peer } from "./peer";

const TYPICAL_EVENTS = 200_000;
const HARD_EVENTS = 50_000;
/** Our bisection is so slow that the run would take minutes. */
const FEWER_WITHOUT_PYTHON = 10;

/** Each number is times the speed of the peer. */
export type Target = [label: string, required: number, aim: number | "", measured: number];

/** How many events of a sample to time. */
export function eventsOf(sample: string, peer: Peer): number {
  return (
    (TYPICAL_SAMPLES.includes(sample) ? TYPICAL_EVENTS : HARD_EVENTS) / (peer.isStandard ? 1 : FEWER_WITHOUT_PYTHON)
  );
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function targetTable(targets: readonly Target[], peer: Peer): string {
  const title = `Times the speed of ${peer.name}`;
  if (!peer.isStandard) {
    const rows = targets.map(([label, , , measured]) => [label, figure(measured)]);
    return table([title, "Measured"], rows);
  }
  const rows = targets.map(([label, required, aim, measured]) => {
    return [label, required, aim, `${figure(measured)}${measured < required ? " MISSED" : ""}`];
  });
  return table([title, "Required", "Aim", "Measured"], rows);
}
