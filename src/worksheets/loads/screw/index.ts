import { t } from "../../../language";
import { IS_ENGINE, IS_SINGLE_PHASE } from "../../elements/motor/series";
import { refer, referAll } from "../../model/reference";
import { advice, from } from "../../model/rows";
import { Section } from "../../model/section";
import { defineLoad, roughly } from "../load-type";
import { GRAIN_SCREW, NO_PRESS, screw } from "./section";
import { DRIVEN_CAPACITY, HANGER, screwShaft, SOLID_SCREW_SHAFT } from "./shaft";

const SCREW_DUTY = advice(
  "screw_duty",
  t("Service factor for a screw conveyor", "Faktor koreksi untuk konveyor ulir"),
  "number",
  `service_factor ≥ VBELT_SERVICE_FACTOR("medium", IF(OR(${IS_ENGINE}, ${IS_SINGLE_PHASE}), "high", driver), daily_hours)`,
  t(
    "The table counts a screw as a medium load: choose that",
    "Tabel menggolongkan ulir sebagai beban sedang: pilih itu",
  ),
);

const withHangers = (section: Section): Section => ({ ...section, shop: [...(section.shop ?? []), HANGER] });

export const SCREW = defineLoad({
  kind: "screw",
  searchWords: "conveyor, screw feeder, convey, pengangkut, pemindah, pengumpan",
  materialTable: "bulk-materials",
  usualTrain: ["belt"],
  speedRange: [30, 110],
  inputs: {
    main: referAll("capacity_wanted bulk_material screw_length incline"),
    more: referAll("bulk_density material_class fill resistance_like resistance incline_factor"),
    varying: referAll("capacity_wanted"),
  },
  words: t("screw", "ulir"),
  notCovered: t(
    `the wear of the flights and the hanger bearings, the trough; ${NO_PRESS.en}`,
    `keausan daun ulir dan bantalan gantung, palung; ${NO_PRESS.id}`,
  ),
  speed: GRAIN_SCREW.speed,
  at: (speed) => ({
    sections: [
      withHangers(
        screw({
          ...GRAIN_SCREW,
          speed,
          wanted: speed < GRAIN_SCREW.speed ? roughly(speed / 10) : GRAIN_SCREW.wanted,
          shaft: from("shaft_diameter"),
        }),
      ),
    ],
    motor: { load: "screw_power", restart: "restart_factor*working_power", motor: 0.37 },
    duty: "medium",
    speed: refer("screw_speed"),
    onMotor: [SCREW_DUTY],
    asDriven: DRIVEN_CAPACITY,
    onShaft: [SOLID_SCREW_SHAFT],
    wheel: { overhang: -70, position: -70, angle: 90 },
    layout: screwShaft,
    onPipe: true,
    diameter: 65,
    keyLength: 50,
    bearing: { designation: "6013", axial: from("screw_thrust") },
  }),
});
