import { bytesOf, check } from "../../bytes/ranges";
import type { ArrayType, Buffers, ReusedBuffers } from "../../bytes/buffers";
import { type Storage, readBlob, unsupported } from "./blobs";
import { type Cluster, type Page, elementsIn } from "./clusters";
import { MAX_VALUES, type Sequence } from "./columns";
import { type PageDecoder, encodingOf } from "./encodings";
import type { PageColumn } from "./schema";

type Target = Uint8Array | Int32Array | Float64Array | BigInt64Array | BigUint64Array;

/** Reads one sequence within one cluster. It holds one page, so ranges may overlap by no more than an element. */
export class ElementReader {
  private readonly column: PageColumn;
  private readonly pages: readonly Page[];
  /** The elements from before the column was added. */
  private readonly zeros: number;
  private readonly length: number;
  /** The page that is held, or else the next, and the number of its first element. */
  private index = 0;
  private pageStart: number;
  private held: PageDecoder | undefined;

  constructor(
    private readonly storage: Storage,
    cluster: Cluster,
    private readonly sequence: Sequence,
    private readonly memory: ReusedBuffers,
    /** Needed only between two waits, so readers can share it. */
    private readonly scratch: ReusedBuffers,
  ) {
    const { alternatives, perEntry } = sequence;
    const stored = alternatives.map((column) => ({ column, pages: cluster.pagesOf(column.id) }));
    const { column, pages = [] } = stored.find(({ pages }) => pages) ?? stored[0];
    [this.column, this.pages] = [column, pages];
    const found = elementsIn(pages);
    this.length = perEntry === undefined ? found : perEntry * cluster.entries;
    this.pageStart = this.zeros = this.length - found;
    const deferred = Math.max(0, column.firstElement - cluster.firstEntry * (perEntry ?? 0));
    check(this.zeros >= 0 && this.zeros <= deferred, `its pages hold ${found} of ${this.length} elements`);
  }

  /** Element −1 is zero, like those from before the column was added. */
  async read<T extends Target>(type: ArrayType<T>, start: number, end: number, buffers: Buffers): Promise<T> {
    check(end <= this.length, `its lists need ${end} elements, and its pages hold ${this.length}`);
    if (end - start > MAX_VALUES) throw unsupported(this.storage.source, `over ${MAX_VALUES} values in a few events`);
    const target = buffers.take(type, end - start);
    let at = Math.min(end, Math.max(start, this.zeros));
    bytesOf(target.subarray(0, at - start)).fill(0);
    while (at < end) {
      const decode = await this.pageWith(at);
      const to = Math.min(end - this.pageStart, this.pages[this.index].elements);
      this.scratch.reset();
      const piece = decode(at - this.pageStart, to, this.scratch);
      target.set(piece as never, at - start);
      at += piece.length;
    }
    return target;
  }

  private async pageWith(element: number): Promise<PageDecoder> {
    const { pages, column, memory: buffers } = this;
    check(element >= this.pageStart, "its lists are out of order");
    while (element >= this.pageStart + pages[this.index].elements) {
      this.pageStart += pages[this.index++].elements;
      this.held = undefined;
    }
    if (this.held) return this.held;
    const page = pages[this.index];
    buffers.reset();
    const expandedBytes = Math.ceil((page.elements * column.bits) / 8);
    const bytes = await readBlob(this.storage, { ...page, expandedBytes }, buffers);
    const { isDouble } = this.sequence;
    return (this.held = encodingOf(column)!.open({ bytes, count: page.elements, column, isDouble }));
  }
}
