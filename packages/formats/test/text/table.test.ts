import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openEvents } from "../../src/index";
import { bytesOf, read, refusal, sourceOf } from "./read";

const NAMES = ["mVis1", "px1", "py1", "mVis2", "px2", "py2", "pxMiss", "pyMiss"];
const VALUES = [
  [0, 1410.5, -20.25, 4.75, -210, 0.125, 1.234, 280],
  [10, -3.5, 1e-3, 0, 2500.125, -7, 64, -0.5],
  [5, 6, 7, 8, 9.5, 10, 11, 12],
];
const ROWS = VALUES.map((row) => Object.fromEntries(NAMES.map((name, i) => [name, row[i]])));
const body = (delimiter = ",", cell: (value: number) => string = String) =>
  VALUES.map((row) => `${row.map(cell).join(delimiter)}\n`).join("");
const table = (delimiter = ",", cell?: (value: number) => string) =>
  `${NAMES.join(delimiter)}\n${body(delimiter, cell)}`;
const withComma = (value: number) => String(value).replace(".", ",");
const CLEAN = table();
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("a table as people save it", () => {
  test.each<[string, string | Uint8Array]>([
    ["clean", CLEAN],
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16", utf16(`\ufeff${table("\t")}`)],
    ["big-endian UTF-16", utf16(`\ufeff${CLEAN}`).swap16()],
    ["UTF-16 without a mark", utf16(CLEAN)],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["doubled carriage returns", CLEAN.replaceAll("\n", "\r\r\n")],
    ["bare carriage returns", CLEAN.replaceAll("\n", "\r")],
    ["semicolons and decimal commas", table(";", withComma)],
    ["tabs and decimal commas", table("\t", withComma)],
    ["spaces and decimal commas", table(" ", withComma)],
    ["quoted decimal commas", table(",", (value) => `"${withComma(value)}"`)],
    [
      "grouped thousands with decimal commas",
      table(";", (value) => value.toLocaleString("de", { minimumFractionDigits: 4 })),
    ],
    [
      "grouped thousands with decimal points",
      table(",", (value) => `"${value.toLocaleString("en", { minimumFractionDigits: 1 })}"`),
    ],
    ["runs of spaces", table(" ", (value) => String(value).padStart(12))],
    ["tabs that align", table("\t", (value) => (value > 9 ? `${value}` : `${value}\t`))],
    ["bars", table("|")],
    [
      "a Markdown table",
      table(" | ")
        .replace(/^.+$/gm, "| $& |")
        .replace("\n", `\n|${"---|".repeat(8)}\n`),
    ],
    ["spaces after commas", table(", ")],
    ["quotes everywhere", CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ["Fortran exponents", table(" ", (value) => value.toExponential(8).replace("e", "D"))],
    ["typographic minus signs", CLEAN.replaceAll("-", "−")],
    ["units in the header", CLEAN.replace("px1", "px1 [GeV]").replace("py1", "py1 (GeV/c)").replace("px2", "px2/GeV")],
    ["units in a header of words", table(" ").replace("px1", "px1 [GeV]")],
    ["a row of units", CLEAN.replace("\n", `\n${NAMES.map(() => "GeV")}\n`)],
    ["a row of dashes", CLEAN.replace("\n", `\n${NAMES.map(() => "-")}\n`)],
    ["titles", `Run 7, "toy" events\nEvents,3\n\nMade in,2031,,,,,,\n${CLEAN}`],
    ["a title with a stray quote", `"Toy events\n${CLEAN}`],
    ["Excel's separator line", `sep=;\n${table(";")}`],
    ["comments", `# one\n${CLEAN.replace("\n10", "\n  # two, 2\n10")}`],
    ["a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ["numpy's commented header", `# ${table(" ")}`],
    ["empty rows", CLEAN.replaceAll("\n", "\n\n,,,,,,,\n \n")],
    ["a delimiter ending each row", `${NAMES}\n${body().replaceAll("\n", ",\n")}`],
    ["a delimiter ending each line", CLEAN.replaceAll("\n", ",\n")],
    ["pandas' index", `,${CLEAN.replace(/\n(?=.)/g, "\n7,")}`],
    ["R's row names", table(" ").replace(/\n(?=.)/g, '\n"7" ')],
    ["the header repeated", CLEAN.replace("\n10", `\n${NAMES}\n10`)],
    ["no header", body()],
    ["no header, with decimal commas", body(";", withComma)],
    ["no header, under a title", `Some toy events of ours\n${body(" ")}`],
    ["no header, under a comment of eight words", `# these are some toy events of our own\n${body(" ")}`],
    ["pandas' column numbers", `0,1,2,3,4,5,6,7\n${body()}`],
    ["pandas' column numbers and index", `,0,1,2,3,4,5,6,7\n${body().replace(/^(?=.)/gm, "7,")}`],
    [
      "a column of text with numbers in it",
      CLEAN.replace("\n", ",note\n").replace(/(\d)\n/g, "$1,run 1 2 3 4 5 6 7 8 9 10\n"),
    ],
  ])("gives the same rows with %s", async (_, content) => {
    const { rows, entries } = await read(content, { names: NAMES });
    expect(rows).toEqual(ROWS);
    expect(entries).toEqual([0, 1, 2]);
  });

  test("in any mix of styles gives the values that were written, unless its commas could all be thousands", async () => {
    const value = fc
      .tuple(fc.integer({ min: -3e6, max: 3e6 }), fc.nat(5))
      .map(([digits, places]) => digits / 10 ** places);
    const styles = fc.record({
      rows: fc.array(fc.array(value, { minLength: 8, maxLength: 8 }), { minLength: 1, maxLength: 4 }),
      delimiter: fc.constantFrom(",", ", ", ";", "; ", "\t", " ", "   ", "|"),
      commas: fc.boolean(),
      quoted: fc.boolean(),
      header: fc.constantFrom("", "# ", undefined),
      title: fc.constantFrom("", "Toy events, run 7\n", "# made in 2031; 4 events\n\n"),
      trailing: fc.boolean(),
      lineBreak: fc.constantFrom("\n", "\r\n", "\r"),
    });
    const property = fc.asyncProperty(
      styles,
      async ({ rows, delimiter, commas, quoted, header, title, trailing, lineBreak }) => {
        const quote = quoted || (commas && delimiter.includes(",")) ? '"' : "";
        const cells = rows.map((row) => row.map(commas ? withComma : String));
        const lines = cells.map(
          (row) => `${row.map((cell) => quote + cell + quote).join(delimiter)}${trailing ? delimiter : ""}\n`,
        );
        const text =
          `${title}${header === undefined ? "" : `${header}${NAMES.join(delimiter)}\n`}${lines.join("")}`.replaceAll(
            "\n",
            lineBreak,
          );
        const marked = cells.flat().filter((cell) => cell.includes(","));
        if (marked.length > 0 && marked.every((cell) => /^-?[1-9]\d{0,2},\d{3}$/.test(cell))) {
          expect(await refusal(text, { names: NAMES })).toMatch(/thousands separator/);
        } else expect((await read(text, { names: NAMES })).rows.map(Object.values)).toEqual(rows);
      },
    );
    await fc.assert(property, { seed: 5682, numRuns: 300 });
  });

  test("keeps names as written, and units apart from them", async () => {
    const { columns } = await openEvents(sourceOf("PT1 [MeV],Phi1(deg),Jet_pt[0],pt (lead),,root\n1,2,3,4,5,6\n"));
    expect(columns.map(({ name, unit }) => [name, unit])).toEqual([
      ["PT1", "MeV"],
      ["Phi1", "deg"],
      ["Jet_pt[0]", undefined],
      ["pt (lead)", undefined],
      ["column5", undefined],
      ["root", undefined],
    ]);
    expect((await openEvents(sourceOf("a,b\n[MeV],-\n1,2\n"))).columns.map(({ unit }) => unit)).toEqual([
      "MeV",
      undefined,
    ]);
  });

  test("names ten bare numbers, and says that it did", async () => {
    const { rows, notes } = await read("100 410 20 150 -210 -300 -200 280 90 80\n");
    expect(rows).toMatchObject([{ mVis1: 100, pyMiss: 280, mInvis1: 90, mInvis2: 80 }]);
    expect(notes).toEqual([expect.stringMatching(/no column names/)]);
  });

  test("may have a single column", async () => {
    expect((await read("mt2 [GeV]\n1.5\n2\n")).rows).toEqual([{ mt2: 1.5 }, { mt2: 2 }]);
    expect((await read("mt2\n1,5\n2,25\n")).rows).toEqual([{ mt2: 1.5 }, { mt2: 2.25 }]);
  });

  test("may have a header and no rows", async () => {
    expect((await read(`${NAMES}\n`, { names: NAMES })).rows).toEqual([]);
    expect((await read(`${NAMES.join(" ")}\n`, { names: NAMES })).rows).toEqual([]);
  });

  test("tells of a last line that may be cut, and of comments among the rows", async () => {
    expect((await read(CLEAN)).notes).toEqual([]);
    expect((await read(CLEAN.trimEnd())).notes).toEqual([expect.stringMatching(/line 4, the last, has no line break/)]);
    expect((await read(`${CLEAN}#1,2,3,4,5,6,7,8\n`)).notes).toEqual([
      expect.stringMatching(/passed over: 1, from line 5/),
    ]);
  });
});

describe("a bad row", () => {
  test.each([
    ["", /is empty/],
    ['""', /is empty/],
    ["NaN", /not a finite number/],
    ["-inf", /not a finite number/],
    ["1e999", /not a finite number/],
    ...["0x10", "0b1", "1_000", "1e", "1e+", "-", ".", "1.2.3", "1 2", "--1", '"1"2', "12GeV", "#DIV/0!"].map(
      (cell) => [cell, /not a number/] as const,
    ),
    ['"1,234"', /decimal mark or a thousands separator/],
    ['"1,5"', /read with decimal points/],
    ["1,5", /9 fields, but the header has 8. Decimal commas/],
  ])("is one whose first cell is %j", async (cell, cause) => {
    const content = CLEAN.replace("\n10,", `\n${cell},`);
    expect(await refusal(content)).toMatch(/^in, line 3: /);
    const { rows, entries, bad } = await read(content, { skipBad: true });
    expect(bad).toEqual([expect.stringMatching(cause)]);
    expect(rows).toEqual([ROWS[0], ROWS[2]]);
    expect(entries).toEqual([0, 2]);
  });

  test("is not one whose bad cell nobody asked for", async () => {
    expect((await read("a,b\n1,oops\n2,\n", { names: ["a"] })).rows).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test.each([
    ["a short row", "a,b,c\n1,2,3\n1,2\n", /line 3: the row has 2 fields, but the header has 3/],
    ["a row cut short", "a,b,c\n1,2,3\n1,2", /line 3: .* is truncated/],
    ["an empty cell between tabs", "a\tb\tc\n\t2\t3\n\t5\t6\n", /line 2: a is empty/],
    ["a value after the last column", `a,b\n${"1,2,\n".repeat(400)}1,2,3\n`, /line 402: "3" stands after/],
    ["a point among decimal commas", "a;b\n1,5;2,5\n1.234;2\n", /line 3: .*thousands separator/],
    ["commas that could all be thousands", "a;b\n1,234;2\n5,678;3\n", /line 2: .*thousands separator/],
    ["an unclosed quote", 'a,b\n1,2\n3,"4\n5,6\n', /line 3: a quote is still open/],
    ["zero bytes", "a,b\n1,2\n3,\0\0\0\n", /line 3: .*corrupt/],
  ])("is reported for %s", async (_, content, message) => {
    expect(await refusal(content, { names: ["a"] })).toMatch(message);
  });

  test.each([
    ["a short first row without a header", `1,2,3\n${body()}`, /line 1: the row has 3 fields/],
    ["a first row of NaN without a header", `${NAMES.map(() => "nan")}\n${body()}`, /line 1: mVis1 is "nan"/],
    ["ten names over eight numbers", `${NAMES},a,b\n${body()}`, /line 2: the row has 8 fields, but the header has 10/],
    [
      "seven names over eight numbers",
      `${NAMES.slice(1)}\n${body()}`,
      /line 2: the row has 8 fields, but the header has 7/,
    ],
    ["decimal commas between commas", table(",", withComma), /line 2: .*Decimal commas/],
    ["nine bare numbers", "1 2 3 4 5 6 7 8 9\n", /9 values, and there is no header/],
    ["a repeated name", "a,a,b\n1,2,3\n", /2 columns named "a"/],
    ["prose", "Dear reader,\nthis is no table.\n", /no known format/],
    ["comments alone", "# nothing\n", /no events/],
    ["nothing", "\n", /is empty/],
  ])("stops the read for %s", async (_, content, message) => {
    expect(await refusal(content)).toMatch(message);
  });

  test("is never a second table's header, whose rows would be misread if it were skipped", async () => {
    expect(await refusal(`${CLEAN}${NAMES.toReversed()}\n${body()}`, { skipBad: true })).toMatch(
      /line 5: a second header/,
    );
    const wider = `${NAMES},a,b\n${body().replaceAll("\n", ",1,2\n").repeat(5)}`;
    expect(await refusal(CLEAN + wider, { skipBad: true })).toMatch(/line 5: a second header/);
  });

  test("does not come of a repeated name that nobody asked for", async () => {
    expect((await read("a,a,b\n1,2,3\n", { names: ["b"] })).rows).toEqual([{ b: 3 }]);
  });
});

describe("an exact read", () => {
  const long = (header: string, row: string, last: string) =>
    `${header},pad\n${`${row},${"0.5".padEnd(200, "0")}\n`.repeat(2000)}${last},0\n`;

  test("keeps 64-bit integers, text, leading zeros and missing numbers", async () => {
    const content =
      'n,big,code,text,x\n-9223372036854775808,18446744073709551615,007," a,""b""\nc",\n9007199254740993,1,8,é,-inf\n';
    expect((await read(content, { exact: true })).rows).toEqual([
      { n: -(2n ** 63n), big: "18446744073709551615", code: "007", text: ' a,"b"\nc', x: NaN },
      { n: 9007199254740993n, big: "1", code: "8", text: "é", x: -Infinity },
    ]);
  });

  test("does not take a column for integers just because its first rows are whole", async () => {
    const { rows } = await read(long("event,weight", "7,1", "9007199254740993,0.25"), {
      names: ["event", "weight"],
      exact: true,
    });
    expect(rows.at(-1)).toEqual({ event: 9007199254740993n, weight: 0.25 });
  });

  test.each([
    ["event", "1.5"],
    ["event", ""],
    ["event", "9223372036854775808"],
    ["x", "9007199254740993"],
    ["x", "abc"],
  ])("refuses to change a late %s of %j", async (name, cell) => {
    expect(await refusal(long(name, "7", cell), { names: [name], exact: true })).toMatch(
      /line 2002: .*cannot be copied unchanged/,
    );
  });

  test("does not guess the code page of text, which matters only if it is requested", async () => {
    const latin1 = Uint8Array.of(...bytesOf("x,name\n1,Z"), 0xe9, 10);
    expect(await refusal(latin1, { exact: true })).toMatch(/line 2: name .* not UTF-8/);
    expect((await read(latin1, { names: ["x"] })).rows).toEqual([{ x: 1 }]);
  });

  test("copies a column that starts empty as text", async () => {
    const { rows } = await read(long("note", "", "late"), { names: ["note"], exact: true });
    expect([rows[0], rows.at(-1)]).toEqual([{ note: "" }, { note: "late" }]);
  });

  test("can go with a numeric read of the same column", async () => {
    const file = await openEvents(sourceOf("id,x\n9007199254740993,1\n"));
    const columns = [];
    for await (const batch of file.read([{ name: "id" }, { name: "id", exact: true }])) columns.push(...batch.columns);
    expect(columns.map((column) => column.values[0])).toEqual([9007199254740992, 9007199254740993n]);
  });
});
