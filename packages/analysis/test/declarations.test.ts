import { describe, expect, test } from "vitest";
import { describeEvents, reword } from "../src";
import { jsonLines, near, openText, reference, run, sum } from "./events";

const mu = { pt: 60, eta: 0.4, phi: 0.2, mass: 0.1, pdgId: 13 };
const el = { pt: 45, eta: -1, phi: 0.9, mass: 0, pdgId: -11 };
const soft = { pt: 20, eta: 2, phi: -1, mass: 0.1, pdgId: -13 };
const b1 = { pt: 120, eta: 0.1, phi: -0.8, mass: 11, CSV: 0.9 };
const light = { pt: 90, eta: 1.5, phi: 2.9, mass: 9, CSV: 0.1 };
const b2 = { pt: 50, eta: -0.7, phi: 1.9, mass: 7, CSV: 0.8 };
const MET = { pt: 95, phi: -2.6 };
const NTUPLE = jsonLines([{ LepGood: [soft, mu, el], ak4pfjets: [b2, b1, light], MET }]);
const object = ["jets=ak4pfjets", "leptons=LepGood"];
const of = (one, other, ...rest) => near(reference([one].flat(), [other].flat(), [MET], ...rest));

describe("declared objects", () => {
  test.each([
    [{ visible: "leptons" }, of(mu, el)],
    [{ visible: "muons" }, of(mu, soft)],
    [{ visible: "leptons", cut: ["electrons: pt > 50"] }, of(mu, soft)],
    [{ visible: "bjets", btag: "CSV > 0.5" }, of(b1, b2)],
    [{ vis1: "ak4pfjets[0]", vis2: "leptons[0]", cut: ["jets: pt > 60"] }, of(b1, mu)],
    [{ visible: "jets", where: "count(jets) == 3 && leptons[2].pt == 20" }, of(b1, light)],
  ])("work as recognised ones do in %j", async (options, expected) => {
    expect((await run(NTUPLE, { object, ...options })).table.mt2).toEqual(expected);
  });

  test("a declaration can join, select, and name what is no kind", async () => {
    const all = ["photons=LepGood if pt < 50, ak4pfjets if max(CSV, 0) < 0.5", "hard=ak4pfjets if pt > 60"];
    expect((await run(NTUPLE, { object: all, visible: "photons" })).table.mt2).toEqual(of(light, el));
    expect((await run(NTUPLE, { object: all, vis1: "hard[1]", vis2: "LepGood[0]" })).table.mt2).toEqual(
      of(light, soft),
    );
  });

  test("objects are built from columns of any name, each in its own unit", async () => {
    const text = "A,B b,C,D,E,F,G\n60,0.2,45000,0.9,95,-2.6,-1\n";
    const object = ["vis1=pt:A,phi:B b,mass:0.1,q:G", "vis2=pt:C [MeV],phi:D", "met=pt:E,phi:F"];
    expect((await run(text, { object, where: "vis1.q < 0" })).table.mt2).toEqual(of(mu, el));
  });

  test("a declared missing momentum is the default", async () => {
    const text = jsonLines([{ Muon: [mu, el], MET: light, recoil: MET }]);
    expect((await run(text, { visible: "muons", object: ["met=recoil"], massless: true })).table.mt2).toEqual(
      of({ ...mu, mass: 0 }, el),
    );
  });

  test.each([
    [["jets"], /Cannot read `object: \["jets"\]`/],
    [["jets=ak4pfjet"], /no object "ak4pfjet".*nearest known name is ak4pfjets/],
    [["jets=LepGood+ak4pfjets"], /joined with commas/],
    [["jets=ak4pfjets", "jets=LepGood"], /declared twice/],
    [["jets=ak4pfjets,ak4pfjets"], /twice/],
    [["jets=taus", "taus=jets"], /in terms of itself/],
    [["x=pt:MET_pt"], /needs pt and phi/],
    [["x=pt:MET_pt,phi:LepGood_phi"], /mixes lists/],
    [["x=pt:MET_p,phi:MET_phi"], /no column "MET_p"/],
  ])("%j is refused", async (object, message) => {
    await expect(run(NTUPLE, { object, visible: "jets" })).rejects.toThrow(message);
  });

  test.each([
    ["a list of another name", { ak4pfjets: [b1, b2] }, "jets", of(b1, b2)],
    ["muons under two names", { Electron: [el, soft], MuonLoose: [mu], MuonTight: [mu] }, "leptons", of(mu, el)],
    ["both flavours under other names", { goodElectrons: [el], goodMuons: [mu] }, "leptons", of(mu, el)],
    ["one lepton under two names", { lep1: mu, lep2: el, lead_lep: mu }, "leptons", of(mu, el)],
  ])("for %s, the message gives a declaration that works", async (_, event, visible, expected) => {
    const text = jsonLines([{ ...event, MET }]);
    const { message } = await run(text, { visible }).catch((error) => error);
    let advised;
    reword(message, { option: (_, value) => String((advised = value)), seeColumns: "" });
    expect((await run(text, { visible, object: advised })).table.mt2).toEqual(expected);
  });

  test("a description takes them into account", async () => {
    const { visible, suggestion } = await describeEvents(await openText(NTUPLE), { object });
    expect([visible, suggestion]).toEqual([expect.arrayContaining(["jets", "muons"]), { object, visible: "leptons" }]);
  });
});

