import { t } from "../../language";
import type { Story, Topic } from "../model/story";

export const MOTOR: Story = {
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
      rows: "inertia run_up_torque run_up_power",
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

/** A stage on its own sheet works out its design power, and by the book estimates its shafts. */
const OWN_POWER: Topic = {
  title: t("Design Power", "Daya Rencana"),
  purpose: t(
    "The drive is designed for the power that reaches it, with an allowance for the kind of service",
    "Transmisi direncanakan untuk daya yang diteruskannya, dengan koreksi terhadap kondisi kerja",
  ),
  rows: "drive_power",
};

const SHAFT_ESTIMATES: Topic = {
  title: t("Torques and Shaft Diameters", "Momen Rencana dan Diameter Poros"),
  method: "sularso",
  purpose: t(
    "Both shafts are first estimated from their torques",
    "Diameter kedua poros diperkirakan lebih dahulu dari momen puntirnya",
  ),
  rows: "shear_allowed driver_torque driven_torque driver_least_shaft driven_least_shaft",
};

const HANDED_ON: Topic = {
  title: t("Power and Torque Handed On", "Daya dan Torsi yang Diteruskan"),
  purpose: t(
    "The driven shaft's torque follows from the power that leaves this stage",
    "Torsi poros yang digerakkan dihitung dari daya yang keluar dari tingkat ini",
  ),
  rows: "power_out torque_out",
};

const DRIVEN_SPEED = t(
  "The driven shaft therefore turns at {n_driven}.",
  "Jadi, poros yang digerakkan berputar pada {n_driven}.",
);
const RATIO = t("Speed Ratio", "Perbandingan Putaran");
const BELT_COUNT = t("Number of Belts", "Jumlah Sabuk");
const BELTS_USED = t("The number of belts used is {belts}.", "Jadi, dipakai {belts} buah sabuk.");
const BELTS_CARRY = t("the belts are % for the design power", "sabuk % untuk daya rencana");

export const BELT: Story = {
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

export const CHAIN: Story = {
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

const HELIX = t("helix angle", "sudut miring gigi");

export const GEAR: Story = {
  title: t("Spur Gears", "Perencanaan Roda Gigi Lurus"),
  words: { gear_module: t("module", "modul"), face_width: t("face width", "lebar gigi") },
  topics: [
    OWN_POWER,
    {
      title: t("Ratio and Main Sizes", "Perbandingan Putaran dan Ukuran Utama"),
      given: t(
        "The gears have {driver_teeth} and {driven_teeth} teeth of module {gear_module}, and are {face_width} wide. They are of {driver_material} and {driven_material}.",
        "Dipakai roda gigi bergigi {driver_teeth} dan {driven_teeth}, dengan modul {gear_module} dan lebar {face_width}. Bahannya {driver_material} dan {driven_material}.",
      ),
      purpose: t(
        "The teeth and the module set the speed and the sizes",
        "Jumlah gigi dan modul menentukan putaran dan ukuran roda gigi",
      ),
      rows: "speed_ratio n_driven driver_gear driven_gear center",
      symbols: { β: HELIX },
      so: t(
        "The shafts therefore stand {center} apart, and the driven one turns at {n_driven}.",
        "Jadi, jarak sumbu poros {center} dan poros yang digerakkan berputar pada {n_driven}.",
      ),
    },
    {
      title: t("Forces on the Teeth", "Gaya pada Gigi"),
      purpose: t(
        "The force on the teeth follows from the power, and is raised for their impact at speed",
        "Gaya pada gigi dihitung dari daya, lalu diperbesar untuk tumbukan akibat kecepatannya",
      ),
      rows: "gear_speed pull drive_load dynamic_force",
    },
    {
      title: t("Bending of the Teeth", "Tegangan Lentur Gigi"),
      purpose: t(
        "After Lewis, a tooth is taken as a cantilever",
        "Menurut Lewis, gigi dianggap sebagai batang kantilever",
      ),
      rows: "driver_bending driven_bending",
      symbols: {
        K: t(
          "further load factor; the velocity factor is in the force already",
          "faktor beban tambahan; faktor kecepatan sudah termasuk dalam gaya",
        ),
      },
      checks: {
        driver_bending: t("the driving gear is % in bending", "roda gigi penggerak % terhadap lentur"),
        driven_bending: t("the driven gear is % in bending", "roda gigi yang digerakkan % terhadap lentur"),
      },
    },
    {
      title: t("Wear of the Flanks", "Beban Permukaan Gigi"),
      purpose: t(
        "The contact stress limits the force that the flanks may carry",
        "Tegangan kontak membatasi gaya yang boleh dipikul permukaan gigi",
      ),
      rows: "surface_load",
      checks: { gear_surface: t("the flanks are % against wear", "permukaan gigi % terhadap keausan") },
    },
    HANDED_ON,
  ],
};

export const REDUCER: Story = {
  title: t("Worm Reducer", "Pemilihan Reduser"),
  words: { reducer_torque: t("torque at the output", "torsi keluaran") },
  topics: [
    OWN_POWER,
    {
      title: t("Output Speed and Torque", "Putaran dan Torsi Keluaran"),
      given: t(
        "The reducer has a ratio of 1:{reducer_ratio}. Its type is {reducer}. At this speed it is rated for {reducer_rating} at its output.",
        "Dipakai reduser roda gigi cacing dengan perbandingan 1:{reducer_ratio}. Tipenya {reducer}. Torsi keluaran nominalnya pada putaran ini {reducer_rating}.",
      ),
      purpose: t(
        "That rating is compared with the greatest torque that reaches the output in steady running",
        "Nilai nominal reduser dibandingkan dengan torsi terbesar yang sampai ke keluarannya pada kerja tetap",
      ),
      rows: "n_driven reducer_torque",
      checks: { reducer_torque: t("the reducer is % for that torque", "reduser % untuk torsi tersebut") },
    },
    HANDED_ON,
  ],
};

export const COUPLING: Story = {
  title: t("Flexible Coupling", "Pemilihan Kopling"),
  topics: [
    {
      title: t("Torque on the Coupling", "Torsi pada Kopling"),
      purpose: t(
        "A coupling does not slip, so it must carry all that the motor can give in steady running",
        "Kopling tidak slip, sehingga harus mampu meneruskan seluruh daya motor pada kerja tetap",
      ),
      rows: "coupling_torque",
      so: t(
        "The coupling {coupling}, rated for {coupling_rating}, is chosen.",
        "Jadi, dipilih kopling {coupling} dengan torsi nominal {coupling_rating}.",
      ),
      checks: { coupling_torque: t("the coupling is % for that torque", "kopling % untuk torsi tersebut") },
    },
    HANDED_ON,
  ],
};

export const OUTPUT: Story = {
  knownBy: "output_speed",
  topics: [
    {
      title: t("Speed of the Working Shaft", "Putaran Poros Kerja"),
      so: t(
        "The drive turns the working shaft at {output_speed}, where {n_wanted} is wanted. At that speed the capacity is {driven_capacity}.",
        "Transmisi memutar poros kerja pada {output_speed}, sedangkan yang diinginkan {n_wanted}. Pada putaran itu kapasitasnya {driven_capacity}.",
      ),
      checks: { speed_error: t("the departure from the wanted speed is %", "selisih putaran tersebut %") },
    },
  ],
};
