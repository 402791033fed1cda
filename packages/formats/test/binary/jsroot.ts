import { openFile } from "jsroot/io";
import { TSelector, treeProcess } from "jsroot/tree";

export const jsrootFile = (bytes: Uint8Array) => openFile(new Uint8Array(bytes).buffer);

/** The entries of some branches as jsroot's own loop over a tree gives them. */
export async function throughJsroot(file, treeName: string, branches: string[]) {
  const tree = await file.readObject(treeName);
  const rows = branches.map((): unknown[] => []);
  const selector = new TSelector();
  branches.forEach((branch, k) => selector.addBranch(branch, `b${k}`));
  selector.Process = () => rows.forEach((list, k) => list.push(copyOf(selector.tgtobj[`b${k}`])));
  await treeProcess(tree, selector);
  return rows;
}

/** jsroot reuses its objects from entry to entry. */
function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Symbol.iterator in value) return Array.from(value as unknown[], copyOf);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]));
}

/** A table of results as objects. jsroot gives small 64-bit integers as numbers, and a character for each byte. */
export async function jsrootRows(bytes: Uint8Array) {
  const file = await jsrootFile(bytes);
  const { fEntries, fLeaves } = await file.readObject("Events");
  if (fEntries === 0) return [];
  const names = fLeaves.arr.map((leaf) => leaf.fName);
  const columns = await throughJsroot(file, "Events", names);
  const convert = { TLeafL: BigInt, TLeafC: (text) => Buffer.from(text, "latin1").toString() };
  const cell = (k, row) => convert[fLeaves.arr[k]._typename]?.(columns[k][row]) ?? columns[k][row];
  return columns[0].map((_, row) => Object.fromEntries(names.map((name, k) => [name, cell(k, row)])));
}
