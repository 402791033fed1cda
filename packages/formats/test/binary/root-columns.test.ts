import { RootOutput } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { viewOf } from "../../src/bytes/ranges";
import { NEW_BUFFERS } from "../../src/bytes/buffers";
import { treeColumns } from "../../src/root/columns";
import { decode } from "../../src/root/decode";
import { EntryTable } from "../../src/root/entry-table";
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
  expect(summary(jets)).toEqual(["jets.energy list", "jets.fX list", "jets.Tau unreadable", "jets.packed list"]);
});

test("reversed ranges, matrices and lists without offsets are unreadable", () => {
  const generated = { ...plain("g", leaf("TLeafF", "g")), fIOFeatures: { fIOBits: 1 }, fEntryOffsetLen: 10 };
  expect(summary(plain("h", leaf("TLeafF16", "f[5,1]")), plain("m", leaf("TLeafF", "m[2][3]", 6)), generated)).toEqual([
    "h unreadable",
    "m unreadable",
    "g unreadable",
  ]);
});

test("leaves that share a branch are told apart", () => {
  const columns = columnsOf(plain("met", leaf("TLeafS", "n"), leaf("TLeafF", "xy[2]", 2), leaf("TLeafD", "sum")));
  const bytes = new RootOutput().int16(-1).float(2).float(3).double(4).int16(5).float(6).float(7).double(8).bytes();
  const basket = { place: "", start: 0, end: 2, data: viewOf(bytes) };
  const table = columns.map(({ info, layout }) => [info.name, rowsOf(decode(basket, layout!, 0, 2, NEW_BUFFERS))]);
  expect(Object.fromEntries(table)).toEqual({
    "met.n": [-1, 5],
    "met.xy": [
      [2, 3],
      [6, 7],
    ],
    "met.sum": [4, 8],
  });
});

describe("Float16_t and Double32_t", () => {
  function valuesOf(description: object, hex: string, more = {}, found = classes) {
    const [{ layout }] = treeColumns({ fEntries: 2, fBranches: { arr: [description] } } as never, found as never);
    const basket = { place: "", start: 0, end: 2, data: viewOf(Buffer.from(hex.replaceAll(" ", ""), "hex")), ...more };
    return rowsOf(decode(basket, layout!, 0, 2, NEW_BUFFERS));
  }

  test.each([
    ["TLeafD32", "d", "3fc00000 c2c80000", [1.5, -100]],
    ["TLeafD32", "d[0,0,20]", "3fc00000 c2c80000", [1.5, -100]],
    ["TLeafF16", "f", "7f0800 852900", [1.5, -100]],
    ["TLeafD32", "x/d[0, 0, 4]", "7f0008 850029", [1.5, -100]],
    ["TLeafD32", "d[-2,6,4]", "00000003 00000010", [-0.5, 6]],
    ["TLeafD32", "d[0,1]", "00000000 ffffffff", [0, 1]],
    ["TLeafF16", "f[-pi/2,2*Pi,8]", "00000000 00000100", [-Math.PI / 2, 2 * Math.PI].map(Math.fround)],
  ])("in a %s titled %s", (leafClass, title, hex, values) => {
    expect(valuesOf(plain("x", leaf(leafClass, title)), hex)).toEqual(values);
  });

  test("in a counted array of three bytes a number", () => {
    const counted = plain("x", { ...leaf("TLeafF16", "x[n]/f"), fLeafCount: {} });
    const hex = "7f0800 852900 800000";
    expect(valuesOf(counted, hex, { table: EntryTable.of([0, 6], 0, 9) })).toEqual([[1.5, -100], [2]]);
    expect(() => valuesOf(counted, hex, { table: EntryTable.of([0, 4], 0, 9) })).toThrow("layout of its type");
  });

  test("as a member, whose comment gives the range", () => {
    const described = { findStreamerInfo: () => ({ fElements: { arr: [{ fTitle: "[0,8,3] in GeV" }] } }) };
    expect(valuesOf(branch("x", { fStreamerType: 9 }), "00000002 00000005", {}, described)).toEqual([2, 5]);
  });

  test("in a vector, and in ROOT's momentum vectors", () => {
    const whole = (fClassName: string) => branch("x", { fID: -1, fClassName });
    const hex = "40000009 0009 00000001 7f0800  40000006 0009 00000000";
    expect(valuesOf(whole("vector<Float16_t>"), hex, { table: EntryTable.of([0, 13], 0, 23) })).toEqual([[1.5], []]);
    expect(summary(whole("ROOT::Math::LorentzVector<ROOT::Math::PtEtaPhiM4D<Double32_t> >"))).toContain("x.pt number");
  });
});

test("texts without a table of entries, as go-hep writes them, are told apart by their lengths", () => {
  const basket = { place: "", start: 0, end: 3, data: viewOf(new RootOutput().text("a").text("").text("bc").bytes()) };
  expect(decode(basket, { form: "text" }, 1, 3, NEW_BUFFERS).values).toEqual(["", "bc"]);
  expect(() => decode({ ...basket, end: 2 }, { form: "text" }, 0, 2, NEW_BUFFERS)).toThrow("layout of its type");
});
