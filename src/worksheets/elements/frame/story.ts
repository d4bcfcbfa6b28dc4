import { t } from "../../../language";
import { SHARE_OF_YIELD, type Story } from "../../model/story";

const MODULUS = t("modulus of elasticity", "modulus elastisitas");

export const BEAM_STORY: Story = {
  title: t("Cross Members", "Perencanaan Batang Melintang"),
  words: {
    beam_mass: t("mass of a metre of the section", "massa profil per meter"),
    members: t("number of cross members", "jumlah batang melintang"),
  },
  topics: [
    {
      title: t("Load and Bending Moment", "Beban dan Momen Lentur"),
      given: t(
        "The frame carries {frame_load} on cross members of {beam_section}, in {frame_material}, which span {beam_length}.",
        "Rangka memikul {frame_load} pada batang melintang {beam_section} dari bahan {frame_material} dengan bentang {beam_length}.",
      ),
      purpose: t(
        "Each member takes its share of the load, raised for shock, and its own weight",
        "Setiap batang menerima bagian bebannya, yang diperbesar untuk kejutan, ditambah beratnya sendiri",
      ),
      rows: "beam_load beam_moment",
    },
    {
      title: t("Bending Stress", "Tegangan Lentur"),
      purpose: t(
        "The stress in the outermost fibre is compared with the allowable stress",
        "Tegangan pada serat terluar dibandingkan dengan tegangan izin",
      ),
      rows: "beam_stress frame_allowed",
      symbols: {
        k: SHARE_OF_YIELD,
        W: t("section modulus that counts", "momen tahanan yang diperhitungkan"),
        W_x: t(
          "listed section modulus; an angle also bends sideways, so only part of it counts",
          "momen tahanan tabel; profil siku juga melentur ke samping, sehingga hanya sebagian diperhitungkan",
        ),
      },
      checks: { beam_stress: t("the member is % in bending", "batang % terhadap lentur") },
    },
    {
      title: t("Deflection", "Lendutan"),
      purpose: t(
        "The member must also be stiff enough to keep what it carries in line",
        "Batang juga harus cukup kaku agar komponen di atasnya tetap sejajar",
      ),
      rows: "beam_sag",
      so: t(
        "The deflection allowed is 1/{span_over_sag} of the span.",
        "Lendutan yang diizinkan adalah 1/{span_over_sag} bentang.",
      ),
      symbols: {
        E: MODULUS,
        I: t("second moment of area", "momen inersia penampang"),
        I_u: t("second moment about the strong principal axis", "momen inersia terhadap sumbu utama kuat"),
        I_v: t("second moment about the weak principal axis", "momen inersia terhadap sumbu utama lemah"),
      },
      checks: { beam_sag: t("the member's deflection is %", "lendutan batang %") },
    },
  ],
};

export const LEG_STORY: Story = {
  title: t("Legs", "Perencanaan Kaki"),
  words: {
    leg_load: t("load on a leg", "beban pada satu kaki"),
    buckling_load: t("buckling load", "beban tekuk kritis"),
  },
  topics: [
    {
      title: t("Buckling", "Tekuk"),
      given: t(
        "The frame stands on {legs} legs of {leg_section}, {leg_length} long. On an uneven floor only half of them bear, so that one carries {leg_load}. The safety factor is {leg_safety}.",
        "Rangka berdiri pada {legs} kaki {leg_section} sepanjang {leg_length}. Pada lantai tidak rata hanya separuhnya yang menumpu, sehingga satu kaki memikul {leg_load}. Faktor keamanannya {leg_safety}.",
      ),
      purpose: t(
        "The load at which a leg buckles depends on its slenderness",
        "Beban yang menekuk kaki bergantung pada kelangsingannya",
      ),
      rows: "buckling_load",
      so: t(
        "A leg may carry {buckling_load} divided by {leg_safety}.",
        "Beban izin satu kaki adalah {buckling_load} dibagi {leg_safety}.",
      ),
      symbols: {
        E: MODULUS,
        A: t("area of the section", "luas penampang"),
        r: t("least radius of gyration", "jari-jari girasi terkecil"),
        λ: t("slenderness", "kelangsingan"),
        λ_c: t("slenderness above which Euler's formula holds", "kelangsingan batas berlakunya rumus Euler"),
      },
      checks: {
        slenderness: t("the slenderness is %", "kelangsingan kaki %"),
        buckling: t("the leg is % against buckling", "kaki % terhadap tekuk"),
      },
    },
  ],
};

