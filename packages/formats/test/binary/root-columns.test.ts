import { RootOutput } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { viewOf } from "../../src/bytes/ranges";
import { treeColumns } from "../../src/root/columns";
import { decode } from "../../src/root/decode";
import { rowsOf } from "./reading";

// Split objects and lists of leaves, which the test writer does not make, as jsroot describes them.

const leaf = (_typename: string, fTitle: string, fLen = 1) => ({
  ...{ _typename, fTitle, fLen, fName: fTitle.split("[")[0], fIsUnsigned: false, fLeafCount: null },
});
const branch = (fName: string, more: object, children: object[] = [], leaves = [leaf("TLeafElement", fName)]) => ({
  ...{ _typename: "TBranchElement", fName, fEntries: 2, fID: 0, fType: 0, ...more },
  ...{ fBranches: { arr: children }, fLeaves: { arr: leaves } },
});
const plain = (name: string, ...leaves: ReturnType<typeof leaf>[]) =>
  branch(name, { _typename: "TBranch" }, [], leaves);
const classes = { findStreamerInfo: () => ({ fElements: { arr: [{ fTypeName: "TVector3" }] } }) };

const columnsOf = (...branches: object[]) =>
  treeColumns({ fEntries: 2, fBranches: { arr: branches } } as never, classes as never);
const summary = (...branches: object[]) =>
  columnsOf(...branches).map(({ info }) => `${info.name} ${info.unreadable ? "unreadable" : info.kind}`);

test("a split TLorentzVector has the columns of a whole one", () => {
  const members = [
    branch("TObject", { fType: 1 }, [branch("fBits", { fClassName: "TObject", fStreamerType: 15 })]),
    branch("fP", { fClassName: "TLorentzVector", fStreamerType: 61 }),
    branch("fE", { fClassName: "TLorentzVector", fStreamerType: 8 }),
  ];
  expect(summary(branch("lep", {}, members))).toEqual([
    "lep.px number",
    "lep.py number",
    "lep.pz number",
    "lep.energy number",
  ]);
});

test("the members of a split collection are lists, and its arrays unreadable", () => {
  const member = (name: string, fClassName: string, fStreamerType: number) =>
    branch(name, { fType: 41, fClassName, fStreamerType });
  const jets = branch("jets", { fType: 4 }, [
    member("jets.fCoordinates.fT", "ROOT::Math::PxPyPzE4D<double>", 8),
    member("jets.fX", "Jet", 5),
    member("jets.Tau[5]", "Jet", 25),
    member("jets.packed", "Jet", 9),
  ]);
  expect(summary(jets)).toEqual(["jets.energy list", "jets.fX list", "jets.Tau unreadable", "jets.packed unreadable"]);
});

test("packed floats, matrices and lists without offsets are unreadable", () => {
  const generated = { ...plain("g", leaf("TLeafF", "g")), fIOFeatures: { fIOBits: 1 }, fEntryOffsetLen: 10 };
  expect(summary(plain("h", leaf("TLeafF16", "h")), plain("m", leaf("TLeafF", "m[2][3]", 6)), generated)).toEqual([
    "h unreadable",
    "m unreadable",
    "g unreadable",
  ]);
});

test("leaves that share a branch are told apart", () => {
  const columns = columnsOf(plain("met", leaf("TLeafS", "n"), leaf("TLeafF", "xy[2]", 2), leaf("TLeafD", "sum")));
  const bytes = new RootOutput().int16(-1).float(2).float(3).double(4).int16(5).float(6).float(7).double(8).bytes();
  const basket = { place: "", start: 0, end: 2, data: viewOf(bytes) };
  const table = columns.map(({ info, layout }) => [info.name, rowsOf(decode(basket, layout!, 0, 2))]);
  expect(Object.fromEntries(table)).toEqual({
    "met.n": [-1, 5],
    "met.xy": [
      [2, 3],
      [6, 7],
    ],
    "met.sum": [4, 8],
  });
});
