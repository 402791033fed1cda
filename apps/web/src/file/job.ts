import type { ComputeRequest, News, Questions, Reply, Request } from "../worker/protocol";
import workerUrl from "../worker/worker?worker&url";

/** A worker started from a blob inherits the page's content security policy; one started from its URL would have none. */
const LAUNCHER = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL(workerUrl, location.href).href)};`], { type: "text/javascript" }),
);

type Answer = Pick<Extract<Reply, { type: "answer" }>, "value" | "failure">;

/** One file with one set of options, in a worker of its own, so that stopping it is immediate. */
export class Job {
  private readonly worker = new Worker(LAUNCHER, { type: "module" });
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private asked = 0;
  private stopped = false;

  constructor(request: ComputeRequest, onNews: (news: News) => void) {
    this.worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (this.stopped) return;
      if (reply.type === "answer") this.waiting.get(reply.id)?.(reply);
      else onNews(reply);
    };
    this.worker.onerror = ({ message }) => {
      const cause = message ?? "its code could not be loaded";
      onNews({ type: "failed", message: `The file reader stopped: ${cause}. Try again, or use the command line.` });
    };
    this.worker.postMessage({ type: "compute", ...request } satisfies Request);
  }

  /** Undefined if the job was stopped first. */
  async ask<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<Awaited<ReturnType<Questions[Name]>> | undefined> {
    if (this.stopped) return undefined;
    const id = this.asked++;
    this.worker.postMessage({ type: "question", id, name, args });
    const { value, failure } = await new Promise<Answer>((resolve) => this.waiting.set(id, resolve));
    this.waiting.delete(id);
    if (failure !== undefined) throw new Error(failure);
    return value as Awaited<ReturnType<Questions[Name]>> | undefined;
  }

  stop(): void {
    this.stopped = true;
    this.worker.terminate();
    this.waiting.forEach((resolve) => resolve({}));
  }
}
