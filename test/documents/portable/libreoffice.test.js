const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { readXlsx, snapshotsOf } = require("../../../src/documents/xlsx/read");
const { writeXlsx } = require("../../../src/documents/xlsx/write");
const { sheetNamed } = require("../../../src/sizing");
const { Calculation, readDesign, SHEET_NAMES } = require("../../../src/worksheets");
const { describeInLibreOffice } = require("../../support/libreoffice");
const { differences, edited, openPortable, randomEdits, seeded, TRAINS } = require("../../support/portable");

/** With no stored results, the program has to work every formula itself. */
function withoutResults(bytes) {
  const parts = unzipSync(bytes);
  const name = "xl/worksheets/sheet1.xml";
  const xml = strFromU8(parts[name]).replace(/<c ([^>]*?)(?: t="\w+")?>(<f>[^<]*<\/f>)<v>[^<]*<\/v>/g, "<c $1>$2");
  expect(xml).not.toMatch(/<\/f><v/);
  return zipSync({ ...parts, [name]: strToU8(xml) }, { level: 1 });
}

const firstSheet = (bytes) => snapshotsOf({ sheets: readXlsx(bytes).sheets.slice(0, 1) })[0];

describeInLibreOffice("portable sheets in LibreOffice", ({ saveAllAgain }) => {
  const random = seeded(20261222);
  const elements = SHEET_NAMES.filter((name) => sheetNamed(name).kind === "element");
  const cases = [
    ...elements.flatMap((name) => [false, true].map((bad) => ({ name, bad }))),
    ...TRAINS.map((name, i) => ({ name, bad: i === 2, method: i === 3 ? "sularso" : undefined })),
  ];

  beforeAll(async () => {
    const files = [];
    for (const each of cases) {
      const options = {
        method: each.method,
        units: random.pick(["si", "kgf", "us"]),
        language: random.pick(["en", "id"]),
      };
      each.portable = openPortable(each.name, options);
      each.edits = randomEdits(each.portable, random, 6, each.bad);
      files.push(withoutResults(await writeXlsx(edited(each.portable, each.edits))));
    }
    (await saveAllAgain(files)).forEach((saved, i) => (cases[i].snapshot = firstSheet(saved)));
  }, 1_800_000);

  test.each(cases)("$name follows its edited inputs (one of them bad: $bad)", ({ portable, edits, snapshot }) => {
    expect([edits, differences(portable, edits, snapshot.values)]).toEqual([edits, []]);
  });

  test.each(cases.filter(({ bad }) => !bad))(
    "$name is read back after LibreOffice saved it",
    ({ portable, edits, snapshot }) => {
      const { design } = readDesign(snapshot, sheetNamed);
      const [read, due] = [design.values, edits].map((values) => new Calculation(portable.template, values));
      for (const name of Object.keys(edits))
        expect([name, read.value(name)]).toEqual([
          name,
          due.number(name) ? expect.closeTo(due.number(name), 6) : due.value(name),
        ]);
    },
  );
});
