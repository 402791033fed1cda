/** Where a file's bytes come from: a path, a pipe, a dropped file or memory. */
export interface ByteSource {
  /** Names the file in messages. */
  readonly name: string;
  /** In bytes; absent for a pipe. */
  readonly size?: number;
  /** All bytes in order. A pipe can be streamed once only. */
  stream(): AsyncIterable<Uint8Array>;
  /** The bytes from `start` up to `end`; absent for a pipe. */
  slice?(start: number, end: number): Promise<Uint8Array>;
  /** Fills `target` with the bytes from `start` on, which saves an allocation. A source with `slice` may have it. */
  sliceInto?(target: Uint8Array, start: number): Promise<void>;
}

export type FormatName =
  | "csv"
  | "jsonl"
  | "json"
  | "npy"
  | "npz"
  | "darkmachines"
  | "lhe"
  | "lhco"
  | "hepmc2"
  | "hepmc3"
  | "root"
  | "parquet"
  | "arrow";

export type EnergyUnit = "MeV" | "GeV" | "TeV";

/** One column of a batch. In a list column, event i has `values[offsets[i]]` up to `values[offsets[i + 1]]`. */
export type Column =
  | { readonly kind: "number"; readonly values: Float64Array }
  | { readonly kind: "int64"; readonly values: BigInt64Array | BigUint64Array }
  | { readonly kind: "text"; readonly values: readonly string[] }
  | { readonly kind: "list"; readonly offsets: Uint32Array; readonly values: Float64Array };

export interface ColumnInfo {
  /** Without any unit: the header `pt1 [GeV]` has the name `pt1`. */
  readonly name: string;
  /** The kind that an exact read gives. */
  readonly kind: Column["kind"];
  /** The unit that the file declares, as written. Readers never convert values. */
  readonly unit?: string;
  /** Why the column cannot be read, if it cannot. Asking for it is an error. */
  readonly unreadable?: string;
  /** For a named weight of an LHE or HepMC file: what the file calls it. LHE gives an id, and often a description. */
  readonly weightNames?: readonly string[];
}

export interface ColumnRequest {
  readonly name: string;
  /**
   * Keep what a double would lose: 64-bit integers and text. Without it the column arrives as
   * `number` or `list`, and a cell that holds no number makes its row a bad one.
   */
  readonly exact?: boolean;
  /** An empty, null or NaN cell arrives as NaN, and a missing list as an empty one, without making the row bad. */
  readonly allowEmpty?: boolean;
  /** An infinity arrives as it is, without making the row bad. */
  readonly allowInfinite?: boolean;
}

export interface Batch {
  /** The batch's place in the file, from 0. Boundaries depend on the file alone. */
  readonly index: number;
  readonly length: number;
  /** Each event's place in its file, from 0. A skipped bad row keeps its number. */
  readonly entries: Float64Array;
  /** In the order requested. They belong to the caller, unless it asked for `reuse`. */
  readonly columns: readonly Column[];
  /** The share of the file read so far, from 0 to 1, where the size is known. */
  readonly progress?: number;
}

/** Joins the parts of one read of one file, which must all be read at the same time, usually on threads. */
export interface SharedReading {
  /** The same new buffer of 256 bytes for all parts. */
  readonly memory: SharedArrayBuffer;
  /** The batches and any error that follow belong to this turn. In the order of turns they are in the file's order. */
  onTurn(turn: number): void;
}

export interface ReadOptions {
  /** Called for each bad row, which is then left out. Without it the first bad row throws. */
  readonly onBadRow?: (error: Error) => void;
  /** Hears of what only reading shows, such as a last line that may be cut. Of several parts, the first is told. */
  readonly onNote?: (note: string) => void;
  /**
   * Yield only the batches with `index % count === part.index`, passing cheaply over the others.
   * With `shared`, the parts deal out the same batches among themselves in the way that repeats the least work.
   */
  readonly part?: { readonly index: number; readonly count: number; readonly shared?: SharedReading };
  /**
   * Lets the reader fill the same buffers again, which is faster. A batch is then valid until the next is asked
   * for, and its lists may share their offsets.
   */
  readonly reuse?: boolean;
}

export interface OpenOptions {
  /** Which tree of a ROOT file to read. */
  readonly tree?: string;
  /** Takes the whole events of an LHE or HepMC file that lacks its opening or closing lines, and tells `onNote`. */
  readonly allowUnfinished?: boolean;
}

/** An opened file: what it holds, and a way to stream it. */
export interface EventFile {
  readonly name: string;
  readonly format: FormatName;
  readonly columns: readonly ColumnInfo[];
  /** Where the file states it. */
  readonly eventCount?: number;
  /** The unit of energies and momenta, where the file or its format's specification states one. */
  readonly unit?: EnergyUnit;
  /** For ROOT: every tree, and the one that was taken. */
  readonly trees?: readonly string[];
  readonly tree?: string;
  readonly treeClass?: "TTree" | "RNTuple";
  /** Key-value metadata of Parquet and Arrow files, and of ROOT files that `createWriter` wrote. */
  readonly metadata?: Readonly<Record<string, string>>;
  /** In GeV, where an LHE or HepMC file states its beams. */
  readonly centreOfMassEnergy?: number;
  /**
   * For LHE and HepMC: the cross-section in pb, if the file states it. Finding it can take a pass over the file,
   * which a pipe does not allow.
   */
  crossSection?(): Promise<number | undefined>;
  /** Choices that the reader made and the user should hear of. */
  readonly notes: readonly string[];
  read(columns: readonly ColumnRequest[], options?: ReadOptions): AsyncIterable<Batch>;
}

export type OutputFormat = "csv" | "tsv" | "jsonl" | "parquet" | "arrow" | "root";

export interface WriterOptions {
  readonly format: OutputFormat;
  readonly columns: readonly Pick<ColumnInfo, "name" | "kind">[];
  /** Stored by Parquet, Arrow and ROOT. */
  readonly metadata?: Readonly<Record<string, string>>;
  /** Lets the writer fill the same buffer again, which is faster. Returned bytes are then valid until its next call. */
  readonly reuse?: boolean;
}

/** Encodes batches as they come. The caller stores the returned bytes in order. */
export interface TableWriter {
  write(columns: readonly Column[]): Uint8Array;
  /** The remaining bytes. A table without rows still gets its header. */
  end(): Uint8Array;
  /** Only ROOT has it. After `end()`, these bytes must overwrite the first ones stored, or the file will not open. */
  head?(): Uint8Array;
}
