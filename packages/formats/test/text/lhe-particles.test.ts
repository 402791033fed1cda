import { randomSource } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { read, refusal } from "./read";

const MOMENTUM = ["px", "py", "pz", "energy", "mass"].map((name) => `Particle_${name}`);
const r = randomSource(5);
const below = (count: number) => Math.floor(r.range(0, count));

function anyNumber() {
  const size = r.pick([0, r.decades(-3, 4), r.decades(-3, 4), r.decades(-30, 30)]);
  const text = size.toExponential(r.pick([8, 9, 10, 10, below(20)])).replace(/(?<=e.)\d$/, "0$&");
  return r.pick(["", "-", "+"]) + r.pick([text, text, text.toUpperCase(), String(size)]);
}

function anyParticle() {
  const id = r.pick([1, -1]) * below(10 ** below(11));
  const integers = [id, r.pick([1, 1, -1, 2]), below(9), below(9), below(600), 0];
  return [...integers.map(String), ...MOMENTUM.map(anyNumber), r.pick(["0", "0.", anyNumber()]), "9."];
}

const spaced = (fields: string[]) => fields.map((field) => " ".repeat(r.pick([1, 1, 2, 5])) + field).join("");

function fileOf(events: string[][], lineBreak = "\n") {
  const lines = events.flatMap((lines) => ["<event>", `${lines.length} 1 1 1 1 1`, ...lines, "</event>"]);
  return ["<LesHouchesEvents>", ...lines, "</LesHouchesEvents>", ""].join(lineBreak);
}

test.each(["\n", "\r\n", " \n", "\r"])("particles are read as Number reads them, with %j after each", async (end) => {
  const events = Array.from({ length: 300 }, () => Array.from({ length: r.pick([1, 5, 9, 150]) }, anyParticle));
  const lines = events.map((particles) => particles.map(spaced));
  const { rows } = await read(fileOf(lines, end));
  for (const [name, field] of [["Particle_pdgId", 0] as const, ...MOMENTUM.map((name, i) => [name, 6 + i] as const)]) {
    const expected = events.map((all) => all.filter((one) => one[1] === "1").map((one) => Number(one[field])));
    expect(rows.map((row) => row[name])).toEqual(expected);
  }
});

// A line that begins with a tab is not read ahead, so it takes the careful way.
test.each([[["Particle_pdgId", ...MOMENTUM]], [["Particle_py", "Particle_mass", "Particle_py"]], [["weight"]]])(
  "damaged lines give the same values and faults however they are indented, for %j",
  async (names) => {
    const damaged = (line: string) => {
      const at = below(line.length + 1);
      const put = r.pick([
        "",
        " ",
        " ",
        "\t",
        "<",
        "é",
        r.pick([..."+-.,eEdD09"]),
        String.fromCharCode(33 + below(94)),
      ]);
      return line.slice(0, at) + put + line.slice(at + below(2));
    };
    const events = Array.from({ length: 8000 }, () => [spaced(anyParticle()), damaged(spaced(anyParticle()))]);
    const [quick, careful] = await Promise.all(
      [" ", "\t"].map((indent) => {
        const indented = events.map((lines) => lines.map((line) => indent + line));
        return read(fileOf(indented), { names, skipBad: true });
      }),
    );
    expect(quick.bad.length).toBeGreaterThan(1000);
    expect([quick.rows, quick.entries, quick.bad]).toEqual([careful.rows, careful.entries, careful.bad]);
  },
);

test("a zero byte far into a file is refused with its line", async () => {
  const events = Array.from({ length: 600 }, () => Array.from({ length: 9 }, () => spaced(anyParticle())));
  events[599][8] += "\0";
  expect(await refusal(fileOf(events))).toContain(`line ${600 * 12}: there are zero bytes`);
});

test("among the lines after the particles, tags that matter are seen and all lines are counted", async () => {
  const idle = () => r.pick(["<rwgt>", "<wgt id='1'> 1.5 </wgt>", "#pdf 1 2", "", "<", "a < b", "é".repeat(below(9))]);
  const hidden = ["<wgt/><!-- ", "</event>", "<event>", " -->"];
  const event = () => ["<event>", "1 1 1 1 1 1", spaced(anyParticle()), "<mgrwt>", idle(), idle(), ...hidden, idle()];
  const lines = Array.from({ length: 1000 }, () => [...event(), `${idle()}</event>`]).flat();
  const whole = (last: string) => ["<LesHouchesEvents>", ...lines, ...event(), last, ""].join("\n");
  const names = ["Particle_px"];
  expect((await read(whole("</event></LesHouchesEvents>"), { names })).rows).toHaveLength(1001);
  const lastLine = `line ${1 + 1001 * 12}: `;
  expect(await refusal(whole("<wgt/><event>"), { names })).toContain(`${lastLine}the event that begins on`);
  expect(await refusal(whole("<wgt/>\0"), { names })).toContain(`${lastLine}there are zero bytes`);
});
