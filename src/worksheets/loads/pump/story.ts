import { t } from "../../../language";
import type { Story } from "../../model/story";

export const PUMP_STORY: Story = {
  title: t("Pipe and Pump", "Perencanaan Pipa dan Pompa"),
  words: Object.fromEntries(
    [1, 2, 3, 4, 5, 6].flatMap((n) => [
      [`fitting_count_${n}`, t(`number of fittings of kind ${n}`, `jumlah sambungan jenis ke-${n}`)],
      [`fitting_k_${n}`, t(`loss coefficient of kind ${n}`, `koefisien kerugian jenis ke-${n}`)],
    ]),
  ),
  topics: [
    {
      title: t("Flow in the Pipe", "Aliran dalam Pipa"),
      given: t(
        "The pump is to deliver {flow} of {fluid} through {pipe_length} of pipe, of {pipe_material}.",
        "Pompa direncanakan mengalirkan {fluid} sebanyak {flow} melalui pipa {pipe_material} sepanjang {pipe_length}.",
      ),
      purpose: t(
        "The velocity and the Reynolds number tell the kind of flow",
        "Kecepatan dan bilangan Reynolds menunjukkan jenis alirannya",
      ),
      rows: "flow_speed reynolds",
      checks: { flow_speed: t("the velocity is %", "kecepatan aliran %") },
    },
    {
      title: t("Head Lost", "Kerugian Head"),
      purpose: t(
        "Head is lost by friction along the pipe, and in its fittings",
        "Kerugian head terjadi karena gesekan sepanjang pipa dan pada sambungannya",
      ),
      rows: "friction_factor pipe_loss fitting_loss head_loss",
      symbols: { "K_#": t("sum of the fittings' loss coefficients", "jumlah koefisien kerugian sambungan") },
    },
    {
      title: t("Total Head and Power", "Head Total dan Daya Pompa"),
      purpose: t(
        "The pump must supply the lift, the rise in pressure, the velocity and the losses",
        "Pompa harus mengatasi beda tinggi, beda tekanan, head kecepatan dan kerugian",
      ),
      rows: "head pump_power",
      so: t(
        "The pump must therefore give a head of {head}, for which it takes {pump_power}.",
        "Jadi, pompa harus menghasilkan head {head} dan memerlukan daya {pump_power}.",
      ),
    },
  ],
};
