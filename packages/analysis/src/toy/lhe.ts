import type { ByteSource } from "@stransverse/formats";
import { asciiBytes } from "./fixed-width";
import { RecordWriter } from "./lhe-record";
import { type SimulateOptions, toySample } from "./simulate";

/** About a quarter of a megabyte: quick to make, so that a reader can cancel or show progress. */
const CHUNK_BYTES = 2 ** 18;
/** Nominal beams (the toy has no parton densities and no energy limit), and one process with weights of 1. */
const INIT = "<init>\n2212 2212 6800 6800 0 0 0 0 3 1\n1 0 1 1\n</init>\n";
const FOOTER = "</LesHouchesEvents>\n";

/**
 * The events of `simulate` as a Les Houches file, made as it is read. Every record has the same length,
 * so the size is known and any slice can be made on its own.
 */
export function simulatedLhe(options: SimulateOptions): ByteSource {
  const { name, settings, event } = toySample(options);
  const header = `<LesHouchesEvents version="1.0">\n<!-- Stransverse toy events: ${JSON.stringify(settings)} -->\n${INIT}`;
  const records = new RecordWriter(event(0));
  const recordLength = records.blank.length;
  const size = header.length + settings.events * recordLength + FOOTER.length;

  const slice = async (start: number, end: number): Promise<Uint8Array> => {
    const recordAt = (offset: number): number =>
      Math.min(Math.max(Math.floor((offset - header.length) / recordLength), 0), settings.events);
    const [first, last] = [recordAt(start), recordAt(end)];
    const bytes = new Uint8Array(header.length + Math.max(last - first + 1, 0) * recordLength);
    const view = new DataView(bytes.buffer);
    // The header comes before the first record, whichever that is, and is cut off again where it does not belong.
    bytes.set(asciiBytes(header));
    for (let i = first, at = header.length; i <= last; i++, at += recordLength) {
      bytes.set(i < settings.events ? records.blank : asciiBytes(FOOTER), at);
      if (i < settings.events) records.fill(view, at, event(i));
    }
    const skipped = first * recordLength;
    return bytes.subarray(start - skipped, Math.max(Math.min(end, size) - skipped, 0));
  };
  return {
    name: `${name}.lhe`,
    size,
    slice,
    async *stream() {
      for (let start = 0; start < size; start += CHUNK_BYTES) yield await slice(start, start + CHUNK_BYTES);
    },
  };
}
