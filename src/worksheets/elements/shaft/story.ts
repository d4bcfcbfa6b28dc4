import { t } from "../../../language";
import { SHARE_OF_YIELD, type Story } from "../../model/story";

const LOADS = {
  "F_#": t("vertical load #", "beban vertikal ke-#"),
  "H_#": t("horizontal load #", "beban horizontal ke-#"),
  "x_#": t("position of load #", "posisi beban ke-#"),
};
const DIAMETER = t("Diameter of the Shaft", "Diameter Poros");
const CHOSEN = t(
  "With fatigue and stiffness counted too, about {ample_diameter} is needed. With the further checks and the stock sizes in view, a shaft of {shaft_diameter} diameter is chosen.",
  "Bila kelelahan dan kekakuan ikut diperhitungkan, diperlukan sekitar {ample_diameter}. Dengan memperhatikan pemeriksaan lain dan ukuran di pasaran, dipilih poros berdiameter {shaft_diameter}.",
);

export const SHAFT_STORY: Story = {
  title: t("Shaft", "Perencanaan Poros"),
  words: {
    shaft_diameter: t("diameter of the shaft", "diameter poros"),
    shaft_bore: t("bore of the shaft", "diameter lubang poros"),
    min_diameter: t("least diameter", "diameter minimum"),
  },
  topics: [
    {
      title: t("Torque", "Momen Puntir"),
      purpose: t(
        "The shaft is twisted by the power that it carries",
        "Poros menerima momen puntir dari daya yang diteruskannya",
      ),
      rows: "steady_torque shaft_torque",
    },
    {
      title: t("Loads and Reactions", "Beban dan Reaksi Tumpuan"),
      shows: "loads",
      purpose: t(
        "In each plane the reactions follow from the balance of moments about the other support",
        "Pada setiap bidang, reaksi diperoleh dari keseimbangan momen terhadap tumpuan yang lain",
      ),
      rows: "reaction_a_vertical reaction_b_vertical reaction_a_horizontal reaction_b_horizontal reaction_a reaction_b",
      symbols: LOADS,
      so: t(
        "The supports therefore carry {reaction_a} at a and {reaction_b} at b.",
        "Jadi, tumpuan a menerima {reaction_a} dan tumpuan b menerima {reaction_b}.",
      ),
    },
    {
      title: t("Bending Moment", "Momen Lentur"),
      shows: "diagrams",
      purpose: t(
        "The bending moment is worked at the section where it is largest",
        "Momen lentur dihitung pada penampang tempat nilainya terbesar",
      ),
      rows: "max_moment",
      symbols: {
        ...LOADS,
        x: t("position of that section", "posisi penampang tersebut"),
        "s_#": t("share of spread load # to the left of the section", "bagian beban merata ke-# di kiri penampang"),
        "c_#": t("centre of that share of load #", "titik berat bagian beban ke-# itu"),
        M_v: t("moment in the vertical plane", "momen pada bidang vertikal"),
        M_h: t("moment in the horizontal plane", "momen pada bidang horizontal"),
      },
    },
    {
      title: DIAMETER,
      method: "own",
      given: t(
        "The shaft is of {shaft_material}, with a yield strength of {shaft_yield}.",
        "Bahan poros adalah {shaft_material} dengan kekuatan luluh {shaft_yield}.",
      ),
      purpose: t(
        "Under bending and torsion together, the theory of the largest shear stress gives the least diameter",
        "Untuk gabungan lentur dan puntir, teori tegangan geser maksimum memberikan diameter minimum",
      ),
      rows: "min_diameter",
      symbols: { k_s: SHARE_OF_YIELD, k: t("bore over diameter", "perbandingan lubang dan diameter") },
      so: CHOSEN,
      checks: {
        shaft_strength: t(
          "the shaft is % against yielding in steady running",
          "poros % terhadap luluh pada kerja tetap",
        ),
      },
    },
  ],
};

export const STIFFNESS_STORY: Story = {
  words: {
    solid_diameter: t("diameter of the solid shaft", "diameter poros pejal"),
    sularso_diameter: t("least diameter", "diameter minimum"),
    material_factor: t("safety factor for the material", "faktor keamanan bahan"),
    shape_factor: t("safety factor for keyways and shoulders", "faktor keamanan alur pasak dan tangga"),
    notch_allowed: t("shear stress allowed at the notch", "tegangan geser izin pada takik"),
  },
  unconfirmed: t(
    "the procedure for a shaft in bending and torsion together, its limits on twist and sag, and the stress concentrations α and β, which are to be read from the book's charts",
    "prosedur poros dengan beban lentur dan puntir, batas puntiran dan lendutannya, serta konsentrasi tegangan α dan β yang harus dibaca dari diagram di buku",
  ),
  topics: [
    {
      title: DIAMETER,
      method: "sularso",
      given: t(
        "The shaft is of {shaft_material}, with a tensile strength of {shaft_tensile}.",
        "Bahan poros adalah {shaft_material} dengan kekuatan tarik {shaft_tensile}.",
      ),
      purpose: t(
        "The least diameter follows from the allowable shear stress and the factors for shock",
        "Diameter minimum diperoleh dari tegangan geser izin dan faktor tumbukan",
      ),
      rows: "shear_allowed sularso_diameter",
      so: CHOSEN,
      checks: {
        sularso: t("the diameter is % against that shear stress", "diameter poros % terhadap tegangan geser tersebut"),
      },
    },
    {
      title: t("Stress Concentration", "Konsentrasi Tegangan"),
      method: "sularso",
      so: t(
        "With its factors for shock and bending the shear stress comes to {factored_shear}.",
        "Dengan faktor tumbukan dan lenturan, tegangan gesernya menjadi {factored_shear}.",
      ),
      purpose: t(
        "The working shear stress is compared with what the keyway and the shoulder allow",
        "Tegangan geser yang terjadi dibandingkan dengan yang diizinkan pada alur pasak dan tangga poros",
      ),
      rows: "working_shear notch_allowed",
      checks: { notch: t("the shaft is % at the keyway and the shoulder", "poros % pada alur pasak dan tangganya") },
    },
    {
      title: t("Twist", "Defleksi Puntiran"),
      purpose: t(
        "A shaft must be stiff as well as strong, so its twist in one metre is found",
        "Selain kuat, poros harus kaku, sehingga puntirannya dihitung untuk panjang satu meter",
      ),
      rows: "twist",
      symbols: { L: t("length considered", "panjang yang ditinjau") },
      checks: { twist: t("the shaft is % against twisting", "poros % terhadap puntiran") },
    },
  ],
};
