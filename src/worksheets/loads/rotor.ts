// What the loads with a rotor between their bearings share.
import { t, type Text } from "../../language";
import { loadCenter, MIDSPAN } from "../elements/shaft/load-table";
import { from, holds, result, type LoadRow } from "../model/rows";

/** A rotor between its bearings, which in a jam takes the whole torque at its radius. */
export function rotor(
  label: Text,
  span: number,
  weight: LoadRow["vertical"],
  force: string,
  others: LoadRow[] = [],
  more: Partial<LoadRow> = {},
) {
  const load: LoadRow = {
    label,
    position: span / 2,
    follows: { position: MIDSPAN },
    isRotor: true,
    vertical: weight,
    horizontal: from(`-1*${force}`),
    inJam: { horizontal: `-1*MAX(${force}, 1000*jam_torque/load_radius)` },
    ...more,
  };
  return {
    wheel: { overhang: 70, position: span + 70, angle: 0 },
    layout: (drive: readonly LoadRow[]) => ({ supports: [0, span] as const, loads: [load, ...drive, ...others] }),
    diameter: 35,
    keyLength: 28,
  };
}

const reversedAt = (at: string, other: string) =>
  `SQRT(reaction_${at}_vertical^2+(reaction_${at}_horizontal-2*load1_horizontal*(support_${other}-${loadCenter(0)})/(support_${other}-support_${at}))^2)`;

/** Paddles and blades may push either way, and against the drive's pull they would relieve a bearing. */
export const EITHER_WAY = {
  before: [
    result(
      "reversed_reaction",
      t("Larger reaction, with the side force reversed", "Reaksi terbesar, dengan gaya samping dibalik"),
      "R_r",
      "force",
      `MAX(${reversedAt("a", "b")}, ${reversedAt("b", "a")})`,
      { note: t("As the reactions above", "Seperti reaksi di atas") },
    ),
  ],
  radial: from("MAX(reaction_a, reaction_b, reversed_reaction)"),
};

export const ROTOR_FITS = [
  holds(
    "rotor_fit",
    t("Rotor is larger than its shaft", "Rotor lebih besar dari porosnya"),
    "2*load_radius>shaft_diameter",
    t("Use a larger radius, or a thinner shaft", "Perbesar jari-jari, atau perkecil porosnya"),
  ),
];

export const SUDDEN_STOP = t(
  "a fast rotor that is stopped dead, which can break its shaft unless a slipping belt or a shear pin protects it",
  "rotor cepat yang terhenti mendadak, yang dapat mematahkan poros kecuali dilindungi sabuk yang slip atau pen geser",
);
