import { t } from "../../language";
import type { Story } from "../model/story";

const CAPACITY = t("Capacity", "Kapasitas");
const ENOUGH = { capacity: t("the capacity is %", "kapasitas %") };

export const MIXER: Story = {
  title: t("Load of the Mixer", "Beban Pengaduk"),
  words: { paddle_force: t("side force on the shaft", "gaya samping pada poros") },
  topics: [
    {
      title: t("Mixing Torque", "Torsi Pengadukan"),
      given: t(
        "A batch of {batch_mass} is mixed at {load_speed}. The liquid, {fluid}, is stirred at {load_speed}.",
        "Bahan sebanyak {batch_mass} diaduk pada {load_speed}. Cairan berupa {fluid} diaduk pada {load_speed}.",
      ),
      purpose: t(
        "The torque comes from the resistance that the paddles meet",
        "Torsi timbul dari tahanan bahan terhadap gerak sudu",
      ),
      rows: "reynolds stirring_power load_torque",
      symbols: {
        N_p: t("power number", "bilangan daya"),
        K_p: t("power constant in laminar flow", "konstanta daya aliran laminar"),
        D: t("diameter of the impeller", "diameter impeler"),
      },
    },
    {
      title: t("Side Force and Power", "Gaya Samping dan Daya"),
      purpose: t(
        "The torque gives the power, and the side force should one paddle take all of it",
        "Dari torsi itu diperoleh daya, serta gaya samping bila seluruh torsi ditahan satu sudu",
      ),
      rows: "paddle_force mixing_power",
      so: t("Mixing therefore takes {mixing_power}.", "Jadi, pengadukan memerlukan daya {mixing_power}."),
    },
  ],
};

export const BLADES: Story = {
  title: t("Cutting Load", "Beban Pemotongan"),
  words: {
    cut_strength: t("shear strength of the material", "kekuatan geser bahan"),
    load_radius: t("cutting radius", "jari-jari pemotongan"),
    blades: t("number of blades", "jumlah pisau"),
  },
  topics: [
    {
      title: CAPACITY,
      given: t(
        "The machine is to cut {capacity_wanted} of {cut_material}.",
        "Mesin direncanakan mencacah {cut_material} sebanyak {capacity_wanted}.",
      ),
      purpose: t("Each blade cuts one piece in a turn", "Setiap pisau memotong satu kali dalam satu putaran"),
      rows: "capacity",
      symbols: { φ: t("share of the section that is solid", "bagian penampang yang padat") },
      checks: ENOUGH,
    },
    {
      title: t("Cutting Force and Torque", "Gaya dan Torsi Potong"),
      purpose: t(
        "A blade shears the material during only part of a turn, so the torque has a peak and a mean",
        "Pisau menggeser bahan hanya pada sebagian putaran, sehingga torsinya memiliki nilai puncak dan rata-rata",
      ),
      rows: "peak_force peak_torque mean_torque stroke_energy",
    },
    {
      title: t("Cutting Power", "Daya Pemotongan"),
      purpose: t(
        "The rotor both cuts the pieces and throws them",
        "Daya rotor dipakai untuk memotong dan melempar hasil cacahan",
      ),
      rows: "throwing_power cutting_power",
      so: t("The rotor therefore takes {cutting_power}.", "Jadi, rotor memerlukan daya {cutting_power}."),
    },
  ],
};

export const FLYWHEEL: Story = {
  title: t("Flywheel", "Perencanaan Roda Gila"),
  words: {
    flywheel_diameter: t("diameter of the disc", "diameter piringan"),
    flywheel_thickness: t("thickness of the disc", "tebal piringan"),
    flywheel_mass: t("mass of the disc", "massa piringan"),
    flywheel_inertia: t("moment of inertia of the disc", "momen inersia piringan"),
    flywheel_rim: t("speed of the rim", "kecepatan keliling"),
  },
  topics: [
    {
      title: t("Inertia Needed", "Inersia yang Diperlukan"),
      purpose: t(
        "The flywheel gives up the energy of a stroke without slowing beyond the band allowed",
        "Roda gila melepas energi satu langkah tanpa melambat melebihi fluktuasi yang diizinkan",
      ),
      rows: "inertia_needed",
      symbols: { ω: t("angular speed", "kecepatan sudut") },
    },
    {
      title: t("The Disc", "Ukuran Piringan"),
      given: t(
        "A disc of {flywheel_material}, {flywheel_diameter} across and {flywheel_thickness} thick, is used.",
        "Dipakai piringan {flywheel_material} berdiameter {flywheel_diameter} dan setebal {flywheel_thickness}.",
      ),
      purpose: t(
        "Its inertia and the speed of its rim follow from those sizes",
        "Inersia dan kecepatan kelilingnya dihitung dari ukuran itu",
      ),
      rows: "flywheel_mass flywheel_inertia flywheel_rim",
      symbols: { d_i: t("bore of the disc", "diameter lubang piringan") },
      checks: {
        flywheel_inertia: t("the inertia is %", "inersia roda gila %"),
        flywheel_rim: t("the disc is % against bursting", "piringan % terhadap pecah"),
      },
    },
  ],
};

export const SCREW: Story = {
  title: t("Screw Conveyor", "Perencanaan Konveyor Ulir"),
  words: {
    screw_diameter: t("diameter of the screw", "diameter ulir"),
    screw_pitch: t("pitch of the screw", "kisar ulir"),
    screw_speed: t("speed of the screw", "putaran ulir"),
    screw_shaft: t("diameter of the screw's shaft", "diameter poros ulir"),
    net_capacity: t("net capacity", "kapasitas bersih"),
    weight_along: t("weight along the shaft", "berat searah poros"),
  },
  topics: [
    {
      title: CAPACITY,
      given: t(
        "The screw is to carry {capacity_wanted} of {bulk_material} over {screw_length}.",
        "Konveyor direncanakan memindahkan {bulk_material} sebanyak {capacity_wanted} sejauh {screw_length}.",
      ),
      purpose: t(
        "In each turn it moves the material on by one pitch",
        "Dalam satu putaran, bahan berpindah sejauh satu kisar",
      ),
      rows: "capacity net_capacity",
      checks: ENOUGH,
    },
    {
      title: t("Power and Torque", "Daya dan Torsi"),
      purpose: t(
        "Power is needed to slide the material, to lift it and to turn the empty screw",
        "Daya diperlukan untuk menggeser bahan, mengangkatnya dan memutar ulir kosong",
      ),
      rows: "screw_power screw_torque",
      so: t("The screw therefore takes {screw_power}.", "Jadi, ulir memerlukan daya {screw_power}."),
    },
    {
      title: t("Loads on the Screw", "Beban pada Ulir"),
      purpose: t(
        "The material in the trough weighs on the screw and pushes it along its axis",
        "Bahan di dalam palung membebani ulir dan mendorongnya searah sumbu",
      ),
      rows: "feed_speed screw_load material_weight weight_along screw_thrust",
    },
  ],
};

export const PUMP: Story = {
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
