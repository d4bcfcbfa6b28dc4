import { t } from "../../../language";
import { IS_ENGINE } from "../../elements/motor/section";
import { refer, referAll } from "../../model/reference";
import { advice, from } from "../../model/rows";
import { defineLoad, roughly } from "../load-type";
import { GRAIN_SCREW, screw, SCREW_NOT_COVERED } from "./section";
import { DRIVEN_CAPACITY, screwShaft, SOLID_SCREW_SHAFT } from "./shaft";

const SCREW_DUTY = advice(
  "screw_duty",
  t("Service factor for a screw conveyor", "Faktor koreksi untuk konveyor ulir"),
  "number",
  `service_factor ≥ VBELT_SERVICE_FACTOR("medium", IF(${IS_ENGINE}, "high", driver), daily_hours)`,
  t(
    "The table counts a screw as a medium load: choose that",
    "Tabel menggolongkan ulir sebagai beban sedang: pilih itu",
  ),
);

export const SCREW = defineLoad({
  kind: "screw",
  title: t("Screw conveyor", "Konveyor ulir"),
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
  notCovered: SCREW_NOT_COVERED,
  speed: GRAIN_SCREW.speed,
  at: (speed) => ({
    sections: [
      screw({
        ...GRAIN_SCREW,
        speed,
        wanted: speed < GRAIN_SCREW.speed ? roughly(speed / 10) : GRAIN_SCREW.wanted,
        shaft: from("shaft_diameter"),
      }),
    ],
    motor: { load: "screw_power", motor: 0.37 },
    duty: "medium",
    speed: refer("screw_speed"),
    onMotor: [SCREW_DUTY],
    asDriven: DRIVEN_CAPACITY,
    onShaft: [SOLID_SCREW_SHAFT],
    wheel: { position: -70, angle: 90 },
    layout: (drive) => screwShaft(drive),
    diameter: 65,
    keyLength: 50,
    bearing: { designation: "6013", axial: from("screw_thrust") },
  }),
});
