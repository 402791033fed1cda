import { LINE_STYLES } from "@stransverse/plot";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Message } from "../ui/message";
import type { EventInputs } from "../event/event-inputs";
import { type Definition, commonDefinition } from "./choices";
import { type Computed, type Dataset, type Input, suggestionOf } from "./dataset";
import { DatasetCard } from "./dataset-card";
import { DefinitionForm } from "./definition-form";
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
        <p class="hint">ROOT, Parquet, LHE, HepMC, CSV and more; stored results too.</p>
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

interface Props {
  readonly dropped: readonly File[];
  onOpenEvent(event: EventInputs): void;
}

export function FileView({ dropped, onOpenEvent }: Props): JSX.Element {
  const [datasets, setDatasets] = useState<readonly Dataset[]>([]);
  const [definition, setDefinition] = useState<Definition>();
  // One card at a time is unfolded, so that six fit beside the plot.
  const [unfolded, setUnfolded] = useState<Dataset["style"]>();
  const [refusal, setRefusal] = useState<string>();
  const computed = useMemo(() => datasets.filter((dataset): dataset is Computed => !!dataset.result), [datasets]);

  const open = (inputs: readonly Input[]): void => {
    const free = LINE_STYLES.filter((style) => !datasets.some((dataset) => dataset.style === style));
    const refused = inputs.slice(free.length).map(({ name }) => name);
    const limit = `The plot holds ${LINE_STYLES.length} files; remove one to make room.`;
    setRefusal(refused.length > 0 ? `${limit} Not opened: ${refused.join(", ")}.` : undefined);
    const opened = inputs.slice(0, free.length).map((input, index) => ({ ...input, style: free[index] }));
    setDatasets((all) => [...opened, ...all]);
    if (opened.length > 0) setUnfolded(opened[0].style);
  };
  const change = ({ style }: Dataset, changed: Partial<Dataset>): void =>
    setDatasets((all) => all.map((dataset) => (dataset.style === style ? { ...dataset, ...changed } : dataset)));
  const remove = ({ style }: Dataset): void => {
    setRefusal(undefined);
    setDatasets((all) => all.filter((dataset) => dataset.style !== style));
  };
  useLayoutEffect(() => open(fileInputs(dropped)), [dropped]);

  const descriptions = datasets.flatMap(({ contents }) => (contents?.holds === "events" ? contents.description : []));
  const areOpen = datasets.every(({ contents }) => contents !== undefined);
  // The first files settle the definition, and later ones follow it.
  useLayoutEffect(() => {
    if (descriptions.length === 0) setDefinition(undefined);
    else if (areOpen && !definition)
      setDefinition(
        commonDefinition(
          datasets.flatMap((one) => suggestionOf(one) ?? []),
          descriptions,
        ),
      );
  }, [datasets]);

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
        <Distribution datasets={computed} onOpenEvent={onOpenEvent} />
        <div class="stack">
          {definition && (
            <section class="card" aria-label="Definition of MT2">
              <h2>MT2 for all samples</h2>
              <DefinitionForm descriptions={descriptions} definition={definition} onChange={setDefinition} />
            </section>
          )}
          {datasets.map((dataset) => (
            <DatasetCard
              key={dataset.style}
              dataset={dataset}
              definition={definition}
              unfolded={dataset.style === unfolded}
              onFold={() => setUnfolded(dataset.style === unfolded ? undefined : dataset.style)}
              onDefinition={setDefinition}
              onChange={(changed) => change(dataset, changed)}
              onRemove={() => remove(dataset)}
            />
          ))}
        </div>
      </div>
    </>
  );
}
