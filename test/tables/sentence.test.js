const { findChain } = require("../../src/mechanics/chain/rating");
const { findBulkMaterial, findMaterial, materialName } = require("../../src/mechanics/materials");
const { findBelt } = require("../../src/mechanics/vbelt/parts");
const { allBearings, findBearing } = require("../../src/mechanics/bearing/catalogue");
const { TABLES } = require("../../src/tables");
const { sentenceReader } = require("../../src/tables/sentence");
const { about, call, invalid, notFound } = require("../support/cells");

const rowsOf = (name) => TABLES.find((table) => table.name === name).rows;

test.each([
  ["materials", findMaterial, (row) => `bahan ${row.family.id} ${materialName(row)}`],
  ["chains", findChain, ({ chain }) => `rantai rol nomor ${chain}`],
  ["vbelt-lengths", findBelt, ({ designation }) => `V-belt tipe ${designation}`],
  ["bulk-materials", findBulkMaterial, ({ material }) => `jenis bahan: ${material.id}`],
])("every row of %s is found in a sentence", (table, find, sentence) =>
  expect(
    rowsOf(table)
      .filter((row) => find.maybe(sentence(row)) !== row)
      .map(sentence),
  ).toEqual([]),
);

test("every bearing is found in a sentence", () =>
  expect(allBearings().filter(({ name, row }) => findBearing(`bantalan no. ${name}`).row !== row)).toEqual([]));

test("a sentence that fits two rows gives both, for the caller to refuse", () => {
  const read = sentenceReader("test", "", [
    { name: "red", value: 1, about: "blue" },
    { name: "blue", value: 2, about: "red" },
  ]);
  expect([read("type red"), read("red blue").sort()]).toEqual([[1], [1, 2]]);
});

test.each([
  ["MATERIAL_PROPERTY", ["baja tahan karat 304", "yield"], 205],
  ["MATERIAL_PROPERTY", ["stainless steel SUS 304", "yield"], 205],
  ["MATERIAL_PROPERTY", ["besi cor kelabu FC 25", "tensile"], 250],
  ["MATERIAL_PROPERTY", ["JIS G 4051 S45C", "tensile"], 570],
  ["MATERIAL_PROPERTY", ["aluminium 1050", "tensile"], notFound("material")],
  ["MATERIAL_PROPERTY", ["S45C S55C", "tensile"], notFound("material")],
  ["MATERIAL_PROPERTY", ["baja karbon", "tensile"], notFound("material")],
  ["BULK_DENSITY", ["pasir"], notFound("pasir kering")],
  ["BULK_DENSITY", ["jagung basah"], notFound("material")],
  ["CHAIN_PROPERTY", ["rantai rol 2,5", "pitch"], notFound("chain")],
  ["CHAIN_PROPERTY", ["2 rangkaian 40", "pitch"], notFound("chain")],
  ["CHAIN_PROPERTY", ["rantai no. 40 rangkaian tunggal", "pitch"], 12.7],
  ["CHAIN_PROPERTY", ["rantai motor 428H", "pitch"], 12.7],
  ["VBELT_PROPERTY", ["sabuk A atau B", "width"], notFound("section")],
  ["VBELT_PASSES", [10, "sabuk tipe A no. 45"], about(10 / 1.143)],
  ["VBELT_SERVICE_FACTOR", ["variasi beban sangat kecil", "motor listrik 3 fasa", "8 jam/hari"], 1.1],
  ["VBELT_SERVICE_FACTOR", ["light", "motor listrik", 8], invalid("driver")],
  ["ENGINE_PROPERTY", ["motor bensin Honda GX-160", "power"], 3.6],
  ["REDUCER_PROPERTY", ["gearbox tipe NMRV 040", "torque", "rasio 1 : 50"], 39],
  ["REDUCER_PROPERTY", ["NMRV 040", "torque", "1/80"], 33],
  ["GEAR_DIAMETER", ["modul 2", "z = 24 gigi"], 48],
  ["CUT_TORQUE", [1000, "2 cm", "3 buah pisau"], about(30 / Math.PI)],
  ["RIM_SPEED", ["diameter 1 m", "n = 60 putaran per menit"], about(Math.PI)],
  ["TORQUE_FROM_FORCE", [100, "diameter 20 mm"], invalid("radius")],
  ["UNIT_VALUE", ["1 jam 5 menit 30 detik", "s"], 3930],
  ["UNIT_VALUE", ["1 ft 6 in", "in"], about(18)],
  ["UNIT_VALUE", ["3 menit 70 detik", "s"], invalid("not a unit")],
  ["UNIT_VALUE", ["2 m s⁻¹", "m/s"], 2],
  ["UNIT_VALUE", ["2 meter kubik per jam", "L/min"], about(100 / 3)],
  ["UNIT_VALUE", ["2 hari", "h"], 48],
  ["UNIT_VALUE", ["70 kg per day", "kg/h"], invalid("hours worked")],
  ["PIPE_VELOCITY", ["5 m3/hari", 25], invalid("hours worked")],
])("%s(%j)", (name, args, expected) => expect(call(name, ...args)).toEqual(expected));

test("the working says where a name is an assumption", () => {
  expect(call("SHOW_WORKING", "MATERIAL_PROPERTY", "mild steel", "yield")).toContain("Taken as SS400");
  expect(call("SHOW_WORKING", "BEARING_PROPERTY", 7210, "C")).toContain("7210A");
});

// The design factors of the AISC 360 commentary.
test.each([
  ["pin ended", 1],
  ["pin-ended column", 1],
  ["both ends hinged", 1],
  ["kedua ujung sendi", 1],
  ["both ends clamped", 0.65],
  ["one end fixed", notFound()],
])("a column that is %s", (ends, factor) => expect(call("COLUMN_FACTOR", ends)).toEqual(factor));

test("a tube is round with two dimensions and hollow with three", () => {
  const area = (name) => call("SECTION_PROPERTY", name, "area");
  for (const name of ["tube 44.5x2.5", "steel tubing 44,5 x 2,5 mm", "round tube 44.5x2.5"])
    expect(area(name)).toEqual(about(Math.PI * 42 * 2.5));
  expect(area("tube 40x20x2")).toBe(area("hollow 40x20x2"));
  expect(area("tube 50x20")).toEqual(invalid("wall"));
});

test("cold-rolled bar is cold drawn, and has the surface of a machined one", () => {
  // Shigley's table A-20 gives 370 MPa for cold-drawn 1018, and 220 MPa for hot-rolled.
  expect(["AISI 1018 cold-rolled", "cold rolled steel 1018"].map((name) => findMaterial(name).yield)).toEqual([
    370e6, 370e6,
  ]);
  const limit = (surface) => call("SHAFT_ENDURANCE_LIMIT", 600, 30, surface);
  expect(limit("cold-rolled")).toBe(limit("machined"));
  expect(limit("rolled")).toEqual(invalid("surface"));
});
