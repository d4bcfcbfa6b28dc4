const { bodyOf } = require("../../src/body");
const { sizeMachine } = require("../../src/sizing");
const { LOADS } = require("../../src/worksheets/loads");
const { faultsOf, worksheetFor } = require("../support/bodies");

const DUTIES = [
  ...LOADS.map((load) => [load, {}]),
  ["mixer", { mixing: "liquid", load_speed: 200 }],
  ["chopper", { motor_series: "petrol" }],
  ["screw", { screw_length: 5 }],
];

test.each(DUTIES)("every train offered for a %s with %j has a sound body", (load, duty) => {
  const offers = sizeMachine(`auto-${load}`, duty);
  expect(offers.map((offer) => [offer.design.sheet, faultsOf(worksheetFor(offer))])).toEqual(
    offers.map(({ design }) => [design.sheet, []]),
  );
});

test("a shaft's cut length, keyway and mass follow from the sheet", () => {
  const worksheet = worksheetFor(
    sizeMachine("belt-force", { support_b: 400, shaft_diameter: 30, wheel_overhang: 80, key_length: 40 })[0],
  );
  const [{ blank, turning, mass }] = bodyOf(worksheet).parts.find(({ id }) => id === "shaft").pieces;
  // A UCP206 is 48 mm wide, and the shaft stands 5 mm out of it. The key is longer than the pulley is wide.
  const length = 24 + 5 + 400 + 80 + 20;
  expect([blank.length, turning.keyways]).toEqual([length, [{ from: length - 40, length: 40, width: 8, depth: 4 }]]);
  expect(mass).toBeCloseTo(7.85e-6 * (Math.PI * 225 * length - 40 * 8 * 3.8), 2);
});

test("a sheet that is no machine says so", () => {
  expect(() => bodyOf(worksheetFor({ design: { sheet: "shaft", values: {} } }))).toThrow(/only a machine/);
});
