// Machines that others have built or sell, to hold an estimate against. No constant of a method is fitted to this list.
import { t } from "../../../language";
import { quote } from "../../../spreadsheet/address";
import type { UnitKind } from "../../../tables/data/working-materials";
import { NONE } from "../../model/formulas";
import { holds, result, type Row } from "../../model/rows";

/** The capacity in kg/h or the batch in kg, and the power fitted in kW. Most figures are from abstracts. */
type Published = readonly [
  amount: number,
  power: number | null,
  driver: "motor" | "engine",
  material: string,
  source: string,
];

export const PUBLISHED: Readonly<Record<UnitKind, readonly Published[]>> = {
  chopper: [
    [
      55.9,
      0.186,
      "motor",
      "napier grass",
      "https://adoc.pub/performa-mesin-pencacah-rumput-gajah-dengan-daya-025-hp.html",
    ],
    [
      400,
      4.101,
      "engine",
      "rice straw",
      "https://pdfslide.net/documents/evaluasi-kinerja-mesin-pencacah-jerami-padi-.html",
    ],
    [252, 2.983, "motor", "forage", "https://ir.busitema.ac.ug/handle/20.500.12283/1549"],
    [1148, 2.6, "engine", "maize stalk", "https://koreascience.or.kr/article/CFKO199311919845723.page"],
    [
      80,
      2.0,
      "motor",
      "garden waste",
      "https://inner.su/articles/tablitsa-izmelchiteley-otkhodov-rotornye-molotkovye-valkovye-kharakteristiki",
    ],
  ],
  shredder: [
    [40, 1.491, "motor", "PET", "https://www.scribd.com/document/606235770"],
    [
      36.7,
      3,
      "motor",
      "HDPE",
      "https://github.com/ONEARMY/academy/blob/006bdbdca8cf58df658d693a0ee11229f89e810c/docs/build/shredderpro.md",
    ],
  ],
  crusher: [
    [35, 4.847, "engine", "plastic", "http://journal.upgris.ac.id/index.php/nisin/article/view/12583/0"],
    [
      350,
      15,
      "motor",
      "plastic",
      "https://inner.su/articles/tablitsa-izmelchiteley-otkhodov-rotornye-molotkovye-valkovye-kharakteristiki",
    ],
    [
      300,
      30,
      "motor",
      "PET",
      "https://inner.su/articles/tablitsa-izmelchiteley-otkhodov-rotornye-molotkovye-valkovye-kharakteristiki",
    ],
  ],
  mill: [
    [200, 3.7, "motor", "grain", "a maker's leaflet"],
    [
      30,
      5.593,
      "motor",
      "various",
      "https://github.com/supportdcbindia/varahiindustries.com/blob/14d6deec9eea0c88e69753a4e7aa633209338a06/mini-pulverizer.php",
    ],
  ],
  grater: [
    [386.2, 3.729, "engine", "cassava", "https://cigrjournal.org/index.php/Ejounral/article/view/9441"],
    [158, 0.746, "motor", "cassava", "https://www.scribd.com/doc/159790703"],
  ],
  slicer: [
    [50, 0.186, "motor", "cassava", "https://www.scribd.com/document/608637076"],
    [
      396,
      1.491,
      "motor",
      "cassava",
      "https://ejaet.com/design-construction-and-testing-of-a-motorized-tuber-chipping-machine",
    ],
    [22.8, 0.75, "motor", "cassava", "https://www.ajol.info/index.php/naj/article/view/214604"],
  ],
  thresher: [
    [450, 3.729, "engine", "paddy", "https://nature-and-farming.blogspot.com/search/label/Farm%20Implement"],
    [1000, 7.457, "engine", "paddy", "https://nature-and-farming.blogspot.com/search/label/Farm%20Implement"],
    [500, 3.729, "engine", "paddy", "https://www.scribd.com/document/409706227"],
    [74.5, 0.75, "motor", "cowpea", "https://www.scribd.com/document/693176057"],
    [350, 1.119, "motor", "maize", "https://www.scribd.com/document/599667831"],
    [360, 4.101, "engine", "maize", "https://www.scribd.com/document/679989937"],
  ],
  sieve: [
    [810, null, "motor", "sand, dry", "https://prismaticsoft.com/mitraniketan/rotary-sand-sieve/"],
    [
      600,
      null,
      "motor",
      "compost",
      "https://discovery.researcher.life/article/development-and-evaluation-of-earthworm-cum-compost-separator/79aacba95ff13319b27e1ceed611f21d",
    ],
    [236.52, null, "motor", "grain", "https://assjm.journals.ekb.eg/article_186275.html"],
  ],
  roaster: [
    [7, 0.75, "motor", "cocoa", "https://ccrjournal.com/index.php/ccrj/article/view/34"],
    [5, 0.373, "motor", "coffee, green", "https://www.scribd.com/document/482460861"],
    [7, 0.186, "motor", "flour", "https://etd.repository.ugm.ac.id/penelitian/detail/102081"],
  ],
  spinner: [
    [30, 1.491, "motor", "fried snacks", "a diploma paper on an oil spinner"],
    [4, 0.186, "motor", "chips", "https://123dok.com/document/yngo4601"],
  ],
  extruder: [
    [300, 3.729, "motor", "feed, moist", "https://www.scribd.com/document/514713856"],
    [194, 2.237, "motor", "feed, moist", "https://www.scribd.com/document/468686064"],
    [49.49, 3.46, "engine", "feed, moist", "https://garuda.kemdiktisaintek.go.id/documents/detail/4962338"],
    [39.83, 0.746, "motor", "feed, moist", "https://garuda.kemdiktisaintek.go.id/documents/detail/4962338"],
    [35, 5.5, "motor", "feed, floating", "https://www.fishfeedmanufacturing.com/floating-fish-feed-machine/"],
    [189, 37.3, "motor", "feed, floating", "https://th4.ilovetranslation.com/CzuzvDoIO8v=d"],
    [27.12, 5.5, "motor", "feed, floating", "https://www.scribd.com/document/524373217"],
    [
      288,
      0.746,
      "motor",
      "meat",
      "https://pixelation.org/why-a-1-horsepower-meat-grinder-is-probably-overkill-unless-it-isnt-9zu",
    ],
  ],
  ribbon: [
    [60, 0.746, "motor", "feed meal", "https://www.scribd.com/doc/288178009"],
    [
      5,
      0.186,
      "motor",
      "feed meal",
      "https://adoc.pub/kajian-kinerja-mesin-pencampuran-pakan-ternak-menggunakan-da.html",
    ],
    [250, 5.5, "motor", "feed meal", "a maker's leaflet"],
    [1000, 15, "motor", "feed meal", "a maker's leaflet"],
  ],
};

