// A slip in a sheet's declaration must fail here, and never pass in silence.
const { Trial } = require("../../src/sizing/trial");
const { Calculation, SHEET_NAMES, templateFor } = require("../../src/worksheets");
const { partsOf } = require("../../src/worksheets/design/parts");
const { LOADS } = require("../../src/worksheets/loads");
const { bySularso } = require("../../src/worksheets/machines/by-sularso");
const { casesOf, renameIn } = require("../../src/worksheets/model/formulas");
const { check } = require("../../src/worksheets/model/rows");
const { labelledRows } = require("../../src/worksheets/model/section");

const TRAINS = ["belt", "reducer", "coupling-gear-chain", "belt-reducer-chain"];
const SHEETS = [...SHEET_NAMES, ...LOADS.flatMap((load) => TRAINS.map((train) => `${train}-${load}`))];

function namesUsedBy(template) {
  const { sections, machine } = template;
  const names = new Set();
  const formulas = labelledRows(template).flatMap((row) => [
    row.formula,
    row.value,
    row.limit,
    row.derived,
    row.suggestion,
    row.when,
    row.guessed,
  ]);
  for (const formula of formulas.filter(Boolean).flatMap(casesOf).flat()) renameIn(formula, (name) => names.add(name));
  const patterns = [
    ...sections.flatMap(({ parts = [] }) => parts.map(([, pattern]) => pattern)),
    ...partsOf(template).flatMap(({ name, sizes }) => [name, sizes].flatMap(Object.values)),
  ];
  const pieces = [
    machine.driver,
    ...machine.stages,
    ...machine.shafts.flatMap((shaft) => [shaft, shaft.key, shaft.bearings, ...shaft.mounts]),
  ];
  return [
    ...names,
    ...(patterns.join(" ").match(/\{\w+/g) ?? []).map((name) => name.slice(1)),
    ...partsOf(template).flatMap(({ count }) => (typeof count === "string" ? count : [])),
    ...(machine.load
      ? [...pieces.flatMap((piece) => Object.values(piece?.rows ?? {})), ...Object.values(machine.load.inputs).flat()]
      : []),
  ];
}

test.each(SHEETS)("%s names only rows that it has, each once, by either method", (name) => {
  for (const template of [templateFor(name), templateFor(name, "sularso")]) {
    const [{ has }, rows, ids] = [
      new Calculation(template),
      labelledRows(template).map((row) => row.name),
      partsOf(template).map(({ id }) => id),
    ];
    expect(namesUsedBy(template).filter((used) => !has(used))).toEqual([]);
    expect([rows, ids].flatMap((all) => all.filter((each, i) => all.indexOf(each) < i))).toEqual([]);
  }
});

test.each(["a≥b", "a ≥b", "a >= b", "a ≥ b ≥ c"])("the rule %s is refused", (rule) => {
  expect(() => check("x", {}, "number", rule, {})).toThrow(/space on each side/);
});

test("a change by Sularso's method that matches no row is refused", () => {
  const template = templateFor("key");
  const sections = template.sections.map((section) => ({
    ...section,
    sularso: () => ({ key_lenght: { symbol: "l" } }),
  }));
  expect(() => bySularso({ ...template, sections })).toThrow(/key_lenght/);
});

test("a value cannot be put into a row that does not exist", () => {
  expect(() => new Trial(templateFor("key"), {}).put("key_lenght", 20)).toThrow(/no row key_lenght/);
});
