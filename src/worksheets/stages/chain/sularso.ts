import { t, type Text } from "../../../language";
import { isGiven, orNone } from "../../model/formulas";
import { advice, check, lookup, result } from "../../model/rows";
import { book, type Changes } from "../../model/sularso";
import { BOOK_ENDS, bookHub, driveBySularso } from "../shared-sularso";

const chainLoad = (which: string, label: Text, symbol: string) =>
  lookup(`${which}_load`, label, symbol, "force", orNone(`SULARSO_CHAIN_LOAD(chain, strands, "${which}")`));
const STRONGER_CHAIN = t(
  "Use a larger chain, more strands or more teeth",
  "Pakai rantai lebih besar, atau tambah rangkaian atau gigi",
);
const SLACK = "(links-(driver_teeth+driven_teeth)/2)";

export const chainBySularso = (has: (name: string) => boolean): Changes => ({
  ...driveBySularso(has),
  driver_sprocket: { symbol: "d_p" },
  driven_sprocket: { symbol: "D_p" },
  driver_sprocket_outer: { symbol: "d_k" },
  driven_sprocket_outer: { symbol: "D_k" },
  sprocket_width: {
    then: [
      result(
        "book_links",
        t("Length at the trial centre, in pitches", "Panjang pada jarak rencana, dalam jarak bagi"),
        "L_p",
        "number",
        "(driver_teeth+driven_teeth)/2+2*trial_center/chain_pitch+((driven_teeth-driver_teeth)/6.28)^2*chain_pitch/trial_center",
      ),
    ],
  },
  links_needed: { formula: "2*ROUNDUP(book_links/2, 0)" },
  links: { symbol: "L" },
  center: {
    formula: [
      [
        "ISNUMBER(CHAIN_CENTER(chain_pitch, driver_teeth, driven_teeth, links))",
        `chain_pitch/4*(${SLACK}+SQRT(${SLACK}^2-2/9.86*(driven_teeth-driver_teeth)^2))`,
      ],
    ],
  },
  pull: {
    symbol: "F",
    formula: "102*drive_power/chain_speed",
    then: [
      chainLoad("allowable", t("Allowable load", "Beban maksimum yang diizinkan"), "F_u"),
      check(
        "book_pull",
        t("Chain pull, by the book", "Gaya tarik rantai, menurut buku"),
        "force",
        "pull ≤ allowable_load",
        STRONGER_CHAIN,
        { when: isGiven("allowable_load") },
      ),
      chainLoad("breaking", t("Mean breaking load", "Batas kekuatan rata-rata"), "F_B"),
      book("book_safety", t("Safety factor, by the book", "Faktor keamanan, menurut buku"), "Sf", "number", [
        [isGiven("breaking_load"), "breaking_load/pull"],
      ]),
      check(
        "book_safety",
        t("Chain safety factor, by the book", "Faktor keamanan rantai, menurut buku"),
        "number",
        "book_safety ≥ IF(strands>1, 8, chain_safety_min)",
        STRONGER_CHAIN,
        { when: isGiven("book_safety") },
      ),
    ],
  },
  driven_shaft: {
    then: BOOK_ENDS.flatMap((each) => {
      const { end, n, words } = each;
      return [
        bookHub(each),
        result(
          `${end}_hub_room`,
          t(`Largest hub of the ${words.en} sprocket`, `Diameter naf maksimum sproket ${words.id}`),
          n === 1 ? "d_Bmax" : "D_Bmax",
          "length",
          `chain_pitch*(1/TAN(RADIANS(180/${end}_teeth))-1)-0.76`,
        ),
        advice(
          `${end}_hub_room`,
          t(`Room for the hub, ${words.en} sprocket`, `Ruang untuk naf, sproket ${words.id}`),
          "length",
          `${end}_hub_room ≥ ${end}_hub`,
          t("Use more teeth, or a thinner shaft", "Tambah gigi, atau perkecil poros"),
          { when: isGiven(`${end}_hub`) },
        ),
      ];
    }),
  },
});