const SHOWN = [1, 2];

/** The two that are nearest in capacity, and advice where the motor is far from theirs. `amount` is in their unit. */
export function publishedRows(kind: UnitKind, amount: string, unit: string): Row[] {
  const machines = PUBLISHED[kind];
  const nearest = (n: number, column: number) =>
    `INDEX(published, MATCH(SMALL(published_distances, ${n}), published_distances, 0), ${column})`;
  const shown = SHOWN.slice(0, machines.length);
  const powers = shown.map((n) => nearest(n, 2)).join(", ");
  return [
    {
      role: "range",
      name: "published",
      formulas: machines.map(([size, power, , , source]) => [
        quote(`${size} ${unit}; ${power ?? NONE} kW; ${source}`),
        String(power ?? 0),
      ]),
    },
    // The last term parts machines of one size.
    {
      role: "range",
      name: "published_distances",
      formulas: machines.map(([size], i) => [`ABS(LN(${amount}/${size}))+${i}/10^6`]),
    },
    ...shown.map((n) =>
      result(
        `published_${n}`,
        t(`Published machine ${n}: size; motor; source`, `Mesin terbitan ${n}: ukuran; motor; sumber`),
        "",
        "text",
        nearest(n, 1),
        { wide: true },
      ),
    ),
    ...(machines.some(([, power]) => power)
      ? [
          holds(
            "published",
            t("Motor beside those of published machines", "Motor dibandingkan dengan mesin terbitan"),
            `AND(motor_power>=MIN(${powers})/2, motor_power<=3*MAX(${powers}))`,
            t(
              "It is under half, or over three times, theirs. Look at their sources, and test the load",
              "Dayanya di bawah separuh, atau di atas tiga kali, daya mesin itu. Periksa sumbernya, dan ujilah bebannya",
            ),
            // A machine of a very different size tells nothing.
            { advice: true, when: "SMALL(published_distances, 1)<=LN(3)" },
          ),
        ]
      : []),
  ];
}
