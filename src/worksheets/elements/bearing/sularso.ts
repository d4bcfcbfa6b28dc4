import { t } from "../../../language";
import { result } from "../../model/rows";
import { book, type Changes } from "../../model/sularso";

const byType = (formula: (root: string, power: string) => string) =>
  [
    ['bearing_type="ball"', formula("(1/3)", "3")],
    ["", formula("(3/10)", "(10/3)")],
  ] as const;

export const bearingBySularso = (): Changes => ({
  bearing_service: { symbol: "f_w" },
  bearing_load: {
    symbol: "P_r",
    then: [
      result(
        "speed_factor",
        t("Speed factor", "Faktor kecepatan"),
        "f_n",
        "number",
        byType((root) => `(33.3/bearing_speed)^${root}`),
      ),
      book("life_factor", t("Life factor", "Faktor umur"), "f_h", "number", "speed_factor*rating/bearing_load", {
        when: "N(bearing_load)>0",
      }),
    ],
  },
  required_rating: { formula: byType((root) => `bearing_load*(life_wanted/500)^${root}/speed_factor`) },
  bearing_life: { symbol: "L_h", formula: byType((_, power) => `500*life_factor^${power}`) },
});
