// The parts of jsroot that the reader uses. It ships no types.
declare module "jsroot/io" {
  export interface Collection<T> {
    arr: (T | null)[];
  }

  export interface TKey {
    fNbytes: number;
    fObjlen: number;
    fKeylen: number;
    fCycle: number;
    fSeekKey: number;
    fClassName: string;
    fName: string;
    fTitle: string;
    /** Present where jsroot took quotes out of `fName`. */
    fRealName?: string;
  }

  export interface TDirectory {
    fSeekKeys: number;
    fNbytesKeys: number;
  }

  export interface TBasket extends TKey {
    fIOBits?: number;
    fNevBuf: number;
    fLast: number;
    /** These two only in a basket that is stored inside its tree. */
    fEntryOffset?: Int32Array;
    fBufferRef?: { arr: DataView };
  }

  export interface TLeaf {
    _typename: string;
    fName: string;
    fTitle: string;
    fLen: number;
    fIsUnsigned: boolean;
    fLeafCount: TLeaf | null;
  }

  export interface TBranch {
    _typename: string;
    fName: string;
    fTitle: string;
    fFileName: string;
    fEntries: number;
    fTotBytes: number;
    fWriteBasket: number;
    fEntryOffsetLen: number;
    fIOFeatures?: { fIOBits?: number };
    fBasketBytes: ArrayLike<number>;
    fBasketEntry: ArrayLike<number | bigint>;
    fBasketSeek: ArrayLike<number>;
    fBaskets: Collection<TBasket>;
    fBranches: Collection<TBranch>;
    fLeaves: Collection<TLeaf>;
  }

  export interface TBranchElement extends TBranch {
    fClassName: string;
    fClassVersion: number;
    fCheckSum: number;
    fID: number;
    fType: number;
    fStreamerType: number;
    fBranchCount?: TBranch | null;
  }

  export interface TTree {
    fEntries: number;
    fBranches: Collection<TBranch>;
  }

  export interface TStreamerInfo {
    fElements: Collection<{ fName: string; fTitle: string; fTypeName: string }>;
  }

  export interface TFile {
    fStreamerInfos: Collection<TStreamerInfo> | null;
    extractStreamerInfos(buffer: TBuffer): void;
    findStreamerInfo(className: string, version?: number, checksum?: number): TStreamerInfo | null;
  }

  export interface Version {
    bytecnt?: number;
  }

  export interface ArrayShape {
    fArrayDim: number;
    fArrayLength: number;
    fMaxIndex: ArrayLike<number>;
  }

  export class TBuffer {
    constructor(view: DataView, position: number, file: TFile);
    fFile: TFile;
    fTagOffset: number;
    /** The position. */
    o: number;
    remain(): number;
    ntou1(): number;
    ntoi4(): number;
    readObjectAny(): object | null;
    readVersion(): Version;
    readTString(): string;
    readFastArray(count: number, type: number): unknown;
    readNdimArray(shape: ArrayShape, read: unknown): unknown;
    readTKey(): TKey;
    mapObject(tag: number, object: object): void;
    classStreamer<T>(object: object, className: string): T;
    checkByteCount(version: Version, className?: string): boolean;
  }

  export function addUserStreamer(className: string, read: (buffer: TBuffer, object: object) => void): void;
  export function reconstructObject(className: string, object: DataView, streamerInfos: DataView): unknown;
}
