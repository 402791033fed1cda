const PARTIAL_BLOCKS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
/** On a narrower terminal the lines wrap: shorter bars would show no shape. */
const MIN_BAR_COLUMNS = 10;
/** Enough to tell edges such as 33.3333 apart in nearly every histogram; more are used where not. */
const EDGE_DIGITS = 6;
/** A logarithmic axis starts this far below the smallest bin, so that the bin still shows. */
const LOG_FLOOR = 0.5;

export function alignRight(texts: readonly string[]): string[] {
  const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
  return texts.map((text) => text.padStart(width));
}

export function rangeTexts(edges: readonly number[]): { underflow: string; bins: string[]; overflow: string } {
  const short = edges.map((edge) => Number(edge.toPrecision(EDGE_DIGITS)));
  const texts = (new Set(short).size === edges.length ? short : edges).map((edge) =>
    edge === Infinity ? "∞" : String(edge),
  );
  const bins = alignRight(texts.slice(1)).map((high, i) => `${texts[i]} – ${high}`);
  return { underflow: `< ${texts[0]}`, bins, overflow: `≥ ${texts.at(-1)}` };
}

/** Where a height lies on an axis that just shows them all, from 0 to 1. */
function axisFor(heights: readonly number[], log: boolean): (height: number) => number {
  const shown = log ? heights.filter((height) => height > 0) : [0, ...heights];
  const [least, most] = [shown.reduce((a, b) => Math.min(a, b), Infinity), shown.reduce((a, b) => Math.max(a, b), 0)];
  const stretch = log ? Math.log : (height: number): number => height;
  const [start, end] = [stretch(log ? LOG_FLOOR * least : least), stretch(most)];
  return (height) => (stretch(height) - start) / (end - start || 1);
}

/** Each row's text, all of one length, and its bar. Negative bars point left. */
export function barLines(rows: readonly { text: string; height: number }[], width: number, log: boolean): string[] {
  const columns = Math.max(width - `${rows[0]?.text} │`.length, MIN_BAR_COLUMNS);
  const place = axisFor(
    rows.map(({ height }) => height),
    log,
  );
  const origin = log ? 0 : columns * place(0);
  const axis = Math.min(Math.ceil(origin), columns - 1);
  return rows.map(({ text, height }) => {
    const length = height === 0 || (log && height < 0) ? 0 : Math.abs(columns * place(height) - origin);
    const left = height < 0 ? "░".repeat(Math.min(Math.ceil(length), axis)) : "";
    // A bin that holds anything shows at least a sliver.
    const eighths = height > 0 ? Math.max(Math.round(8 * Math.min(length, columns - axis)), 1) : 0;
    return `${text} ${left.padStart(axis)}│${"█".repeat(Math.floor(eighths / 8))}${PARTIAL_BLOCKS[eighths % 8]}`;
  });
}
