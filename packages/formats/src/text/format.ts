import type { ByteSource, EventFile } from "../types";
import type { Collector } from "./collector";
import type { Line } from "./line";

export interface LineParser {
  line(line: Line): void;
  /** Called with the last line once the text has ended. */
  end(last: Line): void;
  /**
   * Called before a line of which `startsEvent` holds. Says whether a new parser could go on from that line with the
   * same outcome, as another thread's will. If so it has ended the open event.
   */
  pause?(next: Line): boolean;
}

/** What the start of a text file says about it, and how to parse it. */
export interface TextFormat extends Pick<EventFile, "format" | "columns" | "unit" | "notes" | "centreOfMassEnergy"> {
  crossSection?(source: ByteSource, read: EventFile["read"]): Promise<number | undefined>;
  /** The byte that `Line.hasSpecial` tells of, which spares the parser a search of its own. */
  readonly special?: number;
  /** Whether a line looks like an event's first. Without this and `pause`, each thread has to scan the whole file. */
  startsEvent?(line: Line): boolean;
  parser(out: Collector): LineParser;
}

/** The arguments of `mt2`, which name the columns of a table of eight or ten bare numbers. */
export function argumentNames(count: number): string[] | undefined {
  const eight = ["mVis1", "px1", "py1", "mVis2", "px2", "py2", "pxMiss", "pyMiss"];
  return [eight, [...eight, "mInvis1", "mInvis2"]].find((names) => names.length === count);
}
