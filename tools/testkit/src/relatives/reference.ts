import { readFileSync } from "node:fs";
import type { OneLeptonEvent, Particle } from "./event";
import type { RelativeName } from "./judge";

export interface RelativeRow {
  value(column: string): number;
  /** The four-vector whose columns start with `name`. Leptons, called "l", are massless. */
  particle(name: string): Particle;
  miss: { px: number; py: number };
}

/** The rows of one file in `reference/relatives`. */
export function relativeRows(file: "mt2w" | "mt2w-hard" | "topness" | "mct"): RelativeRow[] {
  const text = readFileSync(new URL(`../../reference/relatives/${file}.csv`, import.meta.url), "utf8");
  const [header, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((cells) => {
    const value = (column: string): number => Number(cells[header.indexOf(column)].replace("inf", "Infinity"));
    const particle = (name: string): Particle => {
      const [e, px, py, pz] = ["e", "px", "py", "pz"].map((part) => value(`${name}_${part}`));
      return { mass: name === "l" ? 0 : Math.sqrt(Math.max(e * e - px * px - py * py - pz * pz, 0)), px, py, pz };
    };
    return { value, particle, miss: { px: value("px_miss"), py: value("py_miss") } };
  });
}

/** Events that the soak test once missed, as it prints them. */
export function relativeRegressions(): { name: RelativeName; event: OneLeptonEvent }[] {
  const text = readFileSync(new URL("../../reference/relatives/regressions.jsonl", import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
