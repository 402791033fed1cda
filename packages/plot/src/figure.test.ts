import { inflateSync } from "node:zlib";
import { createHistogram, fillHistogram } from "@stransverse/histogram";
import fc from "fast-check";
import { DOMParser, parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { drawFigure } from "./figure";
import { figurePdf, figureSvg } from "./node";
import { FILL_COLORS } from "./styles";

/** A sample with one entry in each bin. */
function sample(
  name,
  heights,
  { edges = [0, 10, 20, 30], label = "mt2 [GeV]", definition = undefined, role = undefined } = {},
) {
  const histogram = createHistogram({ edges }, label);
  fillHistogram(histogram, edges.slice(0, heights.length), heights);
  return { name, role, histogram: { ...histogram, definition } };
}

const draw = (samples, options = {}) =>
  drawFigure(samples, { document: parseHTML("<html></html>").document, ...options });
const texts = (figure) => [...figure.querySelectorAll("text")].map((text) => text.textContent);
const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);
const placeOf = (element) => numbersIn(element.getAttribute("transform"));
const textAt = (figure, content) => [...figure.querySelectorAll("text")].find((text) => text.textContent === content);
/** The pixel level of each of the first three bins of a path of steps. */
const levels = (path) => [1, 5, 9].map((i) => numbersIn(path.getAttribute("d"))[i]);

function expectLevelWithTicks(figure, pixels, ticks) {
  const labels = [...figure.querySelectorAll('[aria-label="y-axis tick label"] text')];
  const expected = ticks.map((tick) => placeOf(labels.find((label) => label.textContent === tick))[1]);
  expect(pixels).toEqual(expected.map((pixel) => expect.closeTo(pixel, 1)));
}

test.each([
  [false, [1, 2, 3], ["1", "2", "3"]],
  [true, [1, 10, 1000], ["1", "10", "103"]],
])("each bin is level with the tick of its height (log: %s)", (log, heights, ticks) => {
  const figure = draw([sample("a", heights)], { log });
  expectLevelWithTicks(figure, levels(figure.querySelector('[stroke="#1583c4"] path')), ticks);
});

test("a stack has its first sample on top, and data are points", () => {
  const samples = [sample("a", [1, 2, 3]), sample("b", [1, 1, 2]), sample("d", [4, 1, 2], { role: "data" })];
  const figure = draw(samples, { stack: true, yRange: [0, 6] });
  const [first, second] = FILL_COLORS.map((color) => figure.querySelector(`[fill="${color}"] path`));
  expectLevelWithTicks(figure, [...levels(first), ...levels(second)], ["2", "3", "5", "1", "1", "2"]);
  const dots = [...figure.querySelectorAll("circle")].slice(0, 3).map((dot) => Number(dot.getAttribute("cy")));
  expectLevelWithTicks(figure, dots, ["4", "1", "2"]);
});

test("no layer of a stack rises above its total, where a bin is negative", () => {
  const figure = draw([sample("a", [-2, 1, 1]), sample("b", [5, 1, 2])], { stack: true, yRange: [0, 6] });
  expectLevelWithTicks(figure, levels(figure.querySelector(`[fill="${FILL_COLORS[1]}"] path`)), ["3", "1", "2"]);
});

test("the ratio panel has its points at data over background", () => {
  const samples = [sample("b", [20, 20, 40]), sample("d", [10, 20, 60], { role: "data" })];
  const figure = draw(samples, { stack: true, ratio: true, yRange: [0, 200], ratioRange: [0, 1.9] });
  const dots = [...figure.querySelectorAll("circle")].slice(-3).map((dot) => Number(dot.getAttribute("cy")));
  expectLevelWithTicks(figure, dots, ["0.5", "1", "1.5"]);
  expect(texts(figure)).toContain("Data / Bkg.");
});

test.each([false, true])("the legend stays above the bars (log: %s)", (log) => {
  const samples = [..."abcde"].map((name) => sample(name, [1, 10, 1000]));
  const figure = draw(samples, { stack: true, log });
  const top = levels(figure.querySelector(`[fill="${FILL_COLORS[0]}"] path`))[2];
  expect(placeOf(textAt(figure, "Stat. uncertainty"))[1]).toBeLessThan(top);
});

test("the variable has a real subscript, and the luminosity a real power", () => {
  const figure = draw([sample("a", [1])], { luminosity: 139, energy: 13 });
  const shiftOf = (content, part) =>
    Number([...textAt(figure, content).children].find((span) => span.textContent === part).getAttribute("dy"));
  expect(shiftOf("mT2 [GeV]", "T2")).toBeGreaterThan(2);
  expect(shiftOf("139 fb−1 (13 TeV)", "−1")).toBeLessThan(-2);
});

