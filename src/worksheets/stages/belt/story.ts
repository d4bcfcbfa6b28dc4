import { t } from "../../../language";
import type { Story } from "../../model/story";
import { DRIVEN_SPEED, HANDED_ON, OWN_POWER, RATIO, SHAFT_ESTIMATES } from "../shared-topics";

const BELT_COUNT = t("Number of Belts", "Jumlah Sabuk");
const BELTS_USED = t("The number of belts used is {belts}.", "Jadi, dipakai {belts} buah sabuk.");
const BELTS_CARRY = t("the belts are % for the design power", "sabuk % untuk daya rencana");

export const BELT_STORY: Story = {
  title: t("V-Belt and Pulleys", "Perencanaan Sabuk-V dan Puli"),
  words: {
    d_motor: t("pitch diameter of the driving pulley", "diameter jarak bagi puli penggerak"),
    d_driven: t("pitch diameter of the driven pulley", "diameter jarak bagi puli yang digerakkan"),
    belt_length: t("pitch length of the standard belt", "panjang sabuk standar"),
    belts: t("number of belts", "jumlah sabuk"),
    belt_rating: t("basic rating of one belt", "kapasitas daya dasar satu sabuk"),
    book_rating: t("rating of one belt", "kapasitas daya satu sabuk"),
    book_count: t("belts needed", "jumlah sabuk yang diperlukan"),
    belt_term: t("auxiliary length", "panjang bantu"),
  },
  unconfirmed: t("the table of the wrap correction for belts", "tabel faktor koreksi sudut kontak sabuk"),
  topics: [
    OWN_POWER,
    {
      title: RATIO,
      given: t(
        "A belt of section {section} runs on pulleys of {d_motor} and {d_driven} pitch diameter.",
        "Dipakai sabuk tipe {section} dengan puli berdiameter jarak bagi {d_motor} dan {d_driven}.",
      ),
      purpose: t(
        "With slip neglected, the pulleys set the driven speed",
        "Dengan mengabaikan slip, ukuran puli menentukan putaran yang dihasilkan",
      ),
      rows: "speed_ratio n_driven",
      so: DRIVEN_SPEED,
    },
    SHAFT_ESTIMATES,
    {
      title: t("Belt Speed", "Kecepatan Sabuk"),
      purpose: t(
        "The belt moves at the speed of the driving pulley's pitch circle",
        "Kecepatan sabuk sama dengan kecepatan keliling puli penggerak",
      ),
      rows: "belt_speed",
      checks: { belt_speed: t("the belt's speed is %", "kecepatan sabuk %") },
    },
    {
      title: t("Belt Length", "Panjang Sabuk"),
      purpose: t(
        "The length is first found for a trial centre distance",
        "Panjang sabuk mula-mula dihitung untuk jarak sumbu rencana",
      ),
      rows: "trial_length",
      so: t(
        "The standard belt {belt}, {belt_length} long, is chosen.",
        "Jadi, dipilih sabuk standar {belt} dengan panjang {belt_length}.",
      ),
    },
    {
      title: t("Centre Distance and Wrap", "Jarak Sumbu dan Sudut Kontak"),
      purpose: t(
        "The standard belt fixes the true centre distance, and with it the wrap on the smaller pulley",
        "Panjang standar itu menentukan jarak sumbu sebenarnya dan sudut kontak pada puli kecil",
      ),
      rows: "belt_term center wrap",
      symbols: { b: t("auxiliary length", "panjang bantu") },
      so: t(
        "The shafts therefore stand {center} apart. They must be adjustable by {take_up_inward} inward and {take_up_outward} outward.",
        "Jadi, kedua poros dipasang berjarak {center}. Daerah penyetelannya {take_up_inward} ke dalam dan {take_up_outward} ke luar.",
      ),
      checks: { wrap: t("the wrap is %", "sudut kontak %") },
    },
    {
      title: t("Belt Tensions", "Gaya Tarik Sabuk"),
      purpose: t(
        "The belt transmits power by the difference between its two tensions, and both bear on the shafts",
        "Daya diteruskan oleh selisih tarikan kedua sisi sabuk, dan kedua tarikan itu membebani poros",
      ),
      rows: "pull tight slack drive_load",
      symbols: { m: t("ratio of the two tensions", "perbandingan kedua tarikan") },
      so: t(
        "Each shaft is therefore pulled with {drive_load}.",
        "Jadi, setiap poros menerima tarikan sabuk sebesar {drive_load}.",
      ),
    },
    {
      title: BELT_COUNT,
      method: "own",
      purpose: t(
        "The number of belts follows from what one belt can carry in this drive",
        "Jumlah sabuk ditentukan dari kemampuan satu sabuk pada transmisi ini",
      ),
      rows: "belt_capacity belts_needed",
      symbols: {
        P_0: t("basic rating of one belt", "kapasitas daya dasar satu sabuk"),
        K_θ: t("correction for the wrap", "faktor koreksi sudut kontak"),
        K_L: t("correction for the length", "faktor koreksi panjang sabuk"),
        A: t("area of the belt's section", "luas penampang sabuk"),
      },
      so: BELTS_USED,
      checks: { belt_count: BELTS_CARRY },
    },
    {
      title: BELT_COUNT,
      method: "sularso",
      purpose: t(
        "The design power is shared among belts whose rating is corrected for the wrap",
        "Daya rencana dibagi dengan kapasitas satu sabuk yang dikoreksi terhadap sudut kontak",
      ),
      rows: "book_count",
      so: BELTS_USED,
      checks: { book_count: BELTS_CARRY },
    },
    {
      title: t("Sizes of the Pulleys", "Ukuran Puli"),
      purpose: t(
        "The pulleys' other sizes follow from the groove and the shafts",
        "Ukuran puli selebihnya mengikuti ukuran alur dan porosnya",
      ),
      rows: "motor_pulley_outer driven_pulley_outer pulley_width driver_hub driven_hub",
      symbols: {
        c: t("height of the rim above the pitch circle", "tinggi tepi di atas lingkaran jarak bagi"),
        t: t("pitch of the grooves", "jarak antaralur"),
        s: t("distance from the outer groove to the edge", "jarak alur terluar ke tepi puli"),
      },
    },
    HANDED_ON,
  ],
};
