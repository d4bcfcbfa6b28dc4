import { t } from "../../../language";
import { chainConstants, findChain } from "../../../mechanics/chain/rating";
import { sularsoChain } from "../../../mechanics/sularso";
import { choice, named } from "../../arguments/words";
import { declare } from "../../declaration";
import { count, FIGURE_WANTED, SULARSO } from "../common";

const chain = named(
  "chain",
  t('Chain number, such as 40 or "RS40"', 'Nomor rantai, misalnya 40 atau "RS40"'),
  findChain,
);

export const CHAIN_FIGURES = [
  declare({
    name: "CHAIN_GALLING_SPEED",
    help: t(
      "Speed of the small sprocket above which a chain's pins may gall",
      "Putaran sproket kecil saat pena rantai mulai berisiko macet",
    ),
    args: [chain],
    result: "speed",
    equation: "n = table(chain)",
    example: [120],
    compute: (row) => chainConstants(row).gallingSpeed,
  }),
  declare({
    name: "SULARSO_CHAIN_LOAD",
    help: t(
      "Mean breaking load or allowable load of a chain, by Sularso's table",
      "Batas kekuatan rata-rata atau beban izin rantai, menurut tabel Sularso",
    ),
    args: [
      chain,
      count("strands", "m", t("Strands", "Jumlah rangkaian"), { max: 12 }),
      choice("which", FIGURE_WANTED, { breaking: "putus", allowable: "izin" }),
    ],
    result: "force",
    equation: "F = table(chain, m, which)",
    origin: SULARSO,
    example: [40, 1, "allowable"],
    compute: (found, strands, which) => sularsoChain(found, strands)[which === "breaking" ? "averageStrength" : which],
  }),
];
