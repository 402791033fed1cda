import { sum } from "d3-array";
import { type Run, runsOf } from "./markup";

/** Widths in ems of the characters of Arial and its kin, by class. A figure is laid out where no font can be asked. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[ijl'|]/, 0.23],
  [/[ ftI.,:;!/[\]]/, 0.28],
  [/[rℓ()\-{}]/, 0.34],
  [/[cksvxyzJ]/, 0.5],
  [/[mMW%@]/, 0.87],
  [/[w\p{Lu}]/u, 0.71],
  [/[←→]|[^\0-\u2BFF]/u, 1],
];
const USUAL_WIDTH = 0.565;
const BOLD_WIDENING = 1.08;

/** Where a viewer has none of those fonts, its own is often wider. */
const ALLOWANCE = 1.08;

function emsOf({ text, size, bold }: Run): number {
  const widths = [...text].map((letter) => WIDTHS.find(([pattern]) => pattern.test(letter))?.[1] ?? USUAL_WIDTH);
  return sum(widths) * size * (bold ? BOLD_WIDENING : 1);
}

/** The room to leave for a label, in ems. */
export function widthOf(label: string): number {
  return ALLOWANCE * sum(runsOf(label), emsOf);
}

/** The spacing forms of the combining tilde and bar, which fonts misplace over tall letters and the PDF writer drops. */
const ACCENTS: Readonly<Record<string, string>> = { "\u0303": "˜", "\u0304": "ˉ" };
const ACCENT_WIDTH = 0.333;
const TALL_LETTER = /[\p{Lu}\dbdfhijkltℓβδζθλξ]/u;
const TALL_RISE = 0.17;

/** A run, and how far it starts to the right of the last one's end. */
type Placed = Run & { readonly advance: number };

/** Each accent becomes a run of its own, set back over its letter. So is a superscript over a subscript. */
function place(runs: readonly Run[]): Placed[] {
  const placed: Placed[] = [];
  let advance = 0;
  for (const [i, run] of runs.entries()) {
    const setBack = i > 0 && runs[i - 1].rise * run.rise < 0 ? emsOf(runs[i - 1]) : 0;
    advance -= setBack;
    for (const text of run.text.split(/([\u0303\u0304])/).filter(Boolean)) {
      if (!Object.hasOwn(ACCENTS, text)) {
        placed.push({ ...run, text, advance });
        advance = 0;
        continue;
      }
      const letter = placed.at(-1)?.text.at(-1) ?? " ";
      const [under, own] = [emsOf({ ...run, text: letter }), ACCENT_WIDTH * run.size];
      const rise = run.rise + (TALL_LETTER.test(letter) ? TALL_RISE * run.size : 0);
      placed.push({ ...run, text: ACCENTS[text], rise, advance: -(under + own) / 2 });
      advance = (under - own) / 2;
    }
    advance += Math.max(setBack - emsOf(run), 0);
  }
  return placed;
}

/** Turns the markup in a `text` element into spans. Shifts are by `dy`, as not every viewer knows `baseline-shift`. */
export function typeset(element: Element, fontSize: number): void {
  const runs = place(runsOf(element.textContent ?? ""));
  const pixels = (ems: number): string => String(Number((ems * fontSize).toFixed(2)));
  const spans = runs.map(({ text, size, rise, advance, italic, bold }, i) => {
    const drop = (runs[i - 1]?.rise ?? 0) - rise;
    const attributes = Object.entries({
      "font-size": size !== 1 && pixels(size),
      "font-style": italic && "italic",
      "font-weight": bold && "bold",
      dx: advance !== 0 && pixels(advance),
      dy: drop !== 0 && pixels(drop),
    }).filter((entry): entry is [string, string] => typeof entry[1] === "string");
    if (attributes.length === 0) return text;
    const span = element.ownerDocument.createElementNS(element.namespaceURI, "tspan");
    for (const [name, value] of attributes) span.setAttribute(name, value);
    span.textContent = text;
    return span;
  });
  element.replaceChildren(...spans);
}
