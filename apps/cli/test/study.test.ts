import { readFileSync } from "node:fs";
import { join } from "node:path";
import { histogramFromCsv } from "@stransverse/histogram";
import { mt2 } from "@stransverse/mt2";
import { split } from "shlex";
import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { folderWith } from "./run";

const manual = (name) => readFileSync(new URL(`../../../docs/${name}`, import.meta.url), "utf8");
const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** The study's selection, straight from the text of the file: the events at each step, and in each bin. */
function countByHand(lhe) {
  const events = lhe
    .split("<event>\n")
    .slice(1)
    .map((record) => {
      const particles = record.split("\n").map((line) => line.trim().split(/ +/).map(Number));
      const final = (ids) => particles.slice(1).filter(([id, status]) => status === 1 && ids.includes(Math.abs(id)));
      const leptons = final([11, 13]).filter((cells) => Math.hypot(cells[6], cells[7]) >= 20);
      const miss = [6, 7].map((axis) => total(final([12, 14, 1000022]).map((cells) => cells[axis])));
      return { sides: leptons.flatMap((cells) => [cells[10], cells[6], cells[7]]), miss };
    });
  const dileptons = events.filter(({ sides }) => sides.length === 6);
  const selected = dileptons.filter(({ miss }) => Math.hypot(...miss) > 50);
  const bins = Array(21).fill(0);
  for (const { sides, miss } of selected) bins[Math.min(Math.floor(mt2(...sides, ...miss) / 10), 20)]++;
  return { steps: [events, dileptons, selected].map(({ length }) => length), bins };
}

test("the manual's study gives the yields of a calculation by hand, and what the manual shows", async () => {
  const page = manual("command-line.md");
  const [[, script], [, cutFlow]] = page.matchAll(/```\w+\n(.*?)```/gs);
  const cwd = folderWith();
  const text = (name) => readFileSync(join(cwd, name), "utf8");
  let printed = "";
  for (const line of script.replaceAll("\\\n", "").split("\n").filter(Boolean)) {
    const { status, stdout, stderr } = await mt2Here(split(line).slice(1), cwd);
    expect(status, stderr).toBe(0);
    printed += stdout;
  }

  const [top, sleptons] = Object.entries({ top: 40, sleptons: 0.05 }).map(([name, picobarns]) => {
    const { steps, bins } = countByHand(text(`${name}.lhe`));
    const weight = (1000 * picobarns * 139) / steps[0];
    const expected = (count) => ({
      entries: count,
      sumW: expect.closeTo(count * weight, 6),
      sumW2: expect.closeTo(count * weight ** 2, 4),
    });
    const histogram = histogramFromCsv(text(`${name}.csv`));
    expect([...histogram.bins, histogram.overflow]).toMatchObject(bins.map(expected));
    expect(histogram.cutFlow).toMatchObject(steps.map(expected));
    const above80 = total(bins.slice(8));
    return { passing: above80 * weight, variance: above80 * weight ** 2 };
  });
  const [s, b, v] = [sleptons.passing, top.passing, top.variance];
  const z = Math.sqrt(
    2 * (s + b) * Math.log(((s + b) * (b + v)) / (b * b + (s + b) * v)) -
      ((2 * b * b) / v) * Math.log(1 + (v * s) / (b * (b + v))),
  );
  expect(printed).toContain(
    `≥ 80, with s = ${s.toFixed()}, b = ${b} ± ${Math.sqrt(v).toFixed(1)} and Z = ${z.toFixed(3)}`,
  );

  expect(printed).toContain(cutFlow);
  expect(page).toContain(`keeps ${s.toFixed()} sleptons and ${b} ± ${Math.sqrt(v).toFixed()} top pairs`);
  const words = (svg) => svg.replace(/<.*?>/g, "");
  expect(words(manual("images/study.svg"))).toBe(words(text("mt2.svg")));
  expect(text("mt2.pdf")).toMatch(/^%PDF-/);
});