describe("the user's own pairings", () => {
  const sides = ["leptons[0]+jets[0], leptons[1]+jets[1]", "leptons[0]+jets[2], leptons[1]+jets[0]"];
  const [first, second] = [reference([mu, b1], [el, light], [MET]), reference([mu, b2], [el, b1], [MET])];

  test("give the least MT2, with the sides that gave it", async () => {
    const { table } = await run(NTUPLE, { object, sides, define: ["m=vis1.mass"] });
    expect([table.mt2, table.m]).toEqual([near(Math.min(first, second)), near(sum(mu, first < second ? b1 : b2)[0])]);
  });

  test("pass over a pair whose objects an event lacks, and leave out an event that lacks all", async () => {
    const text = jsonLines([[b1, light], [b1]].map((ak4pfjets) => ({ LepGood: [mu, el], ak4pfjets, MET })));
    for (const order of [sides, sides.toReversed()]) {
      expect((await run(text, { object, sides: order })).table).toEqual({ entry: [0], mt2: near(first) });
    }
  });
});

describe("deltaR", () => {
  const fake = { ...mu, pt: 200, eta: mu.eta + 0.18, phi: mu.phi - 0.24, CSV: 0 };
  const text = jsonLines([{ Muon: [mu, soft], Jet: [fake, b1, b2], MET }]);

  test("removes the jets near a selected lepton, whatever the order of the cuts", async () => {
    const mt2 = async (...cut) => (await run(text, { visible: "jets", cut })).table.mt2;
    expect(await mt2("jets: deltaR(leptons) > 0.31")).toEqual(of(b1, b2));
    expect(await mt2("jets: deltaR(leptons) > 0.29")).toEqual(of(fake, b1));
    expect(await mt2("jets: deltaR(leptons) > 0.4", "leptons: pt < 50")).toEqual(of(fake, b1));
    expect(await mt2("jets: deltaR(leptons[1]) > 0.4")).toEqual(of(fake, b1));
  });

  test("two removals run in the order given", async () => {
    const cut = ["jets: deltaR(muons) > 0.4", "muons: deltaR(jets) > 0.4"];
    const counts = async (cut) => {
      const { table } = await run(text, { visible: "jets", cut, define: ["j=count(jets)", "m=count(muons)"] });
      return [...table.j, ...table.m];
    };
    expect([await counts(cut), await counts(cut.toReversed())]).toEqual([
      [2, 2],
      [3, 1],
    ]);
  });

  test("is refused between objects and themselves", async () => {
    await expect(run(text, { visible: "leptons", cut: ["deltaR(leptons) > 0.4"] })).rejects.toThrow(/with themselves/);
  });

  test("on events takes objects, a list or numbers, and wraps around in azimuth", async () => {
    const define = ["a=deltaR(vis1, Muon[0])", "b=deltaR(muons, vis1)", "c=deltaR(1, 3, 1, -3)"];
    const { table } = await run(text, { visible: "jets", define });
    expect([...table.a, ...table.b, ...table.c]).toEqual(near(0.3, 0.3, 2 * Math.PI - 6));
  });
});

describe("defined columns", () => {
  test("follow the results, and serve later definitions and conditions", async () => {
    const define = ["mll=(vis1+vis2).mass", "ratio = mt2 / mll"];
    const { table } = await run(NTUPLE, { object, visible: "leptons", define, where: "ratio > 0" });
    const [mll] = sum(mu, el);
    expect(table).toEqual({
      entry: [0],
      mt2: of(mu, el),
      mll: near(mll),
      ratio: near(reference([mu], [el], [MET]) / mll),
    });
  });

  test.each([
    ["mt2=1", /name of another result/],
    ["a==1", /not NAME=EXPRESSION/],
    ["a=MET_ptt", /unknown name.*nearest known name is MET_pt\./],
    ["a=mtc", /nearest known name is (mt2|mct)\./],
  ])("%s is refused", async (text, message) => {
    await expect(run(NTUPLE, { object, visible: "leptons", define: [text] })).rejects.toThrow(message);
  });
});
