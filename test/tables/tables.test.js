const { allBearings, findBearing } = require("../../src/mechanics/bearing/catalogue");
const { findMaterial, materialName } = require("../../src/mechanics/materials");
const { TABLES } = require("../../src/tables");
const { about, call } = require("../support/cells");

const rowsOf = (name) => TABLES.find((table) => table.name === name).rows;
const failing = (rows, sound) =>
  rows.filter((row, i) => !sound(row, rows[i - 1])).map(({ cells, name }) => name ?? cells);

test.each(TABLES.map((table) => [table.name, table]))(
  "%s has an origin, marked and distinct rows, and comes out whole",
  (name, { origin, rows, columns, keyColumns }) => {
    // Only a shaft's deviation may lie below zero.
    expect(origin.length).toBeGreaterThan(3);
    expect(new Set(rows.map(({ cells }) => JSON.stringify(cells.slice(0, keyColumns)))).size).toBe(rows.length);
    expect(
      failing(
        rows,
        ({ cells }) =>
          cells.length === columns.length &&
          cells.every((cell) => typeof cell !== "number" || cell >= 0 || name === "fits-shafts"),
      ),
    ).toEqual([]);
    const [header, ...data] = call("TABLE_DATA", name);
    expect(header.at(-1)).toBe("Checked");
    expect(data.map((row) => row.at(-1))).toEqual(
      rows.map(
        ({ checked }) =>
          ({ 1: "one source", 2: "two sources", recalled: "unconfirmed", estimate: "our estimate" })[checked],
      ),
    );
    expect(call("TABLE_DATA").map(([listed]) => listed)).toContain(name);
  },
);

test.each([
  ["motors-iec", "power"],
  ["motors-nema", "power"],
  ["shaft-diameters", "diameter"],
  ["key-lengths", "length"],
  ["mesh", "mesh"],
  ["screw-speed", "diameter"],
  ["screw-incline", "angle"],
  ["bearing-xy", "scaledThrust"],
  ["bearing-reliability", "reliability"],
  ["vbelt-speed-factor", "speed"],
  ["vbelt-wrap-factor", "wrap"],
  ["gear-modules", "module"],
  ["couplings", "torque"],
  ["threads-metric", "diameter"],
  ["weld-min-size", "over"],
])("%s rises by %s, as its lookup assumes", (name, key) =>
  expect(failing(rowsOf(name), (row, before) => !before || row[key] > before[key])).toEqual([]),
);

test("a bearing's bore follows its designation, and its ring has room for its balls", () => {
  const boreOf = ({ designation }) => {
    const sixteenths = /-(\d+)$/.exec(designation)?.[1];
    if (sixteenths) return (sixteenths * 0.0254) / 16;
    const code = Number(/(\d\d)[ABE]?$/.exec(designation)[1]);
    return ([10, 12, 15, 17][code] ?? 5 * code) / 1000;
  };
  const sound = (b) =>
    Math.abs(b.bore - boreOf(b)) < 1e-9 &&
    b.outer > 1.1 * b.bore &&
    b.width < b.outer &&
    b.C0 / b.C > 0.3 &&
    b.C0 / b.C < 2.2;
  expect(failing(allBearings(), sound)).toEqual([]);
  expect(failing(allBearings(), (bearing) => findBearing(bearing.name).row === bearing.row)).toEqual([]);
});

test("a material yields before it breaks, has a name of its own, and its bare grade is the weakest", () => {
  const sound = (row) => {
    const bare = findMaterial(row.grade);
    return (
      (row.yield === null) === (row.family.en === "cast iron" || /-D$|^St90$/.test(row.grade)) &&
      row.yield < row.tensile &&
      findMaterial(materialName(row)) === row &&
      bare.yield <= row.yield &&
      bare.tensile <= row.tensile
    );
  };
  expect(failing(rowsOf("materials"), sound)).toEqual([]);
});

test("a belt's name gives its length, and each series and length factor rises", () => {
  const named = ({ designation, section, series }) =>
    Number(/[- ](\d+)/.exec(designation)[1]) * (series === "iso" ? 1 : section.endsWith("V") ? 2.54 : 25.4);
  const rises = (keys, key) => (row, before) =>
    !before || keys.some((same) => row[same] !== before[same]) || row[key] >= before[key];
  expect(failing(rowsOf("vbelt-lengths"), (row) => Math.abs(row.length * 1000 - named(row)) < 0.6)).toEqual([]);
  expect(failing(rowsOf("vbelt-lengths"), rises(["section", "series"], "length"))).toEqual([]);
  for (const key of ["length", "factor"])
    expect(failing(rowsOf("vbelt-length-factor"), rises(["grade", "section"], key))).toEqual([]);
});

test("key sizes leave no gap between shafts", () => {
  for (const name of ["keys-metric", "keys-inch"])
    expect(
      failing(
        rowsOf(name),
        (row, before) => row.height <= row.width && row.shaftDepth < row.height && (!before || row.over === before.to),
      ),
    ).toEqual([]);
});

test("figures that follow from one another agree", () => {
  for (const { chain, series, pitch } of rowsOf("chains"))
    expect(pitch).toEqual(
      about(
        (0.0254 / 8) *
          { ANSI: Math.floor(chain / 10), "ISO B": parseInt(chain) / 2, motorcycle: Number(chain[0]) }[series],
      ),
    );
  for (const { outer, wall, bore } of rowsOf("pipe-sizes")) expect(bore).toEqual(about(outer - 2 * wall, 0.002));
  for (const { viscosity, density, kinematicViscosity } of rowsOf("fluids"))
    expect(kinematicViscosity).toEqual(about(viscosity / density, 0.01));
  expect(
    failing(
      rowsOf("mesh"),
      (row, before) => row.opening < 0.0254 / row.mesh && (!before || row.opening < before.opening),
    ),
  ).toEqual([]);
  for (const name of ["bulk-materials", "pipe-roughness", "screw-speed", "safety-factors"])
    expect(failing(rowsOf(name), ({ min, max }) => min <= max)).toEqual([]);
});

test.each([
  ["bulk-materials", "material", "BULK_DENSITY", ["min"], "min", 1],
  ["pipe-roughness", "material", "PIPE_ROUGHNESS", [], "max", 1000],
  ["pipe-fittings", "fitting", "PIPE_FITTING_K", [], "K", 1],
  ["pipe-fitting-lengths", "fitting", "PIPE_FITTING_LENGTH", [1000], "diameters", 1],
  ["screw-fill", "materialClass", "SCREW_FILL", [], "fill", 1],
  ["bearing-service-factor", "load", "BEARING_SERVICE_FACTOR", [], "ball", 1],
  ["shaft-notches", "feature", "SHAFT_NOTCH_FACTOR", [], "bending", 1],
])("every name in %s finds its own row, in both languages", (table, key, name, args, column, scale) => {
  for (const row of rowsOf(table))
    for (const words of Object.values(row[key]))
      expect([words, call(name, words, ...args)]).toEqual([words, about(row[column] * scale)]);
});
