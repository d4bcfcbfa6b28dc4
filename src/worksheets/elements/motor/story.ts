import { t } from "../../../language";
import type { Story } from "../../model/story";

export const MOTOR_STORY: Story = {
  title: t("Power and Motor", "Perencanaan Daya dan Motor"),
  words: {
    load_radius: t("radius at which the force acts", "jari-jari kerja gaya"),
    load_speed: t("speed of the working shaft", "putaran poros kerja"),
    inertia: t("moment of inertia of the rotating parts", "momen inersia bagian yang berputar"),
    motor_power: t("rated power of the motor", "daya nominal motor"),
  },
  topics: [
    {
      title: t("Working Torque and Power", "Torsi dan Daya Kerja"),
      given: t(
        "The load is not known, so the working force is taken as the {motor_force} that the motor can give.",
        "Karena beban tidak diketahui, gaya kerja diambil sebesar {motor_force}, yaitu yang dapat diberikan motor.",
      ),
      purpose: t(
        "The working power follows from the load's torque and its speed",
        "Daya kerja ditentukan oleh torsi beban dan putarannya",
      ),
      rows: "load_force load_torque working_power",
    },
    {
      title: t("Power to Run Up", "Daya Percepatan"),
      purpose: t(
        "Bringing the rotating parts up to speed takes further power",
        "Untuk membawa bagian yang berputar sampai putaran kerjanya diperlukan daya tambahan",
      ),
      rows: "inertia start_time run_up_torque run_up_power",
    },
    {
      title: t("Design Power and Choice of Motor", "Daya Rencana dan Pemilihan Motor"),
      given: t("The machine runs {daily_hours} a day.", "Mesin bekerja {daily_hours} sehari."),
      purpose: t(
        "The power that the parts are designed for has an allowance for the kind of service",
        "Daya rencana untuk semua komponen memperhitungkan kondisi kerja",
      ),
      rows: "efficiency design_power power_needed",
      symbols: { "η_#": t("efficiency of stage #", "efisiensi tingkat #") },
      so: t(
        "A motor of {motor_power} is chosen. It is the engine {engine}, which gives {motor_output} for hours on end. It is an engine, so only {motor_output} of that lasts for hours, and {engine_output} at its working speed.",
        "Jadi, dipilih motor berdaya {motor_power}. Motor tersebut adalah motor bakar {engine}, yang daya kontinunya {motor_output}. Karena berupa motor bakar, daya kontinunya hanya {motor_output}, dan {engine_output} pada putaran kerjanya.",
      ),
      checks: { motor: t("the motor is % for the power asked of it", "motor % untuk daya yang diperlukan") },
    },
  ],
};
