import { t } from "../../../language";
import type { Story } from "../../model/story";
import { DRIVEN_SPEED, HANDED_ON, OWN_POWER, RATIO, SHAFT_ESTIMATES } from "../shared-topics";

export const CHAIN_STORY: Story = {
  title: t("Roller Chain and Sprockets", "Perencanaan Rantai dan Sproket"),
  words: {
    links: t("number of links", "jumlah mata rantai"),
    strands: t("number of strands", "jumlah rangkaian"),
    book_safety: t("safety factor", "faktor keamanan"),
  },
  unconfirmed: t(
    "the formulas for a chain's speed, links, centre distance and its sprockets' outside and hub diameters, and the limits on its teeth and safety factor",
    "rumus kecepatan, jumlah mata dan jarak sumbu rantai, rumus diameter luar dan naf sproket, serta batas jumlah gigi dan faktor keamanannya",
  ),
  topics: [
    OWN_POWER,
    {
      title: RATIO,
      given: t(
        "Chain No. {chain}, of {chain_pitch} pitch, runs on sprockets of {driver_teeth} and {driven_teeth} teeth.",
        "Dipakai rantai No. {chain} berjarak bagi {chain_pitch}, dengan sproket bergigi {driver_teeth} dan {driven_teeth}.",
      ),
      purpose: t(
        "A chain does not slip, so the teeth set the driven speed",
        "Rantai tidak slip, sehingga putaran ditentukan oleh jumlah gigi",
      ),
      rows: "speed_ratio n_driven",
      so: DRIVEN_SPEED,
    },
    SHAFT_ESTIMATES,
    {
      title: t("Sizes of the Sprockets", "Ukuran Sproket"),
      purpose: t(
        "The sprockets' diameters follow from the pitch and the teeth",
        "Diameter sproket diperoleh dari jarak bagi dan jumlah giginya",
      ),
      rows: "driver_sprocket driven_sprocket driver_sprocket_outer driven_sprocket_outer",
    },
    {
      title: t("Chain Length", "Panjang Rantai"),
      purpose: t(
        "The length, in pitches, is found for a trial centre distance and rounded up to an even number",
        "Panjang rantai dalam jarak bagi dihitung untuk jarak sumbu rencana, lalu dibulatkan ke atas menjadi genap",
      ),
      rows: "book_links links_needed",
      symbols: { L_p: t("length in pitches", "panjang rantai dalam jarak bagi") },
      so: t("A chain of {links} links is chosen.", "Jadi, dipilih rantai dengan {links} mata."),
    },
    {
      title: t("Centre Distance", "Jarak Sumbu"),
      purpose: t(
        "The number of links fixes the true centre distance",
        "Jumlah mata rantai itu menentukan jarak sumbu sebenarnya",
      ),
      rows: "center",
      symbols: { b: t("links outside the sprockets", "jumlah mata di luar sproket") },
    },
    {
      title: t("Chain Speed and Pull", "Kecepatan dan Gaya Tarik Rantai"),
      purpose: t(
        "The pull follows from the power and the chain's speed, and is compared with the breaking load",
        "Gaya tarik dihitung dari daya dan kecepatan rantai, lalu dibandingkan dengan beban putusnya",
      ),
      rows: "chain_speed pull chain_safety",
      symbols: { F_B: t("breaking load", "beban putus rantai") },
      checks: {
        chain_speed: t("the chain's speed is %", "kecepatan rantai %"),
        chain_safety: t("the chain is % against breaking", "rantai % terhadap putus"),
        book_pull: t("the pull is % against the allowable load", "gaya tarik % terhadap beban izin"),
      },
    },
    HANDED_ON,
  ],
};
