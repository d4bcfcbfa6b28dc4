import { same, t } from "../../../language";
import { CHAINS } from "../../../tables/data/chains";
import { CHOSEN, discWeight, WHOLE } from "../../model/common-rows";
import { ifGiven, isGiven, orNone } from "../../model/formulas";
import { advice, check, holds, input, lookup, pick, result, type Row } from "../../model/rows";
import {
  aimOf,
  drivenSpeed,
  effectivePull,
  handOn,
  intake,
  trialCenter,
  wheelFits,
  WRAP_CHECK,
  type Feed,
} from "../shared-rows";
import { defineStage } from "../stage-type";
import { CHAIN_STORY } from "./story";
import { chainBySularso } from "./sularso";

export interface ChainDesign {
  readonly trialCenter: number;
  readonly chain: string;
  readonly teeth: readonly [driver: number, driven: number];
  readonly links: number;
}

const FEWER_TEETH = "MIN(driver_teeth, driven_teeth)";
const MORE_TEETH = "MAX(driver_teeth, driven_teeth)";
const SMALL_SPEED = "MAX(n_motor, n_driven)";
const TEETH = { ...WHOLE, ...CHOSEN, min: 5, max: 1000 };
const STRONGER = t(
  "Use a larger chain, more strands or more teeth",
  "Pakai rantai lebih besar, atau tambah rangkaian atau gigi",
);
const LOWER_RATIO = t(
  "Lower the ratio, and add a stage if need be",
  "Turunkan perbandingan, dan tambah satu tingkat bila perlu",
);
const MORE_LINKS = t("Add links", "Tambah mata rantai");
const FEWER_LINKS = t("Take out links", "Kurangi mata rantai");

function parts(feed: Feed, design: ChainDesign): Row[] {
  const selected = (column: number) =>
    `INDEX(CHAIN_SELECT(drive_power, n_motor, ${aimOf(feed)}, trial_center), 2, ${column})`;
  const ratio = `${MORE_TEETH}/${FEWER_TEETH}`;
  return [
    trialCenter(design.trialCenter),
    pick(
      "chain",
      t("Chain chosen", "Rantai yang dipilih"),
      CHAINS.rows.map((row) => same(row.chain)),
      design.chain,
      { ...CHOSEN, open: true, suggestion: selected(1) },
    ),
    input("strands", t("Strands chosen", "Jumlah rangkaian yang dipilih"), "m", "number", 1, {
      ...WHOLE,
      ...CHOSEN,
      max: 12,
      suggestion: selected(2),
    }),
    input(
      "driver_teeth",
      t("Teeth on the driving sprocket", "Jumlah gigi sproket penggerak"),
      "z_1",
      "number",
      design.teeth[0],
      { ...TEETH, suggestion: selected(3) },
    ),
    input(
      "driven_teeth",
      t("Teeth on the driven sprocket", "Jumlah gigi sproket yang digerakkan"),
      "z_2",
      "number",
      design.teeth[1],
      {
        ...TEETH,
        suggestion: `SPROCKET_TEETH(driver_teeth, n_motor, ${aimOf(feed)})`,
      },
    ),
    ...drivenSpeed(feed, "driven_teeth/driver_teeth"),
    check(
      "teeth",
      t("Sprocket teeth", "Jumlah gigi sproket"),
      "number",
      `${FEWER_TEETH} ≥ teeth_min`,
      t("Give the small sprocket more teeth", "Tambah gigi sproket kecil"),
      WHOLE,
    ),
    check(
      "teeth_many",
      t("Teeth on the large sprocket", "Jumlah gigi sproket besar"),
      "number",
      `${MORE_TEETH} ≤ teeth_max`,
      t("Use fewer teeth on both, or a lower ratio", "Kurangi gigi keduanya, atau turunkan perbandingan"),
      WHOLE,
    ),
    check("ratio", t("Speed ratio", "Perbandingan putaran"), "number", `${ratio} ≤ chain_ratio_max`, LOWER_RATIO),
    advice(
      "usual_ratio",
      t("Usual speed ratio", "Perbandingan putaran yang lazim"),
      "number",
      `${ratio} ≤ chain_ratio_usual`,
      LOWER_RATIO,
    ),
  ];
}

const SPROCKETS = [
  { end: "driver", n: 1, words: t("Driving sprocket", "Sproket penggerak") },
  { end: "driven", n: 2, words: t("Driven sprocket", "Sproket yang digerakkan") },
].flatMap(({ end, n, words: { en, id } }) => [
  result(
    `${end}_sprocket`,
    t(`${en}, pitch diameter`, `${id}, diameter jarak bagi`),
    `D_${n}`,
    "length",
    `SPROCKET_DIAMETER(chain_pitch, ${end}_teeth)`,
  ),
  result(
    `${end}_sprocket_outer`,
    t(`${en}, outside diameter`, `${id}, diameter luar`),
    `D_k${n}`,
    "length",
    `SPROCKET_OUTER_DIAMETER(chain_pitch, ${end}_teeth)`,
  ),
]);

