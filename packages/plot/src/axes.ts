import { type AxisXOptions, type AxisYOptions, type Markish, axisX, axisY, frame } from "@observablehq/plot";
import { range, tickStep, ticks } from "d3-array";
import { isPlain, numberText } from "./titles";

export type Span = readonly [low: number, high: number];

export interface Axis {
  readonly domain: Span;
  readonly log?: boolean;
  /** The long ticks, and what stands beside each. */
  readonly major: ReadonlyMap<number, string>;
  readonly minor: readonly number[];
}

/** Up to this many decades have room for a tick at each digit. */
const MOST_DIVIDED_DECADES = 12;

export function linearAxis(domain: Span, count: number): Axis {
  const major = ticks(...domain, count);
  const step = tickStep(...domain, count);
  const parts = step.toExponential().startsWith("2") ? 4 : 5;
  const [first, last] = domain.map((end) => (end / step) * parts);
  // One style for the whole axis.
  const plain = isPlain(Math.max(...major.map(Math.abs)));
  return {
    domain,
    major: new Map(major.map((tick) => [tick, numberText(tick, 14, plain)])),
    minor: range(Math.floor(last) - Math.ceil(first) + 1).map((i) => ((Math.ceil(first) + i) * step) / parts),
  };
}

export function logAxis(domain: Span, count: number): Axis {
  const [first, last] = domain.map(Math.log10);
  if (last - first < 1) return { ...linearAxis(domain, count), log: true };
  const decades = range(Math.floor(first), Math.floor(last) + 1);
  const multiples = (digits: readonly number[], powers: readonly number[]): [number, string][] =>
    powers
      .flatMap((power) =>
        digits.map((digit): [number, string] => [Number(`${digit}e${power}`), powerText(digit, power)]),
      )
      .filter(([tick]) => tick >= domain[0] && tick <= domain[1]);
  const stride = Math.ceil((last - first) / (1.5 * count));
  const labelled = decades.filter((power) => power % stride === 0);
  return {
    domain,
    log: true,
    major: new Map(multiples(last - first < 2 ? [1, 2, 5] : [1], labelled)),
    minor: multiples(decades.length <= MOST_DIVIDED_DECADES ? range(1, 10) : [1], decades).map(([tick]) => tick),
  };
}

function powerText(digit: number, power: number): string {
  if (power === 0 || power === 1) return String(digit * 10 ** power);
  return numberText(Number(`${digit}e${power}`), 1, false).replace(/^1×/, "");
}

/** Beyond its lower edge an open bin has no scale, and it ends at infinity. */
export function withOpenBin(axis: Axis, [low, high]: Span): Axis {
  const major = [...axis.major].filter(([tick]) => tick <= low);
  const end: [number, string][] = high <= axis.domain[1] && high > axis.domain[0] ? [[high, "∞"]] : [];
  return { ...axis, major: new Map([...major, ...end]), minor: axis.minor.filter((tick) => tick <= low) };
}

function tickMarks(values: readonly number[], options: AxisXOptions & AxisYOptions): Markish {
  return options.anchor === "top" || options.anchor === "bottom" ? axisX(values, options) : axisY(values, options);
}

/** A closed frame with ticks that point inwards from all four sides. `em` is the font size. */
export function frameMarks(x: Axis, y: Axis, em: number, labelsX: boolean): Markish[] {
  const sides = [
    [x, "bottom", labelsX],
    [x, "top", false],
    [y, "left", true],
    [y, "right", false],
  ] as const;
  const [long, short] = [0.7 * em, 0.35 * em];
  return [
    sides.map(([{ major, minor }, anchor, labelled]) => [
      tickMarks(minor, { anchor, tickSize: -short, text: null, label: null }),
      tickMarks([...major.keys()], {
        anchor,
        tickSize: -long,
        tickPadding: long + 0.45 * em,
        text: labelled ? (tick: number) => major.get(tick) : null,
        label: null,
      }),
    ]),
    frame({ strokeWidth: 1.25 }),
  ];
}
