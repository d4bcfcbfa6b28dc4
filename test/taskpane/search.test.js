const fs = require("node:fs");
const path = require("node:path");
const { DECLARATIONS } = require("../../src/functions");
const { captionOf } = require("../../src/taskpane/parts/captions");
const { search, suggestions } = require("../../src/taskpane/search/search");
const { FUNCTION_NAMES } = require("../../src/taskpane/search/terms");

function titles(query) {
  const found = search(query);
  return found.order.flatMap((group) =>
    found[group].map(
      (hit) => hit.typedName ?? (hit.row ? captionOf(hit.row).title.en : (hit.name ?? hit.title?.en ?? hit)),
    ),
  );
}

test.each([
  ["6204", "6204"],
  ["6204 zz", "6204 ZZ"],
  ["bearing 6204-2rs", "6204-2RS"],
  ["skf 6206", "SKF 6206"],
  ["ucp205", "UCP205"],
  ["UCP 205", "UCP205"],
  ["s45c", "S45C"],
  ["a49", "A-49"],
  ["sabuk A-49", "A-49"],
  ["rs40", "No. 40"],
  ["rantai 40", "No. 40"],
  ["mesh 200", "Mesh 200"],
  ["pasir kering", "sand, dry"],
  ["dry sand", "sand, dry"],
  ["motor 0,75", "0.75\u00a0kW"],
  ["dn50", "DN50 (2\u00a0in), Sch 40"],
  ["pipa 1-1/4", "DN32 (1-1/4\u00a0in), Sch 40"],
  ["key 3/32", "3/32 × 3/32\u00a0in"],
  ["stock pulley 4", "4\u00a0in"],
  ["pipe 1/2", "DN15 (1/2\u00a0in), Sch 40"],
  ["belt length", "VBELT_LENGTH"],
  ["panjang sabuk", "VBELT_LENGTH"],
  ["belt centre", "VBELT_CENTER"],
  ["bearing life", "BEARING_LIFE"],

  ["diameter poros", "SHAFT_DIAMETER"],
  ["=key_width(25)", "KEY_WIDTH"],
  ["materials", "materials"],
  ["pilih bantalan", "Choose a bearing"],
])("“%s” finds %s first", (query, first) => {
  expect(titles(query)[0]).toBe(first);
});

test("every function is found first by its name, and found by its help in either language", () => {
  for (const declaration of DECLARATIONS) {
    expect(titles(declaration.name.toLowerCase())[0]).toBe(declaration.name);
    for (const help of Object.values(declaration.help)) expect(titles(help)).toContain(declaration.name);
  }
});

test("“umur bantalan” finds the lives of a bearing first", () => {
  expect(titles("umur bantalan").slice(0, 5)).toEqual(expect.arrayContaining(["BEARING_L10H", "BEARING_LIFE"]));
});

test.each(["crusher", "penghancur"])("a machine, “%s”, finds its service factors", (machine) => {
  expect(search(machine).rows.map(({ row }) => row.table.name)).toEqual(
    expect.arrayContaining(["vbelt-service-factor", "chain-service-factor"]),
  );
});

test("a figure is not taken for the name with the same digits", () => {
  expect(titles("2.5")).not.toContain("No. 25");
  expect(titles("62.04")).not.toContain("6204");
});

test("a suffix that changes the size finds no bearing", () => {
  expect(titles("UCP205-17")).toEqual([]);
});

test.each(["(", "*", "constructor"])("“%s” finds nothing", (query) => {
  expect(titles(query)).toEqual([]);
});

test("a part number with a slip in it is not guessed at, but gets a suggestion", () => {
  expect(titles("62O4")).toEqual([]);
  expect(suggestions("62O4")).toContain("6204");
});

const QUERIES = fs
  .readFileSync(path.join(__dirname, "../fixtures/searches.txt"), "utf8")
  .split("\n")
  .filter((line) => line && !line.startsWith("#"))
  .map((line) => line.split(" | "));

test.each(QUERIES)("“%s” finds %s among the first three", (query, names) => {
  const first = titles(query).slice(0, 3).join("; ").replaceAll("\u00a0", " ");
  expect(first).toMatch(new RegExp(names.split(", ").join("|")));
});

test("a word that nothing holds is named, and the rest is searched", () => {
  expect(search("panjang sabuk zzyzx").unknown).toEqual(["zzyzx"]);
  expect(titles("panjang sabuk zzyzx")[0]).toBe("VBELT_LENGTH");
});

test("other names are given only to functions that exist", () => {
  expect(DECLARATIONS.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(FUNCTION_NAMES)));
});

test("a machine's name finds the machine first, and also the service factor that lists it", () => {
  expect(titles("gilingan palu")).toEqual(["mill", "medium"]);
});
