import { cutEfficiency } from "@stransverse/histogram";
import type { JSX } from "preact";
import { exactText, measuredText, nearest, yieldText } from "../numbers";
import type { Computed } from "./dataset";
import { LineSample } from "./line-sample";
import { type Filled, useHistograms } from "./use-histograms";

interface Props {
  readonly datasets: readonly Computed[];
  readonly cut: number;
  readonly luminosity: number | undefined;
}

function Row({ name, style, histogram, cut }: Filled & { cut: number }): JSX.Element {
  // A stored histogram can be cut only at its own edges.
  const edge = nearest(histogram.edges, cut);
  const { efficiency, uncertainty, passed, total } = cutEfficiency(histogram, edge);
  return (
    <tr>
      <th scope="row">
        <LineSample {...style} /> {name}
        {edge !== cut && `, at ${exactText(edge)} GeV`}
      </th>
      <td>
        {yieldText(passed)} of {yieldText(total)}
      </td>
      <td>{Number.isFinite(efficiency) ? `${measuredText(100 * efficiency, 100 * uncertainty)} %` : "none"}</td>
    </tr>
  );
}

/** The cut has a histogram of its own, so that it need not lie on an edge of the plot's bins. */
export function EfficiencyTable({ datasets, cut, luminosity }: Props): JSX.Element {
  const { filled } = useHistograms(datasets, { edges: [cut, Infinity] }, luminosity);
  // The rows lag a moment behind the cut, and the heading stays with them.
  const shownCut = filled.find(({ result }) => !result.summary.edges)?.histogram.edges[0] ?? cut;
  const isScaled = filled.some(({ histogram }) => histogram.normalisation?.luminosity);
  const weighted = filled.some(({ result, histogram }) => result.summary.weighted || histogram.normalisation);
  return (
    <table class="efficiencies">
      <thead>
        <tr>
          <th scope="col">MT2 ≥ {exactText(shownCut)} GeV</th>
          <th scope="col">{isScaled ? "Expected events" : weighted ? "Weight passing" : "Events passing"}</th>
          <th scope="col">Efficiency</th>
        </tr>
      </thead>
      <tbody>
        {filled.map((row) => (
          <Row key={row.style} {...row} cut={shownCut} />
        ))}
      </tbody>
    </table>
  );
}
