import type { OutputFormat } from "@stransverse/formats";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Message } from "../ui/message";
import type { Run, Source } from "../worker/protocol";
import { download, stemOf } from "./download";
import { Job } from "./job";

interface Props {
  readonly name: string;
  readonly source: Source;
  readonly run: Run;
}

const FORMATS = [
  ["csv", "CSV"],
  ["root", "ROOT"],
  ["parquet", "Parquet"],
  ["arrow", "Arrow"],
] as const;

/** The CSV is at hand. Any other table is computed again when it is asked for, so that only one is kept. */
export function Downloads({ name, source, run }: Props): JSX.Element {
  const [wanted, setWanted] = useState<{ format: OutputFormat; run: Run }>();
  const [failure, setFailure] = useState<string>();
  const save = (table: Blob, format: OutputFormat): void => download(table, `${stemOf(name)}-mt2.${format}`);

  useEffect(() => {
    if (!wanted) return undefined;
    const [{ format }, { options }] = [wanted, wanted.run];
    const job = new Job({ source, options, format }, (news) => {
      if (news.type === "computed" && news.summary.run) save(news.summary.run.table, format);
      else if (news.type === "failed") setFailure(news.message);
      else return;
      setWanted(undefined);
    });
    return () => job.stop();
  }, [wanted]);

  const start = (format: OutputFormat): void => {
    setFailure(undefined);
    if (format === "csv") save(run.table, format);
    else setWanted({ format, run });
  };
  return (
    <>
      <div class="row">
        <p class="hint">{wanted ? "Preparing the file…" : "Results as"}</p>
        {FORMATS.map(([format, label]) => (
          <button
            key={format}
            type="button"
            class="small"
            aria-label={`Download ${label}`}
            onClick={() => start(format)}
          >
            {label}
          </button>
        ))}
      </div>
      {failure && <Message text={failure} />}
    </>
  );
}
