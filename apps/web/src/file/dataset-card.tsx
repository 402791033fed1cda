import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../errors";
import { countText } from "../numbers";
import { Menu } from "../ui/menu";
import { Message } from "../ui/message";
import { Snippet } from "../ui/snippet";
import type { Summary } from "../worker/protocol";
import { type Choices, toChoices, toOptions } from "./choices";
import { ChoicesForm } from "./choices-form";
import type { Dataset, Result } from "./dataset";
import { Downloads } from "./downloads";
import { LineSample } from "./line-sample";
import { SAMPLES } from "./samples";
import { type Status, useComputation } from "./use-computation";

interface Props {
  readonly dataset: Dataset;
  onResult(result: Result): void;
  onRemove(): void;
}

function tallyText({ computed, counts }: Summary): string {
  const losses = [
    [counts.leftOut, "lack the objects"],
    [counts.cut, "fail the cut"],
    [counts.bad, "skipped as bad"],
  ] as const;
  const lost = losses.filter(([count]) => count > 0).map(([count, reason]) => `; ${countText(count)} ${reason}`);
  return `MT2 for ${countText(computed)} of ${countText(counts.read)} events${lost.join("")}.`;
}

function Outcome({ dataset, summary }: { dataset: Dataset; summary: Summary }): JSX.Element {
  return (
    <>
      <p role="status">{tallyText(summary)}</p>
      <Downloads name={dataset.name} source={dataset.source} summary={summary} />
      <ul class="notes hint">
        {summary.notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
        <li>Computed {summary.simd ? "by the SIMD kernel" : "in plain JavaScript"}.</li>
      </ul>
      <Snippet title="Command" text={summary.command} />
    </>
  );
}

interface ActivityProps {
  readonly status: Status;
  readonly hasResult: boolean;
  onCancel(): void;
  onRetry(): void;
}

function Activity({ status, hasResult, onCancel, onRetry }: ActivityProps): JSX.Element | null {
  if (status.type === "computed") return null;
  const working = status.type === "progress";
  return (
    <>
      {status.type === "failed" && <Message text={status.message} />}
      <div class="row">
        {working ? (
          <label class="field">
            <span>{status.read > 0 ? `${countText(status.read)} events read` : "Opening…"}</span>
            {status.share === undefined ? <progress key="unknown" /> : <progress value={status.share} />}
          </label>
        ) : (
          <p class="hint" role="status">
            {status.type === "cancelled" && "Cancelled. "}
            {hasResult && "The earlier result is still shown, with its command."}
          </p>
        )}
        <button type="button" class="small" onClick={working ? onCancel : onRetry}>
          {working ? "Cancel" : "Try again"}
        </button>
      </div>
    </>
  );
}

export function DatasetCard({ dataset, onResult, onRemove }: Props): JSX.Element {
  const { name, style, result } = dataset;
  const { status, contents, start, cancel, fail } = useComputation(dataset, onResult);
  const [edited, setEdited] = useState<Choices>();
  const [tree, setTree] = useState<string>();
  const choices = edited ?? toChoices(dataset.options ?? contents?.description.suggestion ?? {});
  const lesson = SAMPLES.find(({ source }) => source === dataset.source)?.lesson;

  const compute = (chosen: Choices | undefined): void => {
    try {
      start(chosen ? toOptions(chosen) : dataset.options, tree);
    } catch (error) {
      fail(messageOf(error));
    }
  };
  const change = (changed: Partial<Choices>, settled: boolean): void => {
    setEdited({ ...choices, ...changed });
    if (settled) compute({ ...choices, ...changed });
  };
  // Another tree holds other objects, so the choices start afresh.
  const changeTree = (chosen: string): void => {
    setTree(chosen || undefined);
    setEdited(undefined);
    start(undefined, chosen || undefined);
  };

  return (
    <section class="card dataset" aria-label={name}>
      <div class="row">
        <h2>
          <LineSample {...style} /> {name}
        </h2>
        <button type="button" class="small" aria-label={`Remove ${name}`} onClick={onRemove}>
          Remove
        </button>
      </div>
      {contents && (
        <p class="hint">
          {lesson ? `A toy simulation. ${lesson}` : `Recognised: ${contents.description.layout} (${contents.format}).`}
        </p>
      )}
      {contents && contents.trees.length > 1 && (
        <Menu
          label="Tree"
          value={tree ?? ""}
          items={[["", "Default"], ...contents.trees.map((item) => [item, item] as const)]}
          onChange={changeTree}
        />
      )}
      {contents && <ChoicesForm contents={contents} choices={choices} onChange={change} />}
      <Activity status={status} hasResult={result !== undefined} onCancel={cancel} onRetry={() => compute(edited)} />
      {result && <Outcome dataset={dataset} summary={result.summary} />}
    </section>
  );
}
