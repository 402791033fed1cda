import { randomSource } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { Phrase, TextBuffer } from "./text-buffer";

const r = randomSource(4);
const drained = (out: TextBuffer) => new TextDecoder().decode(out.drain());

test("numbers of every length, one after another, are written as String writes them", () => {
  const edges = [0, 9, 10, 1e9 - 1, 1e9, 2 ** 31 - 1, 2 ** 31, 2 ** 32].flatMap((edge) => [edge, 0 - edge]);
  const rounded = () => Number(r.decades(-7, 17).toPrecision(Math.floor(r.range(1, 18))));
  const values = Float64Array.of(...edges, ...Array.from({ length: 30_000 }, () => r.pick([1, -1]) * rounded()));
  const out = new TextBuffer();
  values.forEach((_, i) => out.number(values, i));
  expect(drained(out)).toBe(values.join(""));
});

test("a phrase leaves nothing of its padding", () => {
  const texts = ["", "a", "bc", "def", "ghij", "klmno"];
  const out = new TextBuffer();
  for (const text of texts) out.phrase(new Phrase(text));
  expect(drained(out)).toBe(texts.join(""));
});

test("each column's repeated texts are copied whole, also while the buffer grows", () => {
  const out = new TextBuffer();
  const writers = [out.textWriter((text) => `<${text}>`), out.textWriter((text) => text)];
  const rows = Array.from({ length: 300 }, (_, row) => [
    ["tt̄", "", "b"][Math.floor(row / 7) % 3],
    row < 200 ? "χ" : "",
  ]);
  for (const row of rows) row.forEach((text, k) => writers[k](text));
  expect(Buffer.from(out.drain()).toString()).toBe(rows.map(([first, second]) => `<${first}>${second}`).join(""));
});
