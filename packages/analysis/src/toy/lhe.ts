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

  const footerStart = size - FOOTER.length;
  const [headerBytes, footerBytes] = [header, FOOTER].map(asciiBytes);
  const cutRecord = new Uint8Array(recordLength);

  const sliceInto = async (target: Uint8Array, start: number): Promise<void> => {
    const view = new DataView(target.buffer, target.byteOffset, target.length);
    const end = Math.min(start + target.length, footerStart);
    let index = Math.max(Math.floor((start - header.length) / recordLength), 0);
    for (let from = header.length + index * recordLength; from < end; from += recordLength, index++) {
      if (from >= start && from + recordLength <= end) {
        target.set(records.blank, from - start);
        records.fill(view, from - start, event(index));
      } else {
        cutRecord.set(records.blank);
        records.fill(new DataView(cutRecord.buffer), 0, event(index));
        setOverlap(target, cutRecord, from - start);
      }
    }
    setOverlap(target, headerBytes, -start);
    setOverlap(target, footerBytes, footerStart - start);
  };
  const slice = async (start: number, end: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(Math.max(Math.min(end, size) - start, 0));
    await sliceInto(bytes, start);
    return bytes;
  };
  return {
    name: `${name}.lhe`,
    size,
    slice,
    sliceInto,
    async *stream() {
      for (let start = 0; start < size; start += CHUNK_BYTES) yield await slice(start, start + CHUNK_BYTES);
    },
  };
}

/** Sets whatever of `bytes` falls within `target` if they begin at `at`, which may be negative. */
function setOverlap(target: Uint8Array, bytes: Uint8Array, at: number): void {
  if (at < target.length) target.set(bytes.subarray(Math.max(-at, 0), target.length - at), Math.max(at, 0));
}
