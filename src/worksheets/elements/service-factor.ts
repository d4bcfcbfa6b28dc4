import { same, t } from "../../language";
import { CHAIN_SERVICE_FACTORS } from "../../tables/data/chains";
import { VBELT_SERVICE_FACTORS } from "../../tables/data/vbelts";
import { input, lookup, pick, type Row } from "../model/rows";
import { FACTOR, SETTING } from "../model/common-rows";

/** A plain figure, or the class of machine by which a drive's table gives it. */
export type Service = number | { readonly belt: string } | { readonly chain: string };

const LABEL = t("Service factor", "Faktor koreksi");

/** `isEngine` is a condition: an engine takes an engine's factor, whatever the driver's row says. */
export function serviceFactor(service: Service, isEngine?: string, isSinglePhase?: string): Row[] {
  if (typeof service === "number") return [input("service_factor", LABEL, "f_c", "number", service, FACTOR)];
  if ("chain" in service) {
    const driver = isEngine ? `IF(AND(${isEngine}, driver="electric"), "engine", driver)` : "driver";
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
        SETTING,
      ),
      lookup("service_factor", LABEL, "f_c", "number", `CHAIN_SERVICE_FACTOR(shock, ${driver})`, FACTOR),
    ];
  }
  const harsh = isEngine && `OR(${isEngine}, ${isSinglePhase})`;
  const driver = harsh ? `IF(${harsh}, "high", driver)` : "driver";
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
        ...SETTING,
        when: harsh && `NOT(${harsh})`,
      },
    ),
    input("daily_hours", t("Running time a day", "Jam kerja per hari"), "t", "life", 8, { max: 24 }),
    lookup("service_factor", LABEL, "f_c", "number", `VBELT_SERVICE_FACTOR(duty, ${driver}, daily_hours)`, FACTOR),
  ];
}
