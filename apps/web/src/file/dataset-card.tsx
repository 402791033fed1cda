import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../errors";
import { countText } from "../numbers";
import { Check } from "../ui/check";
import { Menu } from "../ui/menu";
import { Snippet } from "../ui/snippet";
import type { ComputeRequest, Contents, Summary } from "../worker/protocol";
import { Activity } from "./activity";
import {
  type Choices,
  type Definition,
  definitionOptions,
  objectsText,
  toChoices,
  toDefinition,
  toOptions,
} from "./choices";
import { ChoicesForm } from "./choices-form";
import { type Dataset, suggestionOf } from "./dataset";
import { DefinitionForm } from "./definition-form";
import { Downloads } from "./downloads";
import { LineSample } from "./line-sample";
import { ScalingForm } from "./scaling-form";
import { useComputation } from "./use-computation";

interface Props {
  readonly dataset: Dataset;
  /** The plot's. There is none until the first files have been looked into. */
  readonly definition: Definition | undefined;
  readonly unfolded: boolean;
  onFold(): void;
  onDefinition(definition: Definition): void;
  onChange(change: Partial<Dataset>): void;
  onRemove(): void;
}

function tallyText({ computed, counts, lacking }: Summary): string {
  const losses = [
    ...Object.entries(lacking).map(([what, count]) => [count, `lack ${what}`] as const),
    [counts.cut, "fail the cut"],
    [counts.bad, "skipped as bad"],
  ] as const;
  const lost = losses.filter(([count]) => count > 0).map(([count, reason]) => `; ${countText(count)} ${reason}`);
  return `MT2 for ${countText(computed)} of ${countText(counts.read)} events${lost.join("")}.`;
}

function recognisedText(contents: Contents): string {
  if (contents.holds === "histogram") return "Recognised: a stored histogram.";
  return `Recognised: ${contents.holds === "events" ? contents.description.layout : "a table of results"} (${contents.format}).`;
}

function Outcome({ dataset, summary: { notes, run } }: { dataset: Dataset; summary: Summary }): JSX.Element {
  return (
    <>
      <ul class="notes hint">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
        {run && <li>Computed {run.simd ? "by the SIMD kernel" : "in plain JavaScript"}.</li>}
      </ul>
      {run && <Downloads name={dataset.name} source={dataset.source} run={run} />}
      {run && <Snippet title="Command" text={run.command} />}
    </>
  );
}

/** Offers the definition that suits this sample, where the plot has another. */
function BetterDefinition({ dataset, definition, onDefinition }: Props): JSX.Element | null {
  const suggestion = suggestionOf(dataset);
  if (!definition || !suggestion?.visible) return null;
  const own = toDefinition(suggestion);
  const chi = dataset.options ? own.chi || "0" : definition.chi;
  if (own.objects === definition.objects && Number(chi) === Number(definition.chi)) return null;
  return (
    <button
      type="button"
      class="small wrapping"
      onClick={() => onDefinition({ ...definition, objects: own.objects, chi })}
    >
      Use for all samples: {objectsText(own.objects).toLowerCase()}
      {dataset.options && `, χ = ${chi} GeV`}
    </button>
  );
}

export function DatasetCard(props: Props): JSX.Element {
  const { dataset, unfolded, onFold, onChange, onRemove } = props;
  const { name, source, style, lesson, contents, result } = dataset;
  const [edits, setEdits] = useState<Partial<Choices>>({});
  const [own, setOwn] = useState<Definition>();
  const [column, setColumn] = useState<string>();
  // What the file was found to need, such as its unit, stands until the user changes it. Only the user gives up rows.
  const choices = { ...toChoices(suggestionOf(dataset) ?? {}), skipBad: false, ...edits };
  const definition = contents?.holds === "events" ? (own ?? props.definition) : undefined;

  const request = (): ComputeRequest | string => {
    try {
      const options = { ...toOptions(choices), ...(definition && definitionOptions(definition)) };
      return { source, options, column, describeOnly: !definition };
    } catch (error) {
      return messageOf(error);
    }
  };
  const { status, retry, cancel } = useComputation(request(), onChange);
  const table = contents?.holds === "histogram" ? undefined : (contents ?? undefined);
  const guessed = edits.invisible === undefined && choices.invisible !== "";
  const guess = `Unknown particles were taken to be invisible: ${choices.invisible}. See “More options”.`;
  const warnings = [...(guessed ? [guess] : []), ...(result?.summary.warnings ?? [])];

  return (
    <section class="card dataset" aria-label={name}>
      <div class="row">
        <h2>
          <button type="button" class="fold" aria-expanded={unfolded} onClick={onFold}>
            <LineSample {...style} /> {name}
          </button>
        </h2>
        <button type="button" class="small" aria-label={`Remove ${name}`} onClick={onRemove}>
          Remove
        </button>
      </div>
      <Activity status={status} hasResult={result !== undefined} onCancel={cancel} onRetry={retry} />
      {result && <p role="status">{tallyText(result.summary)}</p>}
      {warnings.map((warning) => (
        <p key={warning} class="warning">
          {warning}
        </p>
      ))}
      <div class="unfolded" hidden={!unfolded}>
        {contents && <p class="hint">{lesson ? `A toy simulation. ${lesson}` : recognisedText(contents)}</p>}
        {!own && <BetterDefinition {...props} />}
        {table && table.trees.length > 1 && (
          <Menu
            label="Tree"
            value={choices.tree}
            items={[["", "Default"], ...table.trees.map((item) => [item, item] as const)]}
            // Another tree holds other objects, so the choices start afresh.
            onChange={(tree) => setEdits({ tree })}
          />
        )}
        {contents?.holds === "results" && contents.mt2Columns.length > 1 && (
          <Menu
            label="Column"
            value={column ?? contents.mt2Columns[0]}
            items={contents.mt2Columns.map((item) => [item, item])}
            onChange={setColumn}
          />
        )}
        {contents && <ScalingForm dataset={dataset} onChange={onChange} />}
        {definition && (
          <Check
            label="Its own definition of MT2"
            checked={own !== undefined}
            onChange={(isOwn) => setOwn(isOwn ? definition : undefined)}
          />
        )}
        {own && contents?.holds === "events" && (
          <DefinitionForm descriptions={[contents.description]} definition={own} onChange={setOwn} />
        )}
        {(table || contents === null) && (
          <ChoicesForm contents={table} choices={choices} onChange={(change) => setEdits({ ...edits, ...change })} />
        )}
        {result && <Outcome dataset={dataset} summary={result.summary} />}
      </div>
    </section>
  );
}
