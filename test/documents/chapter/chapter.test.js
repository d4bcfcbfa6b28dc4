const { chapterOf } = require("../../../src/documents/chapter/outline");
const { readWorksheet } = require("../../../src/worksheets");
const { checksOf, stepsOf } = require("../../../src/worksheets/results/worksheet");
const { keyIn } = require("../../support/calculator");
const { AWKWARD, chapterDocx, chapterHtml, opened, SHEETS, textOf, UNPRINTABLE, worked } = require("../designs");

const read = (worksheet, language = "en") => textOf(chapterHtml(worksheet, { language }));
const CASES = [
  ...SHEETS.map((name) => [name, {}]),
  ...["vbelt", "chain", "fuel-filter", "belt-chain-force"].map((name) => [name, { method: "sularso" }]),
  ["belt-mixer", { mixing: "liquid" }],
  ["belt-force", { motor_series: "petrol", engine: "GX160" }],
  ["belt-force", { motor_series: "diesel" }],
  ["belt-force", { basis: "motor", load_force: "" }],
  ["belt-force", { test: "spring balance", test_radius: 50, force_1: 100, force_2: 300 }],
  ["belt-grater", { test: "meter", test_volts: 220, idle_meter: 1, meter_1: 3, meter_2: 4 }],
  ["vbelt", { count_method: "useful stress" }],
  [
    "shaft",
    {
      shaft_bore: 10,
      ...Object.fromEntries(
        [3, 4, 5, 6].flatMap((n) => [
          [`load${n}_position`, 21.5 * n],
          [`load${n}_vertical`, 123.4 * n],
        ]),
      ),
    },
  ],
];

/** LaTeX as a reader would key it in. */
function keyed(latex) {
  const groups = [];
  let text = latex.replace(/\\text\{([^{}]*)\}/g, "$1").replace(/\\(left|right|mathit)/g, "");
  while (text.includes("{")) text = text.replace(/\{([^{}]*)\}/g, (_, inner) => `‹${groups.push(inner) - 1}›`);
  const spelled = (part) =>
    part.replace(/\\frac(‹\d+›)(‹\d+›)/g, "($1/$2)").replace(/‹(\d+)›/g, (_, n) => `(${spelled(groups[n])})`);
  const signs = {
    "\\times ": "×",
    "\\sqrt[3]": "∛",
    "\\sqrt": "√",
    "round up": "roundup",
    arcsin: "asin",
    " m/s²": "",
  };
  return Object.entries(signs).reduce((all, [from, to]) => all.replaceAll(from, to), spelled(text));
}