const TOUCHING = "(driver_sprocket_outer+driven_sprocket_outer)/2";
const FITTED = { when: isGiven("center") };

const geometry = (design: ChainDesign): Row[] => [
  result("chain_pitch", t("Chain pitch", "Jarak bagi rantai"), "p", "length", 'CHAIN_PROPERTY(chain, "pitch")'),
  result("chain_roller", t("Roller diameter", "Diameter rol"), "d_r", "length", 'CHAIN_PROPERTY(chain, "roller")'),
  ...SPROCKETS,
  result(
    "sprocket_width",
    t("Width over the chain, about", "Lebar rantai seluruhnya, kira-kira"),
    "B",
    "length",
    "(0.3+1.2*strands)*chain_pitch",
  ),
  result(
    "links_needed",
    t("Links at the trial centre", "Mata rantai pada jarak rencana"),
    "N_0",
    "number",
    [[`trial_center>${TOUCHING}+0.001`, "CHAIN_LINKS(chain_pitch, driver_teeth, driven_teeth, trial_center)"]],
    WHOLE,
  ),
  input("links", t("Links chosen", "Jumlah mata rantai yang dipilih"), "N", "number", design.links, {
    ...WHOLE,
    ...CHOSEN,
    max: 100_000,
    suggestion: "links_needed",
  }),
  advice(
    "even_links",
    t("Offset links needed", "Mata rantai ofset yang diperlukan"),
    "number",
    "MOD(links, 2) ≤ 0",
    t("Use an even number of links", "Pakai jumlah mata rantai genap"),
    WHOLE,
  ),
  result("center", t("Centre distance", "Jarak sumbu poros"), "C", "length", [
    [
      "links*chain_pitch*driver_teeth*driven_teeth>0",
      orNone("CHAIN_CENTER(chain_pitch, driver_teeth, driven_teeth, links)"),
    ],
  ]),
  holds(
    "goes_round",
    t("Chain goes round the sprockets", "Rantai melingkari kedua sproket"),
    isGiven("center"),
    MORE_LINKS,
  ),
  check(
    "center_far",
    t("Longest free span", "Bentang bebas terpanjang"),
    "length",
    "center ≤ pitches_max*chain_pitch",
    FEWER_LINKS,
    FITTED,
  ),
  advice(
    "center_short",
    t("Usual least centre distance", "Jarak sumbu lazim terpendek"),
    "length",
    "center ≥ pitches_usual_min*chain_pitch",
    MORE_LINKS,
    FITTED,
  ),
  advice(
    "center_long",
    t("Usual greatest centre distance", "Jarak sumbu lazim terpanjang"),
    "length",
    "center ≤ pitches_usual_max*chain_pitch",
    FEWER_LINKS,
    FITTED,
  ),
  result("wrap", t("Wrap angle", "Sudut kontak"), "θ", "angle", [
    [isGiven("center"), "180-2*DEGREES(ASIN(ABS(driven_sprocket-driver_sprocket)/(2*center)))"],
  ]),
  WRAP_CHECK,
];

