import type { Collection, TBranch, TBranchElement, TFile, TLeaf, TTree } from "jsroot/io";
import type { ColumnInfo } from "../types";
import type { Layout } from "./decode";
import { type NumberType, isInt64, typeNamed, typeOfCode, typeOfLeaf } from "./numbers";
import { packedType } from "./packed-floats";
import { memberColumnName, vectorClass } from "./vector-classes";

// Only the layouts listed here are read. Any other branch is listed as unreadable, never guessed at.

export interface BranchColumn {
  readonly info: ColumnInfo;
  readonly branch: TBranch;
  /** Absent exactly when the column is unreadable. */
  readonly layout?: Layout;
}

/** A column's name, and its layout or else what it holds. */
type Found = readonly [name: string, layout: Layout | string];

/** Values of TBranchElement::fType: a whole object or a member of one; a member of each object in a collection. */
const SINGLE_OBJECT = [-1, 0];
const COLLECTION_MEMBER = [31, 41];
/** Added to a type's code for an array of fixed length. */
const FIXED_ARRAY_CODE = 20;
const VECTOR = /^(?:vector|ROOT::VecOps::RVec)<(.+?)(?:,ROOT::Detail::VecOps::RAdoptAllocator<.+>)? ?>$/;

function items<T>(collection: Collection<T>): T[] {
  return collection.arr.filter((item) => item !== null);
}

export function treeColumns(tree: TTree, classes: TFile): BranchColumn[] {
  return items(tree.fBranches).flatMap((top) =>
    storingBranches(top).flatMap((branch) =>
      branchLayouts(branch, fullName(top, branch), classes).map(([name, layout]) =>
        toColumn(name, branch, obstacle(branch, tree) ?? layout),
      ),
    ),
  );
}

/** The branches that hold values, without TObject's own bookkeeping. */
function storingBranches(branch: TBranch): TBranch[] {
  const children = items(branch.fBranches);
  if (children.length > 0) return children.flatMap(storingBranches);
  return (branch as TBranchElement).fClassName === "TObject" ? [] : [branch];
}

/** ROOT puts the top branch's name before its members' for collections, and when that name ends in a dot. */
function fullName(top: TBranch, branch: TBranch): string {
  const [prefix, name] = [top, branch].map(({ fName }) => fName.replace(/\[[^\]]*\]|\.$/g, ""));
  return branch === top || name.startsWith(`${prefix}.`) ? name : `${prefix}.${name}`;
}

function obstacle(branch: TBranch, tree: TTree): string | undefined {
  if (branch.fFileName) return `values that lie in another file, ${branch.fFileName}`;
  if (branch.fEntries !== tree.fEntries) return `${branch.fEntries} entries in a tree of ${tree.fEntries}`;
  if (branch.fIOFeatures?.fIOBits && branch.fEntryOffsetLen > 0) return "lists written with kGenerateOffsetMap";
  return undefined;
}

function toColumn(name: string, branch: TBranch, layout: Layout | string): BranchColumn {
  if (typeof layout !== "string") return { info: { name, kind: kindOf(layout) }, branch, layout };
  return { info: { name, kind: "number", unreadable: `its branch holds ${layout}, which is not supported.` }, branch };
}

function kindOf(layout: Layout): ColumnInfo["kind"] {
  if (layout.form === "text") return "text";
  if (layout.form === "object" || (layout.form === "fixed" && layout.length === undefined)) {
    return isInt64(layout.type) ? "int64" : "number";
  }
  return "list";
}

function branchLayouts(branch: TBranch, name: string, classes: TFile): Found[] {
  if (branch._typename === "TBranch") return leafLayouts(branch, name);
  if (branch._typename !== "TBranchElement") return [[name, `objects in a ${branch._typename}`]];
  const element = branch as TBranchElement;
  if (element.fID < 0) return classLayouts(element.fClassName, name);
  return memberLayouts(element, memberColumnName(name, element.fClassName), classes);
}

