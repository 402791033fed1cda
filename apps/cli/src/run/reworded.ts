import { reword } from "@stransverse/analysis";
import { withFlags } from "../histogram-wording";
import { wordingFor } from "../wording";
import type { Chunk, Running } from "./task";

/** Throws the error again, with flags for the options that it names. */
export function rethrowFor(path: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof Error) error.message = withFlags(reword(error.message, wordingFor(path)));
    throw error;
  };
}

/** The same run, with its notes, warnings and errors in the command's words. */
export async function reworded(path: string, starting: Promise<Running>): Promise<Running> {
  const inOwnWords = (text: string): string => withFlags(reword(text, wordingFor(path)));
  const { heading, chunks } = await starting.catch(rethrowFor(path));
  async function* rewordedChunks(): AsyncGenerator<Chunk> {
    try {
      for await (const chunk of chunks) yield { ...chunk, warnings: chunk.warnings.map(inOwnWords) };
    } catch (error) {
      rethrowFor(path)(error);
    }
  }
  return {
    heading: { ...heading, notes: heading.notes.map(inOwnWords), warnings: heading.warnings?.map(inOwnWords) },
    chunks: rewordedChunks(),
  };
}
