import { t } from "../../language";
import { bearing } from "../elements/bearing/section";
import { motor } from "../elements/motor/section";
import { shaft } from "../elements/shaft/section";
import { pump } from "../loads/pump/section";
import { output } from "../machines/wiring";
import { SIGNED } from "../model/common-rows";
import { check, from, input, result } from "../model/rows";
import { extended } from "../model/section";
import { BELT } from "../stages/belt/section";
import { FROM_STAGE, onlyStage, workedExample } from "./worked-example";

const measured = (at: string, horizontal: string, vertical: string) => [
  input(
    `bearing_${at}_horizontal`,
    t(`Horizontal load at ${at}`, `Beban horizontal di ${at}`),
    `F_h${at}`,
    "force",
    horizontal,
    SIGNED,
  ),
  input(
    `bearing_${at}_vertical`,
    t(`Vertical load at ${at}`, `Beban vertikal di ${at}`),
    `F_v${at}`,
    "force",
    vertical,
    SIGNED,
  ),
  result(
    `radial_${at}`,
    t(`Radial load at ${at}`, `Beban radial di ${at}`),
    `F_r${at}`,
    "force",
    `BEARING_RADIAL_LOAD(bearing_${at}_horizontal, bearing_${at}_vertical)`,
  ),
];

const circuit = pump({
  flow: 1,
  fluid: "diesel (solar)",
  bore: 10,
  length: 0.98,
  pipe: "rubber hose, smooth",
  fittings: 1.3,
  lift: -0.13,
  pressure: "3 bar",
  efficiency: 1,
});

const drive = BELT.build(onlyStage(from("load_speed")), {
  trialCenter: 500,
  section: "A",
  pulleys: [25.4, 52.61],
  belt: "A 1000 Ld",
  belts: 1,
  method: "traction",
  modulus: "300 kgf/cm²",
});

export const fuelFilter = () =>
  workedExample(
    {
      name: "fuel-filter",
      title: t("Fuel filter rig", "Alat penyaring solar"),
      summary: t(
        "A small belt-driven pump that sends diesel through a filter",
        "Pompa kecil bersabuk yang mengalirkan solar melalui saringan",
      ),
      si: { power: "W" },
      sections: [
        motor({ load: { force: "3.3 kgf", radius: 12.7, speed: 2900 }, service: 1.2, motor: 0.18 }),
        drive,
        output(drive.stage, 1400),
        ...shaft({
          weightless: true,
          ...FROM_STAGE,
          supports: [0, 100],
          loads: [
            {
              label: t("None: sized for torsion alone", "Tidak ada: dihitung untuk puntir saja"),
              position: 50,
              vertical: 0,
            },
          ],
          material: "S30C",
          ownYield: "29.4 kgf/mm²",
          safety: 2,
          diameter: 15,
        }),
        bearing({
          before: [...measured("a", "0.37 kgf", "1.25 kgf"), ...measured("b", "0.466 kgf", "6.26 kgf")],
          radial: from("MAX(radial_a, radial_b)"),
          hours: 20_000,
          shock: "light shock",
          loads: [],
          own: { C: "2340 lbf", C0: "1470 lbf" },
        }),
        extended(
          circuit,
          check(
            "pump_motor",
            t("Motor power for the pump", "Daya motor untuk pompa"),
            "power",
            "motor_power ≥ pump_power",
            t("Choose a larger motor", "Pilih motor lebih besar"),
            { about: "driver" },
          ),
        ),
      ],
    },
    t("Its 25 mm pulley is a true fault.", "Puli 25 mm-nya memang suatu kesalahan."),
  );
