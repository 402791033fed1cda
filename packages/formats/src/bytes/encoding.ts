import { InputError } from "../input-error";
import { type Chunks, hasMagic, Lookahead } from "./chunks";

/** UTF-16 without a byte-order mark shows in this many bytes: every other one is zero. */
const SIGNATURE_BYTES = 8;

/** Text in UTF-8 or UTF-16, as UTF-8 without a byte-order mark. Any other bytes pass unchanged. */
export async function* asUtf8(name: string, chunks: Chunks): Chunks {
  const input = new Lookahead(chunks);
  const head = await input.peek(SIGNATURE_BYTES);
  if (hasMagic(head, "\xff\xfe\0\0") || hasMagic(head, "\0\0\xfe\xff")) {
    await input.close();
    throw new InputError(`${name} is UTF-32 text. Save it as UTF-8.`);
  }
  const utf16 = utf16Label(head);
  yield* utf16 ? fromUtf16(name, input.all(), utf16) : drop(markBytes(head), input.all());
}

/** Where the text starts in a file with this signature, or undefined if its bytes need converting. */
export function utf8Start(signature: Uint8Array): number | undefined {
  return utf16Label(signature.subarray(0, SIGNATURE_BYTES)) ? undefined : markBytes(signature);
}

function markBytes(head: Uint8Array): number {
  return hasMagic(head, "\xef\xbb\xbf") ? 3 : 0;
}

function utf16Label(head: Uint8Array): string | undefined {
  const zerosAt = (parity: number): boolean =>
    head.length === SIGNATURE_BYTES && head.every((byte, i) => (byte === 0) === (i % 2 === parity));
  if (hasMagic(head, "\xff\xfe") || zerosAt(1)) return "utf-16le";
  return hasMagic(head, "\xfe\xff") || zerosAt(0) ? "utf-16be" : undefined;
}

async function* fromUtf16(name: string, chunks: Chunks, label: string): Chunks {
  const decoder = new TextDecoder(label, { fatal: true });
  const encoder = new TextEncoder();
  let offset = 0;
  function convert(chunk?: Uint8Array): Uint8Array {
    try {
      return encoder.encode(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch (cause) {
      const fault = chunk ? "corrupt after" : "truncated at";
      throw new InputError(`${name} is UTF-16 text that is ${fault} byte ${offset}. Copy it again.`, { cause });
    }
  }
  for await (const chunk of chunks) {
    yield convert(chunk);
    offset += chunk.length;
  }
  convert();
}

async function* drop(count: number, chunks: Chunks): Chunks {
  for await (const chunk of chunks) {
    yield chunk.subarray(count);
    count = Math.max(0, count - chunk.length);
  }
}
