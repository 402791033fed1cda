import { add, energyOf, randomJets, randomSource } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { hemispheres } from "./hemispheres";

const random = randomSource(4);
const events = Array.from({ length: 1500 }, (_, i) => randomJets(random, 2 + (i % 11)));
const flat = (pt, degrees) => {
  const phi = (degrees * Math.PI) / 180;
  return { px: pt * Math.cos(phi), py: pt * Math.sin(phi), pz: 0, mass: 0 };
};

/** In the form with an angle, and summing the others afresh rather than subtracting. */
function distance(object, others) {
  const side = add(...others);
  const [p, q] = [side, object].map((v) => Math.hypot(v.px, v.py, v.pz));
  const cosine = (side.px * object.px + side.py * object.py + side.pz * object.pz) / (p * q);
  return ((energyOf(side) - p * cosine) * energyOf(side)) / (energyOf(side) + energyOf(object)) ** 2;
}

function byTheDescription(jets) {
  const pairs = jets.flatMap((a, i) => jets.slice(i + 1).map((b) => [a, b]));
  const seeds = pairs.sort((p, q) => add(...q).mass - add(...p).mass)[0];
  const free = jets.filter((jet) => !seeds.includes(jet));
  const preferred = (jet, groups) => {
    const [d1, d2] = groups.map((group) =>
      distance(
        jet,
        group.filter((other) => other !== jet),
      ),
    );
    return d1 < d2 ? 0 : 1;
  };
  const bare = seeds.map((seed) => [seed]);
  const groups = bare.map((group, k) => [...group, ...free.filter((jet) => preferred(jet, bare) === k)]);
  let moves = 0;
  for (; moves < 99; moves++) {
    const jet = free.find((other) => !groups[preferred(other, groups)].includes(other));
    if (!jet) break;
    const to = preferred(jet, groups);
    groups[1 - to].splice(groups[1 - to].indexOf(jet), 1);
    groups[to].push(jet);
  }
  return { sides: jets.map((jet) => (groups[0].includes(jet) ? 1 : 2)), moves };
}

test("the sides follow CMS's description, also where objects move after the first pass", () => {
  const expected = events.map(byTheDescription);
  expect(events.map((jets) => hemispheres(jets).sides)).toEqual(expected.map(({ sides }) => sides));
  expect(expected.filter(({ moves }) => moves >= 2).length).toBeGreaterThan(50);
});

test("each pseudo-jet is the massless sum of its side", () => {
  for (const jets of events.slice(0, 100)) {
    const { vis1, vis2, sides } = hemispheres(jets);
    [vis1, vis2].forEach((vis, k) => {
      expect(vis).toEqual({ ...add(...jets.filter((_, i) => sides[i] === k + 1)), mass: 0 });
    });
  }
});

test("the seeds are the heaviest pair, not the two hardest objects", () => {
  expect(hemispheres([flat(300, 0), flat(200, 10), flat(50, 180)]).sides).toEqual([1, 1, 2]);
});

test("the Lund distance can prefer the softer side to the nearer one", () => {
  // To 400 at 70°: 0.658 × (400/500)² = 0.42. To 120 at 110°: 1.342 × (120/220)² = 0.40.
  expect(hemispheres([flat(400, 0), flat(120, 180), flat(100, 70)]).sides).toEqual([1, 2, 2]);
  expect(hemispheres([flat(400, 0), flat(140, 180), flat(100, 70)]).sides).toEqual([1, 2, 1]);
});

test("a tie goes to the second side", () => {
  const along = (px, py) => ({ px, py, pz: 0, mass: 0 });
  expect(hemispheres([along(100, 0), along(-100, 0), along(0, 30)]).sides).toEqual([1, 2, 2]);
});

test("parallel objects and objects at rest still give two finite pseudo-jets", () => {
  const { vis1, vis2 } = hemispheres([flat(30, 0), flat(20, 0), flat(0, 0)]);
  expect([vis1.px, vis2.px]).toEqual([30, 20]);
});

test("fewer than two objects give null", () => {
  expect([hemispheres([]), hemispheres([flat(1, 0)])]).toEqual([null, null]);
});

test.each(["px", "pz", "mass"])("a %s that is not finite gives NaN, not a wrong grouping", (key) => {
  for (const bad of [NaN, Infinity]) {
    const { vis1, vis2 } = hemispheres([flat(100, 0), flat(100, 180), { ...flat(50, 10), [key]: bad }]);
    expect([vis1.px, vis2.px]).toEqual([NaN, NaN]);
  }
});

test.each([2 ** -900, 2 ** 900])("the grouping holds when the momenta are scaled by %d", (scale) => {
  const scaled = (v) => ({ px: v.px * scale, py: v.py * scale, pz: v.pz * scale, mass: v.mass * scale });
  for (const jets of events.slice(0, 100)) {
    const { vis1, vis2, sides } = hemispheres(jets);
    expect(hemispheres(jets.map(scaled))).toEqual({ vis1: scaled(vis1), vis2: scaled(vis2), sides });
  }
});

test("the seeds of a narrow bundle are still its heaviest pair", () => {
  const { sides } = hemispheres([flat(100, 0), flat(100, 1e-8), flat(100, -1e-8)]);
  expect(sides.slice(1)).toEqual([1, 2]);
});
