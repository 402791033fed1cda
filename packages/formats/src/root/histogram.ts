// A TH1D has no room for each bin's entries, the NaN values or the exact sums. So the histogram's text lies beside it.
import { type Histogram, histogramFromCsv, histogramToCsv } from "@stransverse/histogram";
import { locating, seekable } from "../bytes/ranges";
import { InputError } from "../input-error";
import type { ByteSource } from "../types";
import { latest, openContainer, readObject } from "./container";
import { readMetadata } from "./metadata";
import { addMetadata, addObject, wholeFile } from "./write/file";
import { th1dOf } from "./write/histogram";

const TEXT_KEY = "stransverse.histogram";

export function writeHistogram(histogram: Histogram, title?: string): Uint8Array {
  const th1d = th1dOf(histogram, title);
  return wholeFile((records) => [
    addObject(records, th1d, { name: th1d.fName, title }),
    ...addMetadata(records, { [TEXT_KEY]: histogramToCsv(histogram) }),
  ]);
}

export async function readHistogram(source: ByteSource): Promise<Histogram | undefined> {
  const container = await openContainer(seekable(source));
  // The name alone is asked for, since hadd copies the text under another title.
  const text = latest(container.objects.filter(({ path }) => path === TEXT_KEY));
  if (!text) return undefined;
  const histogram = histogramFromCsv((await readMetadata(container, [text]))[TEXT_KEY]);
  const expected = th1dOf(histogram);
  const stored = latest(container.objects.filter(({ path }) => path === expected.fName));
  const found = stored && (await locating(source.name, `"${stored.path}"`, () => readObject(container, stored)));
  const contents = ({ fArray, fSumw2 }: Record<string, unknown> = {}): string => `${fArray} ${fSumw2}`;
  if (contents(found) === contents(expected)) return histogram;
  throw new InputError(
    `The histogram "${expected.fName}" in ${source.name} was changed after it was written, as by hadd. ` +
      "Give the files that Stransverse wrote; it adds them exactly.",
  );
}
