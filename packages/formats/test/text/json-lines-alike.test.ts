import { randomSource } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { read } from "./read";

const r = randomSource(6);
const below = (count: number) => Math.floor(r.range(0, count));

function anyNumber() {
  const size = r.pick([0, below(100), r.decades(-3, 4), r.decades(-30, 30)]);
  return r.pick(["", "-"]) + r.pick([String(size), size.toExponential(below(20)).toUpperCase()]);
}

const anyLine = () =>
  `{"x":#, "x": #,"1e5 -2":"3","met":{"pt":#,"ok":true},"v":[#,#],"unused":#,"y":#`.replace(/#/g, anyNumber);

test("lines that differ only in their numbers give what JSON.parse gives", async () => {
  const lines = Array.from({ length: 5000 }, () => `${anyLine()}}`);
  const { rows } = await read(lines.join("\r\n"), { names: ["y", "met_pt", "x"] });
  expect(rows).toEqual(lines.map((line) => JSON.parse(line)).map(({ x, y, met }) => ({ x, y, met_pt: met.pt })));
});

// A line with more than ASCII gives no template, so each then takes the careful way.
test.each([false, true])("damaged lines give the same with and without a template, if exact is %s", async (exact) => {
  const damaged = (line: string) => {
    const at = below(line.length + 1);
    const put = r.pick(["", r.pick([..."+-.eEd00 "]), String.fromCharCode(33 + below(94))]);
    return line.slice(0, at) + put + line.slice(at + below(2));
  };
  const lines = Array.from({ length: 16_000 }, (_, i) => (i > 4000 && i % 3 === 0 ? damaged(anyLine()) : anyLine()));
  const [quick, careful] = await Promise.all(
    ["ee", "é"].map((key) => {
      const text = lines.map((line) => `${line},"${key}":0}\n`).join("");
      return read(text, { names: ["x", "met_pt", "y"], exact, skipBad: true });
    }),
  );
  expect(quick.bad.length).toBeGreaterThan(1000);
  expect([quick.rows, quick.entries, quick.bad]).toEqual([careful.rows, careful.entries, careful.bad]);
});
