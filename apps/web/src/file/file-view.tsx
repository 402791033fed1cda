import { LINE_STYLES } from "@stransverse/plot";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Message } from "../ui/message";
import type { Computed, Dataset, Input, Result } from "./dataset";
import { DatasetCard } from "./dataset-card";
import { Distribution } from "./distribution";
import { SAMPLES } from "./samples";

function fileInputs(files: Iterable<File>): Input[] {
  return [...files].map((file) => ({ name: file.name, source: file }));
}

function Opener({ onOpen }: { onOpen(inputs: readonly Input[]): void }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const pick = (input: HTMLInputElement): void => {
    onOpen(fileInputs(input.files ?? []));
    // Otherwise picking the same file again is no change, and nothing would happen.
    input.value = "";
  };
  return (
    <section class="opener" aria-label="Open files">
      <div>
        <button type="button" class="primary" onClick={() => picker.current?.click()}>
          Choose files
        </button>{" "}
        or drop them anywhere on this page
        <input type="file" multiple hidden ref={picker} onChange={({ currentTarget }) => pick(currentTarget)} />
        <p class="hint">ROOT, Parquet, Arrow, LHE, HepMC, LHCO, CSV or JSON Lines, also gzipped.</p>
      </div>
      <div>
        <div class="controls">
          {SAMPLES.map((sample) => (
            <button key={sample.name} type="button" onClick={() => onOpen([sample])}>
              {sample.name}
            </button>
          ))}
        </div>
        <p class="hint">No file at hand? These are simulated on the spot.</p>
      </div>
    </section>
  );
}

export function FileView({ dropped }: { dropped: readonly File[] }): JSX.Element {
  const [datasets, setDatasets] = useState<readonly Dataset[]>([]);
  const [refusal, setRefusal] = useState<string>();
  const computed = useMemo(
    () => datasets.filter((dataset): dataset is Dataset & Computed => !!dataset.result),
    [datasets],
  );

  const open = (inputs: readonly Input[]): void => {
    const free = LINE_STYLES.filter((style) => !datasets.some((dataset) => dataset.style === style));
    const refused = inputs.slice(free.length).map(({ name }) => name);
    const limit = `The plot holds ${LINE_STYLES.length} files; remove one to make room.`;
    setRefusal(refused.length > 0 ? `${limit} Not opened: ${refused.join(", ")}.` : undefined);
    const opened = inputs.slice(0, free.length).map((input, index) => ({ ...input, style: free[index] }));
    setDatasets((all) => [...opened, ...all]);
  };
  const setResult = ({ style }: Dataset, result: Result): void =>
    setDatasets((all) => all.map((dataset) => (dataset.style === style ? { ...dataset, result } : dataset)));
  const remove = ({ style }: Dataset): void => {
    setRefusal(undefined);
    setDatasets((all) => all.filter((dataset) => dataset.style !== style));
  };
  useLayoutEffect(() => open(fileInputs(dropped)), [dropped]);

  return (
    <>
      <div class="intro">
        <h1>The distribution of MT2 in a file</h1>
        <p>
          For the right decay and the right χ, MT2 never exceeds the parent’s mass, so its distribution ends there. A
          cut just above a background’s endpoint removes that background. Files are read in this browser and go nowhere.
        </p>
      </div>
      <Opener onOpen={open} />
      <Message text={refusal} />
      <div class="columns files">
        <Distribution datasets={computed} />
        <div class="stack">
          {datasets.map((dataset) => (
            <DatasetCard
              key={dataset.style}
              dataset={dataset}
              onResult={(result) => setResult(dataset, result)}
              onRemove={() => remove(dataset)}
            />
          ))}
        </div>
      </div>
    </>
  );
}
