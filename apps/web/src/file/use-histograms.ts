import type { Binning, Normalisation } from "@stransverse/histogram";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Filling } from "../worker/protocol";
import type { Computed } from "./dataset";

export type Filled = Computed & Filling;

function normalisationOf({ role, scaling = {} }: Computed, luminosity?: number): Normalisation | undefined {
  if (role === "data") return undefined;
  if (luminosity !== undefined) return { ...scaling, luminosity };
  return scaling.scale === undefined ? undefined : { scale: scaling.scale };
}

async function fill(datasets: readonly Computed[], binning: Binning, luminosity?: number): Promise<Filled[]> {
  const fillings = await Promise.all(
    datasets.map((dataset) => dataset.result.job.ask("fill", binning, normalisationOf(dataset, luminosity))),
  );
  return fillings.flatMap((filling, index) => (filling ? [{ ...datasets[index], ...filling }] : []));
}

/** Each dataset's histogram, from its worker. Requests that are outdated before their turn are never made. */
export function useHistograms(
  datasets: readonly Computed[],
  binning: Binning,
  luminosity?: number,
): { filled: readonly Filled[]; failure?: string } {
  const [outcome, setOutcome] = useState<ReturnType<typeof useHistograms>>({ filled: [] });
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    queue.current = queue.current
      .then(async () => {
        if (wanted) setOutcome({ filled: await fill(datasets, binning, luminosity) });
      })
      .catch(({ message }: Error) => setOutcome(({ filled }) => ({ filled, failure: message })));
    return () => {
      wanted = false;
    };
  }, [datasets, JSON.stringify(binning), luminosity]);
  return outcome;
}
