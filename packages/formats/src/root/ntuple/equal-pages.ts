import { viewOf } from "../../bytes/ranges";
import { decompress } from "../decompress";

/** More kinds of object than an analysis reads at once. */
const PAGES_KEPT = 8;

/**
 * `decompress`, but a page equal to a recent one is not expanded again. Lists such as Muon_pt and Muon_phi that are
 * fields of their own each store the same ends, which can take longer to expand than their values.
 */
export function decompressOnce(): typeof decompress {
  const recent: { payload: Uint8Array; size: number; expanded: Promise<Uint8Array> }[] = [];
  return (payload, size) => {
    if (payload.length === size) return decompress(payload, size);
    let page = recent.find((other) => other.size === size && areEqual(other.payload, payload));
    if (!page) {
      const copy = new Uint8Array(payload);
      page = { payload: copy, size, expanded: decompress(copy, size) };
      if (recent.push(page) > PAGES_KEPT) recent.shift();
    }
    return page.expanded;
  };
}

function areEqual(first: Uint8Array, second: Uint8Array): boolean {
  if (first.length !== second.length) return false;
  const [a, b] = [viewOf(first), viewOf(second)];
  let at = 0;
  while (at + 4 <= first.length && a.getInt32(at) === b.getInt32(at)) at += 4;
  while (at < first.length && first[at] === second[at]) at++;
  return at === first.length;
}
