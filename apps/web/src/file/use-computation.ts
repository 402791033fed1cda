import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ComputeRequest, News } from "../worker/protocol";
import type { Dataset } from "./dataset";
import { Job } from "./job";

export type Status =
  | { type: "progress"; read: number; share: number | undefined }
  | { type: "failed"; message: string }
  | { type: "cancelled" }
  | { type: "computed" };

interface Computation {
  readonly status: Status;
  retry(): void;
  cancel(): void;
}

const STARTED: Status = { type: "progress", read: 0, share: undefined };

/**
 * Runs the request, and again whenever it changes; a text in its place says why there is none.
 * The last good result stays until a new one is whole.
 */
export function useComputation(
  request: ComputeRequest | string,
  onChange: (change: Partial<Dataset>) => void,
): Computation {
  const [status, setStatus] = useState<Status>(STARTED);
  const jobs = useRef<{ running?: Job; finished?: Job }>({}).current;
  const opened = useRef(false);

  const stopAs = (next: Status): void => {
    jobs.running?.stop();
    jobs.running = undefined;
    setStatus(next);
    // The files that were opened with this one wait to hear what it holds.
    if (next !== STARTED && !opened.current) onChange({ contents: null });
  };
  const hear = (job: Job, news: News): void => {
    if (news.type === "progress") return setStatus(news);
    if (news.type === "failed") return stopAs(news);
    if (news.type === "described") return stopAs(STARTED);
    if (news.type === "opened") {
      opened.current = true;
      return onChange({ contents: news.contents });
    }
    jobs.finished?.stop();
    [jobs.finished, jobs.running] = [job, undefined];
    setStatus({ type: "computed" });
    onChange({ result: { summary: news.summary, job } });
  };
  const start = (): void => {
    if (typeof request === "string") return stopAs({ type: "failed", message: request });
    stopAs(STARTED);
    const job: Job = new Job(request, (news) => hear(job, news));
    jobs.running = job;
  };

  useLayoutEffect(start, [JSON.stringify(request)]);
  useLayoutEffect(() => () => Object.values(jobs).forEach((job) => job?.stop()), []);
  return { status, retry: start, cancel: () => stopAs({ type: "cancelled" }) };
}
