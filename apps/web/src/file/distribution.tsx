import { drawFigure, figureSvg } from "@stransverse/plot";
import type { JSX } from "preact";
import { useCallback, useState } from "preact/hooks";
import { clamp, countText, exactText, fineStep, parseNonNegative, parseNumber, roundUp, snap } from "../numbers";
import { Drawing, type Scales } from "../ui/chart";
import { Check } from "../ui/check";
import { Handle } from "../ui/handle";
import { NumberField } from "../ui/number-field";
import type { Computed } from "./dataset";
import { download } from "./download";
import { EfficiencyTable } from "./efficiency-table";
import { type Filled, useHistograms } from "./use-histograms";

const DEFAULT_BINS = 50;
/** More would be narrower than a pixel. */
const MOST_BINS = 500;
/** Shows some empty axis past an endpoint, so that it reads as one. */
const HEADROOM = 1.15;
/** In GeV: below this, bins and the cut's steps would underflow. */
const SHORTEST_AXIS = 1e-300;

function parseBins(text: string): number {
  const bins = parseNumber(text);
  if (Number.isInteger(bins) && bins >= 1 && bins <= MOST_BINS) return bins;
  throw new Error(`The number of bins is a whole number from 1 to ${MOST_BINS}.`);
}

function parseAxisEnd(text: string): number {
  const end = parseNumber(text);
  if (end >= SHORTEST_AXIS) return end;
  throw new Error("The axis starts at 0, so it must end above 0.");
}

function fittedEnd(datasets: readonly Computed[]): number {
  const reach = Math.max(0, ...datasets.map(({ result }) => result.summary.reach));
  return reach >= SHORTEST_AXIS ? roundUp(HEADROOM * reach) : 1;
}

function Cut({ cut, onChange, x, y }: { cut: number; onChange(cut: number): void } & Scales): JSX.Element {
  const end = x.domain[1];
  const step = fineStep(end);
  const shown = Math.min(cut, end);
  const [left, top, height] = [x.apply(shown), y.range[1], y.range[0] - y.range[1]];
  const move = (value: number): void => onChange(clamp(snap(value, step), 0, end));
  return (
    <>
      <svg class="overlay" aria-hidden="true">
        <rect class="rejected" x={x.range[0]} y={top} width={left - x.range[0]} height={height} />
        {cut <= end && <path class="cut" d={`M${left} ${top}v${height}`} />}
      </svg>
      <Handle
        label="Cut on MT2"
        class="sideways"
        left={left}
        top={top + height / 5}
        value={cut}
        limits={x.domain}
        valueText={`${exactText(cut)} GeV`}
        onDrag={(pixel) => move(x.invert(pixel))}
        onStep={(right, up) => move(shown + (right + up) * step)}
      />
    </>
  );
}

/** What the plot cannot show. */
function omissions(filled: readonly Filled[], log: boolean): string[] {
  return filled.flatMap(({ name, histogram: { bins, overflow, nan } }) => {
    const counts = [
      [overflow.entries, "Events beyond the axis"],
      [nan.entries, "Events whose MT2 is not a number"],
      [log ? bins.filter(({ sumW }) => sumW < 0).length : 0, "Negative bins, which a log scale hides,"],
    ] as const;
    return counts.filter(([count]) => count > 0).map(([count, what]) => `${what} in ${name}: ${countText(count)}.`);
  });
}

export function Distribution({ datasets }: { datasets: readonly Computed[] }): JSX.Element {
  const [bins, setBins] = useState(DEFAULT_BINS);
  const [chosenEnd, setEnd] = useState<number>();
  const [chosenCut, setCut] = useState<number>();
  const [log, setLog] = useState(false);
  const [unitArea, setUnitArea] = useState(false);
  const end = chosenEnd ?? fittedEnd(datasets);
  const cut = chosenCut ?? snap(end / 2, fineStep(end));
  const filled = useHistograms(datasets, { bins, min: 0, max: end });
  const draw = useCallback((width: number) => drawFigure(filled, { log, unitArea, width }), [filled, log, unitArea]);
  const saveSvg = (): void =>
    download(new Blob([figureSvg(filled, { log, unitArea, cut })], { type: "image/svg+xml" }), "mt2.svg");

  if (filled.length === 0) return <p class="card placeholder">The histogram will appear here.</p>;
  return (
    <section class="card" aria-label="Distribution">
      <div class="row">
        <h2>
          Distribution <span class="hint">Drag the ring to move the cut.</span>
        </h2>
        <button type="button" class="small" onClick={saveSvg}>
          Download SVG
        </button>
      </div>
      <Drawing label="Histogram of MT2, with statistical error bars" draw={draw}>
        {(scales) => <Cut cut={cut} onChange={setCut} {...scales} />}
      </Drawing>
      <div class="controls binning">
        <NumberField label="Cut (GeV)" value={cut} parse={parseNonNegative} onChange={setCut} />
        <NumberField label="Up to (GeV)" value={end} parse={parseAxisEnd} onChange={setEnd} />
        <NumberField label="Bins" value={bins} parse={parseBins} onChange={setBins} />
        <Check label="Log scale" checked={log} onChange={setLog} />
        <Check label="Normalise" checked={unitArea} onChange={setUnitArea} />
      </div>
      <EfficiencyTable datasets={datasets} cut={cut} />
      <p class="hint">{["Error bars are statistical.", ...omissions(filled, log)].join(" ")}</p>
    </section>
  );
}
