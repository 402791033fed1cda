import { isInputError } from "../inputs";
import { spooled } from "./spool";
import type { Running } from "./task";

/**
 * The runs of the files that can be read to their ends. A fault may show only there, so a file's results wait until
 * then: it is in the output whole or not at all. A failure stops every thread, so `start` begins anew after it.
 */
export async function* wholeFiles(
  paths: readonly string[],
  start: (paths: readonly string[]) => AsyncGenerator<Running>,
  onUnreadable: (path: string, error: Error) => void,
): AsyncGenerator<Running> {
  for (let next = 0; next < paths.length;) {
    try {
      for await (const { heading, chunks } of start(paths.slice(next))) {
        yield { heading, chunks: await spooled(chunks) };
        next++;
      }
    } catch (error) {
      if (!isInputError(error)) throw error;
      onUnreadable(paths[next++], error);
    }
  }
}
