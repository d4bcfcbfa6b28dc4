import { same, t, type Text } from "../../language";
import { materialName } from "../../mechanics/materials";
import { CHAIN_SERVICE_FACTORS } from "../../tables/data/chains";
import { MATERIALS } from "../../tables/data/materials";
import { VBELT_SERVICE_FACTORS } from "../../tables/data/vbelts";
import { check, given, input, lookup, pick, result, stated, type Row, type Source } from "../template";

export const WHOLE = { digits: "whole" } as const;
/** A safety or service factor below 1 would call a failing part safe. */
export const FACTOR = { min: 1, max: 20 };
export const SIGNED = { allow: "any", digits: "signed" } as const;

export const material = (name: string, preset: string, label: Text = t("Material", "Bahan")) =>
  pick(
    name,
    label,
    MATERIALS.rows.map((row) => same(materialName(row))),
    preset,
    { open: true },
  );

export const yieldOf = (part: string, own?: string) =>
  lookup(
    `${part}_yield`,
    t("Yield strength", "Kekuatan luluh"),
    "S_y",
    "stress",
    `MATERIAL_PROPERTY(${part}_material, "yield")`,
    { own, max: 4000 },
  );

export const safetyOf = (part: string, preset: number) =>
  input(`${part}_safety`, t("Safety factor", "Faktor keamanan"), "sf", "number", preset, FACTOR);

export const allowedStressOf = (part: string) =>
  result(
    `${part}_allowed`,
    t("Allowable stress", "Tegangan izin"),
    "σ_a",
    "stress",
    `STRESS_ALLOWABLE(${stated(`${part}_yield`, "MPa")}, ${part}_safety, 1)`,
  );

/** A plain figure, or the class of machine by which a drive's table gives it. */
export type Service = number | { readonly belt: string } | { readonly chain: string };

export function serviceFactor(service: Service): Row[] {
  const label = t("Service factor", "Faktor koreksi");
  if (typeof service === "number") return [input("service_factor", label, "f_c", "number", service, FACTOR)];
  if ("chain" in service)
    return [
      pick(
        "shock",
        t("Shock from the driven machine", "Tumbukan dari mesin yang digerakkan"),
        CHAIN_SERVICE_FACTORS.rows.map((row) => row.shock),
        service.chain,
      ),
      pick(
        "driver",
        t("Driver", "Penggerak"),
        [t("electric", "motor listrik"), t("engine hydraulic", "motor bakar hidraulis"), t("engine", "motor bakar")],
        "electric",
      ),
      lookup("service_factor", label, "f_c", "number", "CHAIN_SERVICE_FACTOR(shock, driver)", FACTOR),
    ];
  return [
    pick(
      "duty",
      t("Load of the driven machine", "Beban mesin yang digerakkan"),
      VBELT_SERVICE_FACTORS.rows.map((row) => row.load),
      service.belt,
    ),
    pick(
      "driver",
      t("Peak torque of the driver", "Torsi puncak penggerak"),
      [same("normal"), t("high", "tinggi")],
      "normal",
      {
        note: t("High for single-phase motors and engines", "Tinggi untuk motor satu fasa dan motor bakar"),
      },
    ),
    input("daily_hours", t("Running time a day", "Jam kerja per hari"), "t", "life", 8, { max: 24 }),
    lookup("service_factor", label, "f_c", "number", "VBELT_SERVICE_FACTOR(duty, driver, daily_hours)", FACTOR),
  ];
}

export const DESIGN_POWER = t("Design power", "Daya rencana");

/** What a belt and a chain stage both start from. */
export interface DriveDuty {
  /** A power with its service factor, or the rows that work out `drive_power`. */
  readonly power: readonly Row[];
  readonly driverSpeed: Source;
  readonly wantedSpeed: Source;
  readonly trialCenter: number;
}

export const ownDrivePower = (power: number, service: Service): Row[] => [
  input("power", t("Power transmitted", "Daya yang diteruskan"), "P", "power", power),
  ...serviceFactor(service),
  result("drive_power", DESIGN_POWER, "P_d", "power", "service_factor*power"),
];

export const MOTOR_DESIGN_POWER = [result("drive_power", DESIGN_POWER, "P_d", "power", "design_power")];

export const driveDuty = ({ power, driverSpeed, wantedSpeed, trialCenter }: DriveDuty): Row[] => [
  ...power,
  given("n_motor", t("Speed of the driver", "Putaran penggerak"), "n_1", "speed", driverSpeed),
  given("n_wanted", t("Wanted speed of the driven shaft", "Putaran yang diinginkan"), "n_w", "speed", wantedSpeed),
  input("trial_center", t("Trial centre distance", "Jarak sumbu rencana"), "C_0", "length", trialCenter),
];

export const drivenSpeed = (formula: string): Row[] => [
  result("n_driven", t("Speed of the driven shaft", "Putaran poros yang digerakkan"), "n_2", "speed", formula),
  check(
    "speed_error",
    t("Departure from the wanted speed", "Selisih dari putaran yang diinginkan"),
    "number",
    "100*ABS(n_driven/n_wanted-1)",
    "≤",
    "5",
    { fixedUnit: "%" },
  ),
];

export const WRAP_CHECK = check("wrap", t("Minimum wrap", "Sudut kontak minimum"), "angle", "wrap", "≥", "120");
export const effectivePull = (speed: string) =>
  result("pull", t("Effective pull", "Gaya tarik efektif"), "F_e", "force", `1000*drive_power/${speed}`);
