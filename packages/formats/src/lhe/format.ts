import { Ascii } from "../text/ascii";
import type { TextFormat } from "../text/format";
import type { Head } from "../text/head";
import { numberColumns, PARTICLE_COLUMNS } from "../text/particles";
import type { OpenOptions } from "../types";
import { crossSectionFromWeights, parseInit } from "./init";
import { EVENT_COLUMNS, LheParser } from "./parser";
import { isTag } from "./tags";
import { lheWeightColumns } from "./weights";

export function lheFormat(head: Head, { allowUnfinished = false }: OpenOptions): TextFormat | undefined {
  if (!isLhe(head)) return undefined;
  const text = head.content
    .map((line) => line.text)
    .join("\n")
    .replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g, "");
  const headerEnd = Math.max(0, text.indexOf("</header>"));
  const [above, rest] = splitAt(text, headerEnd, /<event(?:group)?[\s>]/);
  const init = parseInit(above);
  const weights = lheWeightColumns(above, rest ? splitAt(rest, 0, /<\/event[\s>]/)[0] : undefined);
  // Threads can part only between groups, so in a file of groups a bare event tag is no place to try.
  const openers = rest.includes("<eventgroup") ? ["<eventgroup"] : ["<event", "<eventgroup"];
  return {
    format: "lhe",
    unit: "GeV",
    columns: [...PARTICLE_COLUMNS, ...numberColumns(...EVENT_COLUMNS, "eventGroup"), ...weights],
    notes: [],
    centreOfMassEnergy: init?.centreOfMassEnergy,
    crossSection: async (source, read) =>
      init?.crossSection ?? (init && source.slice && crossSectionFromWeights(init.strategy, read)),
    special: Ascii.OpenAngle,
    startsEvent: (line) => openers.some((opener) => isTag(line, line.skipBlanks(), opener)),
    parser: (out) => new LheParser(out, weights, allowUnfinished),
  };
}

/** Some real files lack the opening tag and begin with the header or the init block, or even within an event. */
function isLhe({ content }: Head): boolean {
  const start = content[0]?.text.startsWith("<")
    ? /<(?:LesHouchesEvents|init|event)(?:[\s>]|$)/
    : /^(?:<LesHouchesEvents|<\/event>$)/;
  return content.some(({ text }) => start.test(text));
}

function splitAt(text: string, from: number, tag: RegExp): [before: string, rest: string] {
  const found = text.slice(from).search(tag);
  return found < 0 ? [text, ""] : [text.slice(0, from + found), text.slice(from + found)];
}