/** The title of a packed leaf may give its range alone, so its branch's is searched as well. */
function isMultidimensional(leaf: TLeaf, branchTitle: string = ""): boolean {
  const titles = [leaf.fTitle, ...branchTitle.split(":").filter((title) => title.startsWith(`${leaf.fName}[`))];
  return titles.some((title) => title.includes("]["));
}

/** A plain branch: one leaf, or several of fixed size side by side. */
function leafLayouts(branch: TBranch, name: string): Found[] {
  const leaves = items(branch.fLeaves);
  const types = leaves.map(
    (leaf) => typeOfLeaf(leaf._typename, leaf.fIsUnsigned) ?? packedType(leaf._typename, leaf.fTitle),
  );
  if (leaves.length === 1) {
    const [[leaf], [type]] = [leaves, types];
    if (leaf._typename === "TLeafC") return [[name, { form: "text" }]];
    if (!type) return [[name, `numbers in a ${leaf._typename}`]];
    if (leaf.fLeafCount && leaf.fLen === 1) return [[name, { form: "counted", type }]];
    if (leaf.fLeafCount) return [[name, "arrays of arrays"]];
  }
  if (!types.every((type) => type !== undefined) || leaves.some((leaf) => leaf.fLeafCount)) {
    return [[name, "a list of leaves of varying size"]];
  }
  const sizes = leaves.map((leaf, k) => leaf.fLen * types[k].size);
  const bytesBefore = (k: number): number => sizes.slice(0, k).reduce((sum, size) => sum + size, 0);
  return leaves.map((leaf, k) => {
    const place = { offset: bytesBefore(k), entryBytes: bytesBefore(leaves.length) };
    const layout: Layout = { form: "fixed", type: types[k], ...place, length: leaf.fLen === 1 ? undefined : leaf.fLen };
    return [
      leaves.length > 1 ? `${name}.${leaf.fName}` : name,
      isMultidimensional(leaf, branch.fTitle) ? "arrays of arrays" : layout,
    ];
  });
}

/** A branch with one whole object for each entry. */
function classLayouts(className: string, name: string): Found[] {
  if (className === "string" || className === "TString") return [[name, { form: "text" }]];
  const contained = VECTOR.exec(className)?.[1];
  const type = contained ? (typeNamed(contained) ?? packedType(contained, "")) : undefined;
  if (type) return [[name, { form: "vector", type }]];
  const vector = vectorClass(contained ?? className);
  if (!vector) return [[name, `objects of class ${className}`]];
  const form = contained ? "objects" : "object";
  return vector.components.map((component, index) => [`${name}.${component}`, { form, ...vector, index }]);
}

/** A branch with one member of a split class. */
function memberLayouts(branch: TBranchElement, name: string, classes: TFile): Found[] {
  const description = classes.findStreamerInfo(branch.fClassName, branch.fClassVersion, branch.fCheckSum);
  const member = description?.fElements.arr[branch.fID];
  const typeName = member?.fTypeName ?? "an undescribed class";
  const typeOf = (code: number): NumberType | undefined =>
    typeOfCode(code) ?? (member ? packedType(code, member.fTitle) : undefined);
  const type = typeOf(branch.fStreamerType);
  if (COLLECTION_MEMBER.includes(branch.fType)) {
    return [[name, type ? { form: "counted", type } : `arrays or objects (${typeName}) within a collection`]];
  }
  if (!SINGLE_OBJECT.includes(branch.fType)) return [[name, `objects of class ${branch.fClassName}`]];
  if (type) return [[name, { form: "fixed", type, offset: 0, entryBytes: type.size }]];
  const [leaf] = items(branch.fLeaves);
  const arrayType = typeOf(branch.fStreamerType - FIXED_ARRAY_CODE);
  if (arrayType && !branch.fName.includes("][")) {
    const entryBytes = leaf.fLen * arrayType.size;
    return [[name, { form: "fixed", type: arrayType, offset: 0, entryBytes, length: leaf.fLen }]];
  }
  return branch.fName.includes("[") ? [[name, `arrays of ${typeName}`]] : classLayouts(typeName, name);
}
