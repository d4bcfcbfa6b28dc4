import { t } from "../../../language";
import { LEFT_SUPPORT } from "../../elements/shaft/load-table";
import { referAll } from "../../model/reference";
import { extended } from "../../model/section";
import { wantedSpeed } from "../../stages/shared-rows";
import { defineLoad, roughly } from "../load-type";
import { PUMP_AS_DRIVEN } from "./as-driven";
import { pump, PUMP_NOT_COVERED, WATER_PUMP } from "./section";

export const PUMP = defineLoad({
  kind: "pump",
  searchWords: "pump, water pump, irrigation, irigasi, penyedot, sedot air, menaikkan air, lift water",
  materialTable: "fluids",
  usualTrain: ["belt"],
  inputs: {
    main: referAll("flow fluid lift pipe_length n_wanted"),
    more: referAll(
      "celsius fluid_density viscosity pipe_material roughness fitting_1 fitting_count_1 fitting_2 " +
        "fitting_count_2 fitting_3 fitting_count_3 fitting_4 fitting_count_4 pressure_rise pump_efficiency",
    ),
    varying: referAll("flow n_wanted"),
  },
  words: t("pump", "pompa"),
  notCovered: PUMP_NOT_COVERED,
  speed: 1150,
  at: (speed) => ({
    // At a crawl it is a small displacement pump.
    sections: [
      extended(pump({ ...WATER_PUMP, flow: speed < 300 ? roughly(speed / 2) : WATER_PUMP.flow }), wantedSpeed(speed)),
    ],
    motor: { load: "pump_power", motor: 1.5 },
    duty: "light",
    asDriven: PUMP_AS_DRIVEN,
    wheel: { overhang: 70, position: 270, angle: 0 },
    layout: (drive) => ({
      supports: [0, 200],
      loads: [
        { label: t("Impeller", "Impeler"), position: -80, follows: { position: `${LEFT_SUPPORT}-80` }, vertical: 30 },
        ...drive,
      ],
    }),
    diameter: 30,
    keyLength: 25,
    bearing: { designation: "6006", axial: 200 },
  }),
});