export const BOLTS_STORY: Story = {
  title: t("Bolts", "Perencanaan Baut"),
  topics: [
    {
      title: t("Stress in a Bolt", "Tegangan pada Baut"),
      given: t(
        "The part is held by {bolts} bolts {bolt} of class {bolt_class}, against {bolt_pull} that lifts it and {bolt_slide} that slides it. With shock, and only half of them bearing, one bolt takes {bolt_share} of each force.",
        "Komponen diikat {bolts} baut {bolt} kelas {bolt_class} terhadap gaya angkat {bolt_pull} dan gaya geser {bolt_slide}. Dengan kejutan dan hanya separuh baut yang memikul, satu baut menerima {bolt_share} kali setiap gaya itu.",
      ),
      purpose: t("Tension and shear are combined after von Mises", "Tarik dan geser digabung menurut von Mises"),
      rows: "bolt_stress bolt_allowed",
      symbols: {
        k: SHARE_OF_YIELD,
        F_t: t("tension in one bolt", "gaya tarik pada satu baut"),
        F_s: t("shear in one bolt", "gaya geser pada satu baut"),
        A_s: t("stress area of the thread", "luas tegangan ulir"),
      },
      checks: { bolt_stress: t("the bolts are % against tension and shear", "baut % terhadap tarik dan geser") },
    },
  ],
};

export const WELDS_STORY: Story = {
  title: t("Welds", "Perencanaan Sambungan Las"),
  words: {
    weld_leg: t("leg of the fillet", "kaki las sudut"),
    weld_shear: t("shear force at the end", "gaya geser pada ujung batang"),
  },
  topics: [
    {
      title: t("Loads on the Joint", "Beban pada Sambungan"),
      given: t(
        "Each end of a member has two upright fillets, {weld_depth} long with a leg of {weld_leg}, made with {electrode}.",
        "Setiap ujung batang dilas dengan dua las sudut tegak sepanjang {weld_depth} berkaki {weld_leg}, memakai elektroda {electrode}.",
      ),
      purpose: t("The joint carries a moment and a shear force", "Sambungan itu memikul momen dan gaya geser"),
      rows: "weld_moment weld_shear",
    },
    {
      title: t("Stress in the Welds", "Tegangan pada Las"),
      purpose: t(
        "The welds are taken as lines, and the force on a unit of their length is borne by the throat",
        "Las dianggap sebagai garis, dan gaya per satuan panjangnya dipikul oleh leher las",
      ),
      rows: "weld_stress weld_allowed",
      symbols: {
        f_s: t("force on a unit length, in the joint's plane", "gaya per satuan panjang pada bidang sambungan"),
        f_n: t("force on a unit length, across that plane", "gaya per satuan panjang tegak lurus bidang itu"),
        f: t("their resultant", "resultan keduanya"),
        T: t("moment in the joint's plane", "momen puntir pada sambungan"),
        N: t("pull across the joint", "gaya normal pada sambungan"),
        x: t("horizontal distance of the farthest point", "jarak mendatar titik las terjauh"),
        y: t("vertical distance of the farthest point", "jarak tegak titik las terjauh"),
        l: t("whole length of weld", "panjang las seluruhnya"),
        J: t("polar moment of the weld lines", "momen inersia polar garis las"),
        I_x: t("second moment of the weld lines", "momen inersia garis las"),
        S_e: t("tensile strength of the electrode", "kekuatan tarik elektroda"),
      },
      checks: { weld_stress: t("the welds are % against that stress", "las % terhadap tegangan tersebut") },
    },
  ],
};