test.each([
  [{}, {}, "Events / 10 GeV"],
  [{ edges: [0, 10, 30] }, {}, "Events / bin"],
  [{ edges: [0, 10, 30] }, { perWidth: true }, "Events / GeV"],
  [{ label: "dphi" }, { unitArea: true }, "Fraction of events / 10"],
  [{ label: "mt2_chi2p5 [GeV]" }, {}, "mT2(χ = 2.5 GeV) [GeV]"],
  [{ label: "lep_chi2" }, {}, "lep_chi2"],
  [{ edges: [100, 200, Infinity] }, {}, "∞"],
  [{}, { title: "#bf{A} #chi#Delta #chip {x}" }, "A χΔ #chip {x}"],
  [{}, { title: "t#bar{t}" }, "ttˉ"],
  [{}, { title: "a_{b my_file" }, "a_{b my_file"],
])("%j drawn with %j reads %s", (kind, options, expected) => {
  expect(texts(draw([sample("a", [1], kind)], options))).toContain(expected);
});

test("the legend says where samples differ in their variable", () => {
  const samples = [sample("a", [1], { definition: "χ = 0" }), sample("b", [1], { definition: "χ = 100" })];
  expect(texts(draw(samples))).toEqual(expect.arrayContaining(["a (χ = 0)", "b (χ = 100)"]));
});

test("users' text stays text", () => {
  const text = '</text><script>"a" & &amp; \u00a0b';
  const svg = figureSvg([sample(text, [1], { label: text })], { title: text, labels: [text, "\u001b[2J\n"] });
  const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
  expect(texts(parsed).filter((content) => content === text)).toHaveLength(4);
  expect(svg).not.toMatch(/<script|&nbsp;/);
  expect(texts(parsed)).toContain("\uFFFD[2J\uFFFD");
});

test("any samples, empty ones too, are drawn inside the figure", () => {
  const weight = fc
    .tuple(fc.integer({ min: -3, max: 9 }), fc.integer({ min: -30, max: 30 }))
    .map(([a, b]) => a * 10 ** b);
  const heights = fc.array(weight, { maxLength: 3 });
  const flags = fc.subarray(["log", "stack", "ratio", "unitArea", "perWidth", "bestCut"]);
  const edges = fc.constantFrom(
    [0, 1, 2, 3],
    [-1e-9, 0, 5e-9, Infinity],
    [1e6, 1e6 + 1, 1e6 + 2, 1e6 + 3],
    [0, 1, 1e100, 1e200],
  );
  const property = fc.property(fc.tuple(heights, heights, heights), flags, edges, (all, keys, edges) => {
    const samples = ["background", "signal", "data"].map((role, i) => sample(role, all[i], { role, edges }));
    const figure = draw(samples, Object.fromEntries(keys.map((key) => [key, true])));
    expect(figure.outerHTML).not.toMatch(/NaN|Infinity|undefined/);
    const paths = figure.querySelectorAll('[aria-label="line"] path, [aria-label="area"] path');
    const pixels = [...paths].flatMap((path) => numbersIn(path.getAttribute("d") || "0"));
    expect(pixels.filter((pixel) => pixel < 0 || pixel > 720)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("a logarithmic axis cannot start at 0", () => {
  expect(() => draw([sample("a", [1])], { log: true, yRange: [0, 1] })).toThrow(/`yRange` must rise from above 0/);
});

test("the first six fills differ in lightness, and so in greyscale", () => {
  const lightness = FILL_COLORS.slice(0, 6).map((color) => {
    const [r, g, b] = color.match(/\w\w/g).map((hex) => ((parseInt(hex, 16) / 255 + 0.055) / 1.055) ** 2.4);
    return 116 * Math.cbrt(0.2126 * r + 0.7152 * g + 0.0722 * b) - 16;
  });
  const sorted = lightness.sort((a, b) => a - b);
  expect(Math.min(...sorted.slice(1).map((value, i) => value - sorted[i]))).toBeGreaterThan(9);
});

test("the PDF embeds its fonts, keeps Greek as text, and is the same each time", async () => {
  const make = () => figurePdf([sample("#chi", [1, 2])]);
  const pdf = Buffer.from(await make()).toString("latin1");
  const streams = [...pdf.matchAll(/stream\n(.*?)\nendstream/gs)].map(([, data]) =>
    inflateSync(Buffer.from(data, "latin1")),
  );
  expect(pdf).toMatch(/^%PDF-.*\/FontFile2.*%%EOF\n$/s);
  expect(streams.join()).toContain("<03c7>");
  expect(Buffer.from(await make()).toString("latin1")).toBe(pdf);
});

test("a letter that the PDF's font lacks is named, not printed as a box", async () => {
  await expect(figurePdf([sample("信号", [1])])).rejects.toThrow(/has no 信, 号/);
});
