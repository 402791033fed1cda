import { type ArrayShape, TBuffer, type Version } from "jsroot/io";
import { check } from "../bytes/ranges";

/** The classes that say where values lie and what they are. */
const VITAL_CLASS = /^(TTree|TBranch|TBranchElement|TLeaf.?)$/;
const COLLECTIONS = ["TObjArray", "TList", "THashList"];
/** A class description has room for this many extents of an array. */
const MAX_RANK = 5;

/** jsroot's decoder of objects, made to stop at damage that it would pass over or allocate gigabytes for. */
export class StrictBuffer extends TBuffer {
  override checkByteCount(version: Version, className = ""): boolean {
    const intact = super.checkByteCount(version);
    check(intact || !VITAL_CLASS.test(className), `a ${className} does not match the file's description of that class`);
    return intact;
  }

  override classStreamer<T>(object: object, className: string): T {
    if (COLLECTIONS.includes(className)) this.checkLength(this.peekCollectionLength());
    const isUndescribedLeaf = className.startsWith("TLeaf") && !this.fFile.findStreamerInfo(className);
    return isUndescribedLeaf ? this.readLeaf(object, className) : super.classStreamer(object, className);
  }

  /** go-hep describes no leaf class. ROOT's have not changed, and what they add to TLeaf is not needed. */
  private readLeaf<T>(leaf: object, className: string): T {
    const [outer, inner] = [this.readVersion(), this.readVersion()];
    check(outer.bytecnt && inner.bytecnt, `a ${className} is not described`);
    super.classStreamer(Object.assign(leaf, { _typename: className }), "TNamed");
    // Between these lie the size of a number, an offset in memory, and whether the leaf counts another.
    const [fLen, , , , fIsUnsigned] = [this.ntoi4(), this.ntoi4(), this.ntoi4(), this.ntou1(), this.ntou1() !== 0];
    Object.assign(leaf, { fLen, fIsUnsigned, fLeafCount: this.readObjectAny() });
    this.checkByteCount(inner, "TLeaf");
    super.checkByteCount(outer);
    return leaf as T;
  }

  /** jsroot makes a character of each byte. */
  override readTString(): string {
    const text = super.readTString();
    if (!/[\x80-\xff]/.test(text)) return text;
    const decoded = new TextDecoder().decode(Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
    return decoded.includes("\ufffd") ? text : decoded;
  }

  override readFastArray(count: number, type: number): unknown {
    this.checkLength(count);
    return super.readFastArray(count, type);
  }

  override readNdimArray(shape: ArrayShape, read: unknown): unknown {
    const extents = Array.from(shape.fMaxIndex).slice(0, shape.fArrayDim);
    const elements = extents.reduce((product, extent) => product * Math.max(1, extent), 1);
    this.checkLength(shape.fArrayDim > MAX_RANK ? Infinity : Math.max(elements, shape.fArrayLength));
    return super.readNdimArray(shape, read);
  }

  private peekCollectionLength(): number {
    const start = this.o;
    this.readVersion();
    super.classStreamer({}, "TObject");
    this.readTString();
    const length = this.ntoi4();
    this.o = start;
    return length;
  }

  /** Every element takes a byte at least. */
  private checkLength(count: number): void {
    check(count >= 0 && count <= this.remain(), "an array is longer than its record");
  }
}
