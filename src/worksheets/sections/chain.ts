import { same, t } from "../../language";
import { CHAIN_LIMITS } from "../../mechanics/chain/select";
import { CHAINS } from "../../tables/data/chains";
import { check, input, lookup, pick, result, type Section } from "../template";
import { driveDuty, drivenSpeed, effectivePull, WHOLE, WRAP_CHECK, type DriveDuty } from "./common";

export interface ChainDesign extends DriveDuty {
  readonly chain: string;
  readonly teeth: readonly [driver: number, driven: number];
  readonly links: number;
}

const selected = (column: number) => `INDEX(CHAIN_SELECT(drive_power, n_motor, n_wanted, trial_center), 2, ${column})`;
const FEWER_TEETH = "MIN(driver_teeth, driven_teeth)";

export const chain = (design: ChainDesign): Section => ({
  title: t("Roller chain drive", "Transmisi rantai rol"),
  parts: [
    [t("Chain; strands × links", "Rantai; rangkaian × mata rantai"), "No. {chain}; {strands} × {links}"],
    [t("Sprocket teeth; centre distance", "Gigi sproket; jarak sumbu"), "{driver_teeth} → {driven_teeth}; {center}"],
  ],
  rows: [
    ...driveDuty(design),
    pick(
      "chain",
      t("Chain chosen", "Rantai yang dipilih"),
      CHAINS.rows.map((row) => same(row.chain)),
      design.chain,
      { open: true, suggestion: selected(1) },
    ),
    input("strands", t("Strands chosen", "Jumlah rangkaian yang dipilih"), "m", "number", 1, {
      ...WHOLE,
      suggestion: selected(2),
    }),
    input(
      "driver_teeth",
      t("Teeth on the driving sprocket", "Jumlah gigi sproket penggerak"),
      "z_1",
      "number",
      design.teeth[0],
      { ...WHOLE, suggestion: selected(3) },
    ),
    input(
      "driven_teeth",
      t("Teeth on the driven sprocket", "Jumlah gigi sproket yang digerakkan"),
      "z_2",
      "number",
      design.teeth[1],
      {
        ...WHOLE,
        suggestion: "SPROCKET_TEETH(driver_teeth, n_motor, n_wanted)",
      },
    ),
    ...drivenSpeed("n_motor*driver_teeth/driven_teeth"),
    check(
      "teeth",
      t("Sprocket teeth", "Jumlah gigi sproket"),
      "number",
      FEWER_TEETH,
      "≥",
      `${CHAIN_LIMITS.fewestTeeth}`,
      WHOLE,
    ),
    check(
      "ratio",
      t("Speed ratio", "Perbandingan putaran"),
      "number",
      `MAX(driver_teeth, driven_teeth)/${FEWER_TEETH}`,
      "≤",
      `${CHAIN_LIMITS.ratio}`,
    ),
    result("chain_pitch", t("Chain pitch", "Jarak bagi rantai"), "p", "length", 'CHAIN_PROPERTY(chain, "pitch")'),
    result(
      "driver_sprocket",
      t("Driving sprocket, pitch diameter", "Sproket penggerak, diameter jarak bagi"),
      "D_1",
      "length",
      "SPROCKET_DIAMETER(chain_pitch, driver_teeth)",
    ),
    result(
      "driven_sprocket",
      t("Driven sprocket, pitch diameter", "Sproket yang digerakkan, diameter jarak bagi"),
      "D_2",
      "length",
      "SPROCKET_DIAMETER(chain_pitch, driven_teeth)",
    ),
    result(
      "driver_sprocket_outer",
      t("Driving sprocket, outside diameter", "Sproket penggerak, diameter luar"),
      "D_k1",
      "length",
      "SPROCKET_OUTER_DIAMETER(chain_pitch, driver_teeth)",
    ),
    result(
      "driven_sprocket_outer",
      t("Driven sprocket, outside diameter", "Sproket yang digerakkan, diameter luar"),
      "D_k2",
      "length",
      "SPROCKET_OUTER_DIAMETER(chain_pitch, driven_teeth)",
    ),
    result(
      "links_needed",
      t("Links at the trial centre", "Mata rantai pada jarak rencana"),
      "N_0",
      "number",
      "CHAIN_LINKS(chain_pitch, driver_teeth, driven_teeth, trial_center)",
      WHOLE,
    ),
    input("links", t("Links chosen", "Jumlah mata rantai yang dipilih"), "N", "number", design.links, {
      ...WHOLE,
      suggestion: "links_needed",
    }),
    result(
      "center",
      t("Centre distance", "Jarak sumbu poros"),
      "C",
      "length",
      "CHAIN_CENTER(chain_pitch, driver_teeth, driven_teeth, links)",
    ),
    result(
      "wrap",
      t("Wrap angle", "Sudut kontak"),
      "θ",
      "angle",
      "180-2*DEGREES(ASIN(ABS(driven_sprocket-driver_sprocket)/(2*center)))",
    ),
    WRAP_CHECK,
    result(
      "chain_speed",
      t("Chain speed", "Kecepatan rantai"),
      "v",
      "velocity",
      "CHAIN_SPEED(chain_pitch, driver_teeth, n_motor)",
    ),
    check(
      "chain_speed",
      t("Chain speed limit", "Batas kecepatan rantai"),
      "velocity",
      "chain_speed",
      "≤",
      `${CHAIN_LIMITS.velocity}`,
    ),
    { ...effectivePull("chain_speed"), label: t("Chain pull", "Gaya tarik rantai") },
    result(
      "chain_safety",
      t("Safety factor against breaking", "Faktor keamanan terhadap putus"),
      "sf",
      "number",
      "CHAIN_SAFETY_FACTOR(chain, pull, strands)",
    ),
    check(
      "chain_safety",
      t("Chain safety factor", "Faktor keamanan rantai"),
      "number",
      "chain_safety",
      "≥",
      `${CHAIN_LIMITS.safetyFactor}`,
    ),
    lookup(
      "chain_rating",
      t("Rated power", "Kapasitas daya"),
      "P_r",
      "power",
      `CHAIN_RATED_POWER(chain, ${FEWER_TEETH}, MAX(n_motor, n_driven), strands)`,
    ),
    check(
      "chain_rating",
      t("Chain power rating", "Kapasitas daya rantai"),
      "power",
      "chain_rating",
      "≥",
      "drive_power",
    ),
  ],
});
