import { messageOf } from "../errors";
import { openSource } from "./open-source";
import type { Questions, Reply, Request } from "./protocol";
import { inPageWords } from "./wording";

let sample: Questions | undefined;
const reply = (message: Reply): void => postMessage(message);

addEventListener("message", async ({ data: request }: MessageEvent<Request>) => {
  try {
    if (request.type === "question") {
      const answer = sample?.[request.name] as (...args: unknown[]) => Promise<unknown>;
      return reply({ type: "answer", id: request.id, value: await answer(...request.args) });
    }
    const opened = await openSource(request, reply);
    sample = opened?.questions;
    reply(opened ? { type: "computed", summary: opened.summary } : { type: "described" });
  } catch (error) {
    const message = inPageWords(messageOf(error));
    reply(
      request.type === "question" ? { type: "answer", id: request.id, failure: message } : { type: "failed", message },
    );
  }
});
