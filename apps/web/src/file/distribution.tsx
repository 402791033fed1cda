import { type Comparison, compareSamples, histogramToCsv } from "@stransverse/histogram";
import { drawFigure, figureSvg } from "@stransverse/plot";
import type { JSX } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";
import { messageOf } from "../errors";
import type { EventInputs } from "../event/event-inputs";
import { countText, fineStep, nearest, parseNonNegative, parseNumber, roundUp, snap } from "../numbers";
import { Drawing } from "../ui/chart";
import { Check } from "../ui/check";
import { Message } from "../ui/message";
import { NumberField } from "../ui/number-field";
import { OptionalNumber } from "../ui/optional-number";
import { BinPicker } from "./bin-picker";
import { Cut } from "./cut";
import type { Computed } from "./dataset";
import { download, stemOf } from "./download";
import { EfficiencyTable } from "./efficiency-table";
import { LABELS, withLabels } from "./labels";
import { type Filled, useHistograms } from "./use-histograms";

interface Props {
  readonly datasets: readonly Computed[];
  onOpenEvent(event: EventInputs): void;
}

const SWITCHES = {
  log: "Log scale",
  stack: "Stack",
  unitArea: "Unit area",
  perWidth: LABELS.perWidth,
  ratio: "Ratio",
  bestCut: "Best cut",
} as const;
type Switches = Partial<Record<keyof typeof SWITCHES, boolean>>;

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

/** The switches that suit these samples. Those that do not are passed over, with the reason. */
function compare(
  samples: readonly Filled[],
  switches: Switches,
): { options: Switches; comparison?: Comparison; refusal?: string } {
  if (samples.length === 0) return { options: switches };
  const { stack, ratio, bestCut, ...options } = switches;
  let [taken, refusal]: [Switches, string | undefined] = [options, undefined];
  for (const next of [{ stack }, { bestCut }, { ratio }]) {
    try {
      compareSamples(samples, { ...taken, ...next });
      taken = { ...taken, ...next };
    } catch (error) {
      refusal ??= messageOf(error);
    }
  }
  return { options: taken, comparison: compareSamples(samples, taken), refusal };
}

function saveHistogram({ name, histogram }: Filled): void {
  download(new Blob([histogramToCsv(histogram)], { type: "text/csv" }), `${stemOf(name)}-histogram.csv`);
}

export function Distribution({ datasets, onOpenEvent }: Props): JSX.Element {
  const [bins, setBins] = useState(DEFAULT_BINS);
  const [chosenEnd, setEnd] = useState<number>();
  const [chosenCut, setCut] = useState<number>();
  const [luminosity, setLuminosity] = useState<number>();
  const [switches, setSwitches] = useState<Switches>({});
  const [search, setSearch] = useState<{ running?: string; failure?: string }>({});
  // A stored histogram cannot be filled again, so the other samples take its bins.
  const edges = datasets.findLast(({ result }) => result.summary.edges)?.result.summary.edges;
  const end = edges?.findLast(Number.isFinite) ?? chosenEnd ?? fittedEnd(datasets);
  const cut = chosenCut ?? (edges ? nearest(edges, end / 2) : snap(end / 2, fineStep(end)));
  const { filled, failure } = useHistograms(datasets, edges ? { edges } : { bins, min: 0, max: end }, luminosity);
  const { options, comparison, refusal } = useMemo(() => compare(filled, switches), [filled, switches]);
  const draw = useCallback((width: number) => drawFigure(filled, { ...options, width }), [filled, options]);
  const saveSvg = (): void =>
    download(new Blob([figureSvg(filled, { ...options, cut })], { type: "image/svg+xml" }), "mt2.svg");

  const openEvent = async ({ name, result }: Filled, low: number, high: number): Promise<void> => {
    setSearch({ running: `Looking for an event of ${name} in this bin…` });
    try {
      const event = await result.job.ask("findEvent", low, high);
      setSearch({});
      if (event) onOpenEvent(event);
    } catch (error) {
      setSearch({ failure: messageOf(error) });
    }
  };

  if (!comparison) return <p class="card placeholder">{failure ?? "The histogram will appear here."}</p>;
  const warnings = [
    ...filled.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`)),
    ...comparison.warnings.map(withLabels),
  ];
  return (
    <section class="card" aria-label="Distribution">
      <div class="row">
        <h2>
          Distribution{" "}
          <span class="hint">
            {search.running ?? "Drag the ring to move the cut. Click a bin to see one of its events."}
          </span>
        </h2>
        <button type="button" class="small" onClick={saveSvg}>
          Download SVG
        </button>
      </div>
      <Drawing label="Histogram of MT2, with statistical error bars" draw={draw}>
        {(scales) => (
          <>
            <BinPicker samples={filled} comparison={comparison} onPick={openEvent} {...scales} />
            <Cut cut={cut} onChange={setCut} {...scales} />
          </>
        )}
      </Drawing>
      <Message text={failure ?? search.failure ?? refusal} />
      {warnings.map((warning) => (
        <p key={warning} class="warning">
          {warning}
        </p>
      ))}
      <div class="controls binning">
        <NumberField label="Cut (GeV)" value={cut} parse={parseNonNegative} onChange={setCut} />
        {!edges && <NumberField label="Up to (GeV)" value={end} parse={parseAxisEnd} onChange={setEnd} />}
        {!edges && <NumberField label="Bins" value={bins} parse={parseBins} onChange={setBins} />}
        <OptionalNumber label={LABELS.luminosity} value={luminosity} placeholder="none" onChange={setLuminosity} />
      </div>
      <div class="controls switches">
        {(Object.keys(SWITCHES) as (keyof Switches)[]).map((name) => (
          <Check
            key={name}
            label={SWITCHES[name]}
            checked={switches[name] ?? false}
            onChange={(on) => setSwitches({ ...switches, [name]: on })}
          />
        ))}
      </div>
      <EfficiencyTable datasets={datasets} cut={cut} luminosity={luminosity} />
      <div class="controls saving">
        <span class="hint">Histogram as CSV</span>
        {filled.map((sample) => (
          <button
            key={sample.style}
            type="button"
            class="small wrapping"
            aria-label={`Download the histogram of ${sample.name}`}
            onClick={() => saveHistogram(sample)}
          >
            {sample.name}
          </button>
        ))}
      </div>
      <p class="hint">{["Error bars are statistical.", ...omissions(filled, options.log ?? false)].join(" ")}</p>
    </section>
  );
}
