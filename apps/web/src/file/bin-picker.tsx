// The values of the bin under the pointer, and the way from there to one of its events.
import type { Bar, Comparison } from "@stransverse/histogram";
import type { JSX, TargetedMouseEvent } from "preact";
import { useState } from "preact/hooks";
import { clamp, roundedText, yieldText } from "../numbers";
import { onArrowKey } from "../ui/arrow-keys";
import type { Scales } from "../ui/frame";
import { LineSample } from "./line-sample";
import type { Filled } from "./use-histograms";

interface Props extends Scales {
  readonly samples: readonly Filled[];
  readonly comparison: Comparison;
  onPick(sample: Filled, low: number, high: number): void;
}

interface Reading {
  readonly sample: Filled;
  readonly bin: number;
  readonly bar: Bar;
  /** Where it is drawn: in a stack, on top of the backgrounds that follow it. */
  readonly top: number;
  readonly isStacked: boolean;
}

const EDGE_DIGITS = 6;

function readingsAt(value: number, { samples, comparison: { series, stack } }: Props): Reading[] {
  let below = 0;
  const readings = series.toReversed().flatMap(({ bars, role }, i): Reading[] => {
    const bin = bars.findIndex(({ low, high }) => low <= value && value < high);
    if (bin < 0) return [];
    const isStacked = stack !== undefined && role === "background";
    const top = isStacked ? (below += bars[bin].height) : bars[bin].height;
    return [{ sample: samples[samples.length - 1 - i], bin, bar: bars[bin], top, isStacked }];
  });
  return readings.reverse();
}

/** Of the samples with events here, that whose line or area is nearest. */
function nearestTo(pixel: number, readings: readonly Reading[], { y }: Scales): Reading | undefined {
  const pixelOf = (height: number): number => y.apply(Math.max(height, y.domain[0]));
  const distance = ({ top, bar, isStacked }: Reading): number =>
    Math.abs(pixel - clamp(pixel, pixelOf(top), pixelOf(isStacked ? top - bar.height : top)));
  const filled = readings.filter(({ sample, bin }) => sample.histogram.bins[bin].entries > 0);
  return filled.toSorted((a, b) => distance(a) - distance(b))[0];
}

function rangeText({ sample, bin }: Reading): string {
  const [low, high] = sample.histogram.edges.slice(bin, bin + 2).map((edge) => roundedText(edge, EDGE_DIGITS));
  return high === "Infinity" ? `From ${low} GeV` : `${low} to ${high} GeV`;
}

export function BinPicker(props: Props): JSX.Element {
  const { x, y, onPick } = props;
  const [point, setPoint] = useState<{ value: number; pixel: number }>();
  const [left, top, width, height] = [x.range[0], y.range[1], x.range[1] - x.range[0], y.range[0] - y.range[1]];
  const readings = point ? readingsAt(point.value, props) : [];
  const chosen = point && nearestTo(point.pixel, readings, props);
  const shown = chosen ?? readings.at(0);

  const pointOf = ({ clientX, clientY, currentTarget }: TargetedMouseEvent<HTMLElement>): NonNullable<typeof point> => {
    const box = currentTarget.getBoundingClientRect();
    return { value: x.invert(left + clientX - box.left), pixel: top + clientY - box.top };
  };
  const pick = (reading?: Reading): void =>
    reading && onPick(reading.sample, reading.bar.low, reading.sample.histogram.edges[reading.bin + 1]);
  const step = (right: number, up: number): void => {
    const { bars } = props.comparison.series[0];
    const now = point ? bars.findIndex(({ high }) => point.value < high) : -1;
    const { low, high } = bars[clamp(now + right, 0, bars.length - 1)];
    setPoint({ value: (low + high) / 2, pixel: clamp((point?.pixel ?? top) - (up * height) / 10, top, top + height) });
  };
  const [from, to] = shown ? [shown.bar.low, shown.bar.high].map(x.apply) : [0, 0];
  const onLeft = from > left + width / 2;

  return (
    <>
      <div
        class="picker"
        style={{ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` }}
        role="application"
        aria-label="Bins. The arrow keys choose one, and Enter opens one of its events."
        tabIndex={0}
        onPointerMove={(event) => setPoint(pointOf(event))}
        onPointerLeave={() => setPoint(undefined)}
        onBlur={() => setPoint(undefined)}
        onClick={(event) => pick(nearestTo(pointOf(event).pixel, readingsAt(pointOf(event).value, props), props))}
        onKeyDown={(event) => (event.key === "Enter" ? pick(chosen) : onArrowKey(event, step))}
      />
      {shown && (
        <>
          <div
            class="bin-shade"
            style={{ left: `${from}px`, top: `${top}px`, width: `${to - from}px`, height: `${height}px` }}
          />
          <div
            class="bin-values"
            role="tooltip"
            style={{
              top: `${top + height / 3}px`,
              ...(onLeft ? { right: `calc(100% - ${from}px)` } : { left: `${to}px` }),
            }}
          >
            <b>{rangeText(shown)}</b>
            {readings.map((reading) => (
              <span key={reading.sample.style} class={reading === chosen ? "chosen" : ""}>
                <LineSample {...reading.sample.style} /> {reading.sample.name}: {yieldText(reading.bar.height)} ±{" "}
                {yieldText(Number(((reading.bar.upper - reading.bar.lower) / 2).toPrecision(2)))}
              </span>
            ))}
          </div>
        </>
      )}
    </>
  );
}
