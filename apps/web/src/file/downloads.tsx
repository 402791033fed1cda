import type { OutputFormat } from "@stransverse/formats";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Message } from "../ui/message";
import type { Source, Summary } from "../worker/protocol";
import { download } from "./download";
import { Job } from "./job";

interface Props {
  readonly name: string;
  readonly source: Source;
  readonly summary: Summary;
}

const FORMATS = [
  ["csv", "CSV"],
  ["root", "ROOT"],
  ["parquet", "Parquet"],
  ["arrow", "Arrow"],
] as const;

/** The CSV is at hand. Any other table is computed again when it is asked for, so that only one is kept. */
export function Downloads({ name, source, summary }: Props): JSX.Element {
  const [wanted, setWanted] = useState<{ format: OutputFormat; summary: Summary }>();
  const [failure, setFailure] = useState<string>();
  const save = (table: Blob, format: OutputFormat): void =>
    download(table, `${name.replace(/(\.\w+)?(\.gz)?$/, "")}-mt2.${format}`);

  useEffect(() => {
    if (!wanted) return undefined;
    const [{ format }, { options }] = [wanted, wanted.summary];
    const job = new Job({ source, options, tree: options.tree, format }, (news) => {
      if (news.type === "computed") save(news.summary.table, format);
      else if (news.type === "failed") setFailure(news.message);
      else return;
      setWanted(undefined);
    });
    return () => job.stop();
  }, [wanted]);

  const start = (format: OutputFormat): void => {
    setFailure(undefined);
    if (format === "csv") save(summary.table, format);
    else setWanted({ format, summary });
  };
  return (
    <>
      <div class="row">
        <p class="hint">{wanted ? "Preparing the file…" : "Download as"}</p>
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
