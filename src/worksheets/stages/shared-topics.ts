import { t } from "../../language";
import type { Topic } from "../model/story";

/** A stage on its own sheet works out its design power, and by the book estimates its shafts. */
export const OWN_POWER: Topic = {
  title: t("Design Power", "Daya Rencana"),
  purpose: t(
    "The drive is designed for the power that reaches it, with an allowance for the kind of service",
    "Transmisi direncanakan untuk daya yang diteruskannya, dengan koreksi terhadap kondisi kerja",
  ),
  rows: "drive_power",
};

export const SHAFT_ESTIMATES: Topic = {
  title: t("Torques and Shaft Diameters", "Momen Rencana dan Diameter Poros"),
  method: "sularso",
  purpose: t(
    "Both shafts are first estimated from their torques",
    "Diameter kedua poros diperkirakan lebih dahulu dari momen puntirnya",
  ),
  rows: "shear_allowed driver_torque driven_torque driver_least_shaft driven_least_shaft",
};

export const HANDED_ON: Topic = {
  title: t("Power and Torque Handed On", "Daya dan Torsi yang Diteruskan"),
  purpose: t(
    "The driven shaft's torque follows from the power that leaves this stage",
    "Torsi poros yang digerakkan dihitung dari daya yang keluar dari tingkat ini",
  ),
  rows: "power_out torque_out",
};

export const DRIVEN_SPEED = t(
  "The driven shaft therefore turns at {n_driven}.",
  "Jadi, poros yang digerakkan berputar pada {n_driven}.",
);
export const RATIO = t("Speed Ratio", "Perbandingan Putaran");
