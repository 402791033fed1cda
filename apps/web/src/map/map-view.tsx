import { type PlotOptions, dot, line } from "@observablehq/plot";
import { thetaT2 } from "@stransverse/analytic";
import type { JSX } from "preact";
import { useCallback, useState } from "preact/hooks";
import type { EventInputs } from "../event/event-inputs";
import { LARGEST_RATIO } from "../link/link";
import { roundedText } from "../numbers";
import { AXIS, Chart } from "../ui/chart";
import { Fact } from "../ui/fact";
import { type Angles, RHO, eventAt, roundedEventAt } from "./angles";
import { HeatMap, LARGEST_THETA } from "./heat-map";

interface Props {
  readonly ratio: number;
  onRatio(ratio: number): void;
  onOpen(event: EventInputs): void;
}

/** Stops of the slider on each side of |b| = |a|, evenly spaced in the logarithm. */
const STOPS = 20;
const ratioAt = (stop: number): number => Number((LARGEST_RATIO ** (stop / STOPS)).toPrecision(3));
const RATIOS = Array.from({ length: 2 * STOPS + 1 }, (_, index) => ratioAt(index - STOPS));

const Theta = (): JSX.Element => (
  <>
    θ<sub>T2</sub>
  </>
);

function dependenceOptions(angles: Angles, ratio: number): PlotOptions {
  const point = (at: number): [number, number] => [at, thetaT2(...eventAt(angles, at))];
  return {
    height: 260,
    x: { ...AXIS, type: "log", label: "|b| / |a|", ticks: [0.1, 0.2, 0.5, 1, 2, 5, 10] },
    y: { ...AXIS, label: "θT2", domain: [0, LARGEST_THETA], ticks: 6 },
    marks: [
      line(RATIOS.map(point), { strokeWidth: 2 }),
      dot([point(ratio)], { r: 5, fill: "var(--accent)", stroke: "var(--card)", strokeWidth: 2 }),
    ],
  };
}

function ReadingGuide(): JSX.Element {
  return (
    <section class="card">
      <h2>How to read the map</h2>
      <dl class="facts">
        <Fact term="Centre" value="Largest" meaning="Both visibles recoil together against the missing momentum." />
        <Fact
          term="Grey corners"
          value="Exactly zero"
          meaning="The missing momentum lies between the visibles, so each invisible can run along its own."
        />
        <Fact
          term="Edges"
          value="Falling to zero"
          meaning="The missing momentum points along a visible, as when a jet is mismeasured."
        />
        <Fact
          term="Slider"
          value="A mild change"
          meaning="The colour scale stays fixed while one visible grows to ten times the other."
        />
      </dl>
    </section>
  );
}

export function MapView({ ratio, onRatio, onOpen }: Props): JSX.Element {
  const [cursor, setCursor] = useState<Angles>({ a: 140, b: 220 });
  const dependence = useCallback(() => dependenceOptions(cursor, ratio), [cursor, ratio]);
  const open = (angles: Angles): void => {
    setCursor(angles);
    onOpen(roundedEventAt(angles, ratio));
  };
  return (
    <>
      <div class="intro">
        <h1>Every massless event on one map</h1>
        <p>
          With no masses, MT2 = ρ<sub>T2</sub> <Theta />. The size ρ<sub>T2</sub> is a geometric mean of the momenta.
          The shape <Theta /> depends on two angles and, the paper says, only mildly on |b|/|a|.
        </p>
      </div>
      <div class="columns">
        <section class="card">
          <h2>
            <Theta /> over the two angles <span class="hint">Click a point to open its event.</span>
          </h2>
          <label class="ratio">
            <b>|b| / |a| = {roundedText(ratio, 3)}</b>
            <input
              type="range"
              aria-label="Ratio of the visible momenta"
              aria-valuetext={roundedText(ratio, 3)}
              min={-STOPS}
              max={STOPS}
              value={Math.round((STOPS * Math.log(ratio)) / Math.log(LARGEST_RATIO))}
              onInput={({ currentTarget }) => onRatio(ratioAt(currentTarget.valueAsNumber))}
            />
          </label>
          <HeatMap ratio={ratio} cursor={cursor} onMove={setCursor} onOpen={open} />
        </section>
        <div class="stack">
          <section class="card">
            <h2>At the marked point</h2>
            <p role="status">
              <i class="side1">a</i> at {cursor.a}°, <i class="side2">b</i> at {cursor.b}°:{" "}
              <b>
                <Theta /> = {thetaT2(...eventAt(cursor, ratio)).toFixed(3)}
              </b>
            </p>
            <Chart label="θT2 at the marked point against the ratio of the visible momenta" options={dependence} />
            <div class="row">
              <p class="hint">
                It opens with ρ<sub>T2</sub> = {RHO} GeV.
              </p>
              <button type="button" onClick={() => open(cursor)}>
                Open this event
              </button>
            </div>
          </section>
          <ReadingGuide />
        </div>
      </div>
    </>
  );
}
