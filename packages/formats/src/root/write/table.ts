import { isIncompressible } from "../../columnar/incompressible";
import { type StoredColumn, groupWriter } from "../../columnar/row-groups";
import type { Column, TableWriter, WriterOptions } from "../../types";
import {
  type BranchShape,
  numberEntries,
  numberShape,
  textEntries,
  textShape,
  vectorEntries,
  vectorShape,
} from "./branches";
import { addMetadata, closeFile, startFile } from "./file";
import type { Records } from "./records";
import { type Basket, addBasket, addTree } from "./tree";

const TREE_NAME = "Events";
/** ROOT takes brackets for an array's length, and a last dot for the start of its members' names. */
const UNFIT_NAME = /[[\]]|\.$|^$/;

/** A column on its way into the tree. */
class GrowingBranch {
  readonly baskets: Basket[] = [];
  /** With its length byte, which leaves room for the zero that ends it in memory. */
  private longestText = 1;

  constructor(private readonly column: StoredColumn) {}

  add(records: Records, cells: Column): void {
    this.baskets.push(this.basketOf(records, cells));
  }

  private basketOf(records: Records, cells: Column): Basket {
    const { name } = this.column;
    if (cells.kind === "list") return addBasket(records, name, vectorEntries(cells.offsets, cells.values));
    if (cells.kind !== "text") {
      const dense = cells.kind === "number" && isIncompressible(cells.values);
      return addBasket(records, name, numberEntries(cells.values), dense ? "dense" : "zlib");
    }
    const entries = textEntries(cells.values);
    const { count, places } = entries;
    for (let i = 0; i < count; i++) this.longestText = Math.max(this.longestText, places[i + 1] - places[i]);
    return addBasket(records, name, entries);
  }

  get shape(): BranchShape {
    const { name, kind, unsigned } = this.column;
    if (kind === "text") return textShape(name, this.longestText);
    if (kind === "int64") return numberShape(name, unsigned ? new BigUint64Array() : new BigInt64Array());
    return (kind === "list" ? vectorShape : numberShape)(name, new Float64Array());
  }
}

/** One tree, with a basket of each branch for each group of rows. */
export function rootWriter(options: WriterOptions, records: Records = startFile()): TableWriter {
  const unfit = options.columns.find(({ name }) => UNFIT_NAME.test(name));
  if (unfit) {
    throw new RangeError(
      `A ROOT branch cannot be called "${unfit.name}": it needs a name without brackets or a last dot. ` +
        "Leave that column out, or write another format.",
    );
  }
  let head: Uint8Array | undefined;
  const writer = groupWriter(options, (stored) => {
    const branches = stored.map((column) => new GrowingBranch(column));
    return {
      write: (columns) => columns.forEach((cells, k) => branches[k].add(records, cells)),
      end() {
        const tree = addTree(records, { name: TREE_NAME }, branches);
        head = closeFile(records, [tree, ...addMetadata(records, options.metadata)]);
      },
      drain: () => records.drain(),
    };
  });
  return {
    ...writer,
    head() {
      if (!head) throw new Error("The head of a ROOT file is known only after `end()`.");
      return head;
    },
  };
}