describe.each(CASES)("the chapter of %s %j", (name, set) => {
  const worksheet = () => worked(name, set, { units: set.method ? "kgf" : "si" });

  test("puts in numbers that give its results on a calculator, and explains every symbol", () => {
    const { blocks } = chapterOf(worksheet(), { language: "en" });
    const sums = blocks
      .filter(({ type, number }) => type === "equation" && !number)
      .map(({ lines }) => {
        // A broken line is followed by its symbol again, with the result.
        const [last, ...before] = lines.map(keyed).reverse();
        return before.length > 0 ? before.reverse().join("") + last.slice(last.indexOf(" = ")) : last;
      });
    expect(sums.length).toBeGreaterThan(1);
    for (const sum of sums.filter((each) => each.split(" = ").length > 2)) {
      const [, numbers, stated] = sum.split(" = ");
      const [, lead, exponent = ""] = /^(−?[\d.]+)(?: × 10([⁻⁰¹²³⁴-⁹]+))?/.exec(stated);
      const result = Number(`${lead}e${exponent.normalize("NFKD") || 0}`.replaceAll("−", "-"));
      expect({ sum, ratio: result === 0 ? 1 + keyIn(numbers) : keyIn(numbers) / result }).toEqual({
        sum,
        ratio: expect.closeTo(1, 2.4),
      });
    }
    const terms = blocks.flatMap((block) => block.terms ?? []);
    expect(terms.filter(({ text }) => !/^\p{L}{3}|\(.*\p{L}{3}/u.test(text))).toEqual([]);
    for (const { terms: listed = [] } of blocks)
      expect(new Set(listed.map(({ symbol }) => symbol)).size).toBe(listed.length);
  });

  test.each(["en", "id"])("in %s has no name of a row, no gap, and says whether it is safe", (language) => {
    const sheet = worksheet();
    const text = read(sheet, language);
    expect(text).not.toMatch(/[a-z]_[a-z]|undefined|NaN|[{}]|#[A-Z]|\b(you|your|Anda)\b/);
    const failed = checksOf(sheet).filter(({ verdict }) => verdict === "unsafe");
    expect(text.match(/(Remedy|Perbaikannya):/g) ?? []).toHaveLength(failed.length);
    expect(/NOT SAFE|TIDAK AMAN/.test(text)).toBe(failed.length > 0);
  });
});

test("every row and check that a story names is on some sheet", () => {
  const steps = CASES.flatMap(([name, set]) => stepsOf(worked(name, set)));
  const names = new Set(steps.map(({ name }) => name));
  const stories = CASES.flatMap(([name, set]) => worked(name, set).sections.map(({ declared }) => declared.story));
  const named = stories.flatMap(({ topics }) =>
    topics.flatMap(({ rows, checks = {}, given, so }) => [
      ...(rows?.split(" ") ?? []),
      ...Object.keys(checks).map((check) => `check_${check}`),
      ...(JSON.stringify([given, so]).match(/\{\w+\}/g) ?? []).map((name) => name.slice(1, -1)),
    ]),
  );
  expect(named.filter((name) => !names.has(name))).toEqual([]);
});

test("a step has its givens, its equation's number, and a conclusion with the two figures", () => {
  // 120 N·m on a 30 mm shaft is 8000 N, which over 8 × 36 mm² is 27.78 MPa.
  const text = read(worked("key"), "id");
  expect(text).toContain("Untuk poros 30 mm dipakai pasak selebar 8 mm dan setinggi 7 mm");
  expect(text).toMatch(/Persamaan \(4\.1\) dan \(4\.2\):.*Dimana:.*Sehingga:.*Jadi, dipilih pasak sepanjang 36 mm\./);
  expect(text).toMatch(/Karena 27,78 MPa ≤ [\d,]+ MPa, pasak aman terhadap geser\./);
  expect(text).toMatch(/DAFTAR PUSTAKA .*Deutschman/);
});

test("a failed check is said at the start, in its place and at the end", () => {
  const text = read(worked("key", { key_length: 10 }));
  expect(text).toMatch(
    /is NOT SAFE as it stands.*Since 100 MPa > [\d.]+ MPa, the key is NOT SAFE in shear\. Remedy: use a longer key.*It fails in: key in shear/,
  );
  expect(text).not.toMatch(/key is safe|Every check is met/);
});

test("a check that fails by a hair shows the digits that differ", () => {
  expect(read(worked("key", { key_length: 22.499 }))).toContain("Since 22.499 mm < 22.5 mm");
});

test("what cannot be calculated or checked is never called safe", () => {
  const broken = read(worked("key", { key_material: "cheese" }));
  expect(broken).toContain("The allowable shear stress could not be calculated.");
  const unrated = read(worked("reducer", { reducer: null }));
  expect(unrated).toContain("cannot be called safe until all are made");
  for (const text of [broken, unrated]) expect(text).not.toMatch(/Every check is met|key is safe|reducer is safe/);
});

test("a symbol is explained by the row that its formula reads, though another has the same value", () => {
  expect(read(worked("frame"))).toMatch(/Loads on the Joint .*F = 611.9 N \(load on one member/);
});

test("a second shaft refers to the first one's equations", () => {
  const text = read(worked("chain-gear-blades"));
  expect(text.match(/The rating life is that/g)).toHaveLength(1);
  expect(text).toMatch(/Bearings \(Working shaft\) .*As before, by Equation/);
});

test("only the book's method lists what is unconfirmed in it", () => {
  expect(read(worked("shaft", { method: "sularso" }))).toMatch(/not been confirmed against the book: .*α and β/);
  expect(read(worked("shaft"))).not.toContain("against the book");
});

test("a sheet of the first format, which has no template, is told from its labels", () => {
  const text = read(readWorksheet(require("../../fixtures/worksheet-format-1.json")));
  expect(text).toMatch(/Load torque .*Equation \(4\.1\).*Every check is met/i);
});

test("the HTML is one file, numbered from the chapter given, and what the user typed stays text", () => {
  const html = chapterHtml(worked("shaft", { project: AWKWARD, load1_label: AWKWARD }), { language: "id", chapter: 3 });
  expect(html).not.toMatch(/<(script|link|img|b)\b|src=|href="[^#]|url\(/);
  expect(textOf(html)).toMatch(/BAB III .*Tabel 3\.1 .*3\.2\.1 .*\(3\.1\).*Gambar 3\.1 /);
  expect(textOf(html)).toContain(`“${AWKWARD}”`);
  expect(() => chapterHtml(worked("key"), { language: "en", chapter: 2.5 })).toThrow(/whole number/);
});

test("in Word every style is defined, the counts are fields, and every reference finds its number", async () => {
  const worksheet = worked("belt-force", { project: AWKWARD + UNPRINTABLE, load1_label: AWKWARD + UNPRINTABLE });
  const { all, part, text } = opened(await chapterDocx(worksheet, { language: "id", chapter: 5 }));
  const values = (elements, name) => elements.map((element) => element.getAttribute(name));
  const defined = values([...part("styles").getElementsByTagName("w:style")], "w:styleId");
  expect(defined).toEqual(
    expect.arrayContaining(["Heading3", "Caption", ...new Set(values(all("w:pStyle"), "w:val"))]),
  );

  const fields = all("w:fldSimple").map((field) => [
    ...field.getAttribute("w:instr").split(" ").slice(0, 2),
    field.textContent,
  ]);
  for (const kind of ["Persamaan", "Tabel", "Gambar"]) {
    const counts = fields
      .filter(([type, name]) => type === "SEQ" && name === kind)
      .map(([, , cached]) => Number(cached));
    expect(counts.length).toBeGreaterThan(2);
    expect(counts).toEqual(counts.map((_, i) => i + 1));
  }
  const marks = new Map(
    all("w:bookmarkStart").map((start) => [start.getAttribute("w:name"), start.parentNode.textContent]),
  );
  const references = fields.filter(([type]) => type === "REF");
  expect(references.length).toBeGreaterThan(20);
  for (const [, name, cached] of references) expect(`${marks.get(name)} `.startsWith(`${cached} `)).toBe(true);
  for (const [tag, id] of [
    ["w:bookmarkStart", "w:id"],
    ["wp:docPr", "id"],
  ])
    expect(new Set(values(all(tag), id)).size).toBe(all(tag).length);
  expect(all("m:f").length).toBeGreaterThan(40);
  expect(text).toContain(AWKWARD);
});

test("a row that the user added is worked too, and its symbol stays text", async () => {
  const sheet = worked("key");
  const [section, ...others] = sheet.sections;
  const force = section.steps.find(({ name }) => name === "key_force");
  const lines = force.lines.map(([, ...sides]) => [{ type: "name", name: AWKWARD }, ...sides]);
  const added = { ...force, name: "mine", symbol: AWKWARD, lines, edit: "added" };
  const worksheet = { ...sheet, sections: [{ ...section, steps: [...section.steps, added] }, ...others] };
  expect(read(worksheet)).toMatch(/Further Figures The following are worked out: force on the key.*<b>A & B<\/b>/);
  expect(opened(await chapterDocx(worksheet, { language: "en" })).text).toContain(AWKWARD);
});