const strength = ({ machine }: Feed): Row[] => [
  result(
    "chain_speed",
    t("Chain speed", "Kecepatan rantai"),
    "v",
    "velocity",
    "CHAIN_SPEED(chain_pitch, driver_teeth, n_motor)",
  ),
  check(
    "chain_speed",
    t("Chain speed limit", "Batas kecepatan rantai"),
    "velocity",
    "chain_speed ≤ chain_speed_max",
    t(
      "Use a smaller pitch or fewer teeth, or a belt",
      "Pakai jarak bagi lebih kecil atau kurangi gigi, atau pakai sabuk",
    ),
  ),
  lookup(
    "galling_speed",
    t("Speed above which the pins gall", "Putaran saat pena mulai macet"),
    "n_g",
    "speed",
    orNone("CHAIN_GALLING_SPEED(chain)"),
  ),
  check(
    "galling",
    t("Speed of the small sprocket", "Putaran sproket kecil"),
    "speed",
    `${SMALL_SPEED} ≤ galling_speed`,
    t(
      "Use a smaller pitch in more strands, or a belt",
      "Pakai jarak bagi lebih kecil dengan rangkaian ganda, atau pakai sabuk",
    ),
    { supply: t("Give the maker's highest speed for this chain", "Isikan putaran tertinggi rantai ini dari pabrik") },
  ),
  { ...effectivePull("chain_speed"), label: t("Chain pull", "Gaya tarik rantai") },
  result(
    "chain_safety",
    t("Safety factor against breaking", "Faktor keamanan terhadap putus"),
    "sf",
    "number",
    "CHAIN_SAFETY_FACTOR(chain, pull, strands)",
  ),
  check(
    "chain_safety",
    t("Chain safety factor", "Faktor keamanan rantai"),
    "number",
    "chain_safety ≥ chain_safety_min",
    STRONGER,
  ),
  lookup(
    "chain_rating",
    t("Rated power", "Kapasitas daya"),
    "P_r",
    "power",
    orNone(`CHAIN_RATED_POWER(chain, ${FEWER_TEETH}, ${SMALL_SPEED}, strands)`),
  ),
  check(
    "chain_rating",
    t("Chain power rating", "Kapasitas daya rantai"),
    "power",
    `${ifGiven("chain_rating", "IF(MOD(links, 2)=1, offset_factor, 1)*chain_rating")} ≥ drive_power`,
    t(
      "Use a larger chain, more strands or more teeth, and an even number of links",
      "Pakai rantai lebih besar, tambah rangkaian atau gigi, dan genapkan mata rantainya",
    ),
    { supply: t("Give the maker's rated power for this chain", "Isikan kapasitas daya rantai ini dari pabrik") },
  ),
  ...(machine
    ? [
        result(
          "jam_pull",
          t("Chain pull in a jam", "Gaya tarik rantai saat macet"),
          "F_j",
          "force",
          `1000*${machine.jam}/chain_speed`,
        ),
        check(
          "chain_jam",
          t("Chain in a jam", "Rantai saat macet"),
          "force",
          'jam_pull ≤ chain_jam_share*strands*CHAIN_PROPERTY(chain, "strength")',
          t(
            "Use a larger chain or more strands, or a smaller motor",
            "Pakai rantai lebih besar atau tambah rangkaian, atau motor lebih kecil",
          ),
        ),
      ]
    : []),
];

const sprocketItem = (end: string) => ({
  id: `${end}-sprocket`,
  count: 1,
  name: t(`Sprocket No. {chain}-{strands}, {${end}_teeth} teeth`, `Sproket No. {chain}-{strands}, {${end}_teeth} gigi`),
  sizes: t(
    `outside {${end}_sprocket_outer}[, bore {${end}_shaft}]`,
    `diameter luar {${end}_sprocket_outer}[, lubang {${end}_shaft}]`,
  ),
});

/** The plates are about half as thick as the chain is wide. */
const wheel = (diameter: string) => ({
  title: t("Sprocket", "Sproket"),
  pitch: diameter,
  outer: `${diameter}_outer`,
  pull: "pull",
  width: "sprocket_width",
  weight: `0.5*${discWeight(diameter, "sprocket_width")}`,
});

export const CHAIN = defineStage({
  kind: "chain",
  words: t("chain", "rantai"),
  easyRatios: [1.5, 4],
  caption: t(
    "Chain {chain}, {links} links; {driver_teeth} and {driven_teeth} teeth",
    "Rantai {chain}, {links} mata; {driver_teeth} dan {driven_teeth} gigi",
  ),
  rows: {
    chain: "chain",
    strands: "strands",
    driver: "driver_teeth",
    driven: "driven_teeth",
    trialCenter: "trial_center",
    links: "links",
    linksNeeded: "links_needed",
    speed: "chain_speed",
  },
  wheels: [wheel("driver_sprocket"), wheel("driven_sprocket")],
  center: "center",
  example: { trialCenter: 450, chain: "35", teeth: [17, 51], links: 130 },
  section: (feed, design: ChainDesign) => ({
    story: CHAIN_STORY,
    sularso: chainBySularso,
    title: t("Roller chain drive", "Transmisi rantai rol"),
    parts: [
      [t("Chain; strands × links", "Rantai; rangkaian × mata rantai"), "No. {chain}; {strands} × {links}"],
      [t("Sprocket teeth; centre distance", "Gigi sproket; jarak sumbu"), "{driver_teeth} → {driven_teeth}; {center}"],
    ],
    shop: [
      sprocketItem("driver"),
      sprocketItem("driven"),
      {
        id: "chain",
        count: 1,
        name: t("Roller chain No. {chain}-{strands}", "Rantai rol No. {chain}-{strands}"),
        sizes: t("{links} links of {chain_pitch}", "{links} mata, jarak bagi {chain_pitch}"),
      },
    ],
    rows: [
      ...intake(feed),
      ...parts(feed, design),
      ...geometry(design),
      ...strength(feed),
      ...wheelFits(feed, t("sprocket", "sproket"), ["driver_sprocket-chain_roller", "driven_sprocket-chain_roller"]),
      ...handOn(feed, "chain"),
    ],
  }),
});
