import { t } from "../../../language";
import { inducedShare, speedLimit, thrustLimit } from "../../../mechanics/bearing/limits";
import { findMaterial } from "../../../mechanics/materials";
import { largestDeflection } from "../../../mechanics/shaft/stiffness";
import { notFound, refuse } from "../../../refusal";
import { KEY_LENGTHS } from "../../../tables/data/keys";
import { atLeast, findRow } from "../../../tables/search";
import { choice, named } from "../../arguments/words";
import { declare } from "../../declaration";
import { designation } from "../bearing-arguments";
import { BEAM_THEORY, bore, diameter, FIGURE_WANTED, modulus, N_MM, size } from "../common";
import { loads, supports } from "../shaft-arguments";

export const SHAFT_FIGURES = [
  declare({
    name: "BEARING_LIMIT",
    help: t(
      "A bearing's most thrust (N), highest speed (rpm), or the thrust that its partner induces over Fr",
      "Beban aksial terbesar (N), putaran tertinggi (rpm), atau gaya induksi pasangannya dibagi Fr",
    ),
    args: [designation, choice("property", FIGURE_WANTED, { thrust: "aksial", speed: "putaran", induced: "induksi" })],
    result: (_, which) => (which === "thrust" ? "force" : which === "speed" ? "speed" : "number"),
    equation: "value = table(designation, property)",
    origin: t("SKF, NSK and FYH catalogues", "Katalog SKF, NSK dan FYH"),
    example: [6205, "thrust"],
    compute: (bearing, which) => ({ thrust: thrustLimit, speed: speedLimit, induced: inducedShare })[which](bearing),
  }),
  declare({
    name: "MATERIAL_SIZE_LIMIT",
    help: t(
      "Largest bar for which a material's strength is listed",
      "Batang terbesar yang kekuatannya terdaftar untuk suatu bahan",
    ),
    args: [named("material", t('Such as "AISI 1045 CD"', 'Misalnya "AISI 1045 CD"'), findMaterial)],
    result: "length",
    equation: "d = table(material)",
    example: ["AISI 1045 CD"],
    compute: ({ grade, sizeTo }) =>
      sizeTo ?? notFound(`${grade} is listed for no particular size`, `${grade} terdaftar tanpa batas ukuran`),
  }),
  declare({
    name: "SHAFT_MAX_DEFLECTION",
    help: t(
      "Largest deflection of a plain shaft, at its ends and 41 points of the span",
      "Lendutan terbesar poros lurus, di ujung-ujungnya dan 41 titik pada bentang",
    ),
    args: [...supports, loads, diameter, modulus, bore],
    result: "length",
    units: N_MM,
    equation: "y_max = sqrt(y_v^2 + y_h^2)",
    detail(...shaft) {
      const [vertical, horizontal] = largestDeflection(...shaft);
      return { given: { y_v: [Math.abs(vertical), "length"], y_h: [Math.abs(horizontal), "length"] } };
    },
    origin: BEAM_THEORY,
    example: [0, 400, [[200, 1000]], 30],
    compute(a, b, forces, outside, E, inside) {
      if (inside >= outside) refuse("bore must be less than diameter", "bore harus lebih kecil dari diameter");
      return Math.hypot(...largestDeflection(a, b, forces, outside, E, inside));
    },
  }),
  declare({
    name: "KEY_STANDARD_LENGTH",
    help: t("The next standard length of a parallel key", "Panjang standar berikutnya untuk pasak benam"),
    args: [size("length", "l", t("Length needed", "Panjang yang diperlukan"))],
    result: "length",
    equation: "l_s = table(l)",
    example: [33],
    compute: (length) =>
      findRow(KEY_LENGTHS.rows, (row) => atLeast(row.length, length))?.length ??
      notFound(
        "length is more than any standard key's; use a thicker shaft",
        "length melebihi semua pasak standar; perbesar poros",
      ),
  }),
];
