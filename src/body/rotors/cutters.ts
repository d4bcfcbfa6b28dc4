// Rotors that cut: discs with knives, knife drums and the shredder's cutters.
import { t } from "../../language";
import { bent, made, plate, STAINLESS, type Draft, type Owner } from "../draft";
import { about, circle, hexagon, Point, polar, rectangle, sector, times, type Loop, type Range } from "../outline";
import { along, block, moved, rolled, upward, widthOf, type Place } from "../solids";
import { casing, casingOf, chute } from "./casings";
import {
  around,
  bossOf,
  disc,
  DISC,
  HARD_STEEL,
  hub,
  hubLength,
  hubsUnder,
  KNIFE,
  ROTOR,
  rotorPart,
  shell,
  spaced,
  type Kit,
  type Rotor,
} from "./kit";

const SEAT = t("Knife seat", "Dudukan pisau");
/** So long a chute keeps an arm from the knives. */
const CHUTE = 850;

const boltsAlong = (count: number, [from, to]: Range): number[] =>
  times(count, (i) => Math.round(from + ((i + 0.5) * (to - from)) / count));

/** A knife that lies along a radius, on a disc's face. */
function flatKnife({ size }: Kit, width: number) {
  const [radius, length] = [size("knife_radius"), size("knife_length")];
  const span = about(Math.min(radius, size("rotor_diameter") / 2 - length / 2), length);
  const holes = boltsAlong(size("knife_bolts"), span).map((x) => circle(size("knife_bolt") + 1, [x, -width / 6]));
  return {
    span,
    holes,
    at: (place: Place, over: Range) =>
      plate(KNIVES, KNIFE, along(place, over, rectangle(span, about(0, width)), ...holes)),
  };
}

const EDGE = t(
  "Drill first, then harden and temper. Grind the long edge that is furthest from the holes to 30°.",
  "Bor dahulu, lalu keraskan dan temper. Asah sisi panjang yang terjauh dari lubang dengan sudut 30°.",
);
const KNIVES = { ...rotorPart("knife", HARD_STEEL), note: EDGE };

export function chopper(kit: Kit): Rotor {
  const { size, place } = kit;
  const [diameter, thick, blade, owner] = [
    size("rotor_diameter"),
    size("disc_thickness"),
    size("knife_thickness"),
    rotorPart("disc"),
  ];
  const [knife, over] = [flatKnife(kit, 60), about(0, hubLength(kit))];
  const edge = -Math.max(thick / 2 + Math.max(size("piece_size"), blade + 6), widthOf(over) / 2 - 6);
  const [throat, centre, face] = [
    [size("throat_width"), size("throat_height")] as const,
    size("load_radius"),
    edge - 10.5,
  ];
  // The throat lies along a radius. It is level with the shaft, unless a flywheel is in its chute's way.
  const isOnTop = !!kit.maybe("flywheels");
  const [mouth, feed]: [Range, Point] = isOnTop
    ? [
        [throat[1], throat[0]],
        [0, centre],
      ]
    : [throat, [centre, 0]];
  const [cover, inner] = [casingOf(), Math.max(knife.span[0], bossOf(kit) / 2 + 2)];
  const drafts = [
    hub(kit, owner, over),
    disc(kit, owner, about(0, thick), diameter),
    ...around(kit, size("knives"), (at) => [
      plate(
        owner,
        SEAT,
        along(
          at,
          [edge + blade, -thick / 2],
          rectangle([inner, knife.span[1] - 2], [-28, 8]),
          ...knife.holes.slice(inner > knife.span[0] + 8 ? 1 : 0),
        ),
      ),
      knife.at(at, [edge, edge + blade]),
      plate(
        owner,
        t("Paddle", "Sudu pelempar"),
        block(at, [Math.round(0.25 * diameter), diameter / 2 - 1], about(0, 4), [thick / 2, thick / 2 + 40]),
      ),
    ]),
    // The throat is as wide as a knife is long, so it lies along a radius.
    plate(
      rotorPart("fixed-bar", HARD_STEEL),
      t("Fixed bar", "Pisau tetap"),
      block(rolled(place, isOnTop ? 0 : -90), [throat[1] / 2, throat[1] / 2 + 25], about(centre, throat[0]), [
        face,
        edge - 0.5,
      ]),
    ),
    ...casing(kit, {
      owner: cover,
      radius:
        Math.ceil(Math.hypot(Math.max(diameter / 2, centre + throat[0] / 2), Math.max(30, throat[1] / 2 + 25))) + 4,
      over: [face, Math.max(over[1], thick / 2 + 40) + 6],
      front: [circle(kit.shaft + 4), rectangle(about(feed[0], mouth[0]), about(feed[1], mouth[1]))],
    }),
    ...chute(moved(place, ...feed, face - 3), cover, mouth, CHUTE),
  ];
  return { drafts, hubs: [over] };
}

export function slicer(kit: Kit): Rotor {
  const { size, place } = kit;
  const [diameter, feed, centre, blade] = [
    size("rotor_diameter"),
    size("feed_diameter"),
    size("load_radius"),
    size("knife_thickness"),
  ];
  const [knife, knives, owner] = [flatKnife(kit, 30), size("knives"), rotorPart("disc", STAINLESS)];
  const over: Range = [-3, Math.min(hubLength(kit) - 3, kit.reach - 14)];
  const slots = times(knives, (i): Loop =>
    rectangle(about(centre, feed + 10), [15, 30]).map(([x, y]) =>
      polar(Math.hypot(x, y), Math.atan2(y, x) + (2 * Math.PI * i) / knives),
    ),
  );
  const face = -3 - Math.max(blade, size("piece_size")) - 1;
  const throats = times(size("throats"), (i) => polar(centre, Math.PI / 2 + (2 * Math.PI * i) / size("throats")));
  const drafts = [
    hub(kit, owner, over),
    plate(owner, DISC, along(place, about(0, 6), circle(diameter), circle(bossOf(kit)), ...slots)),
    ...around(kit, knives, (at) => knife.at(at, [-3 - blade, -3])),
    ...casing(kit, {
      owner: casingOf(STAINLESS),
      radius: diameter / 2 + 12,
      wall: 2,
      over: [face, over[1] + 4],
      front: throats.map((at) => circle(feed + 4, at)),
    }),
    ...throats.map(([x, y]) =>
      shell(
        rotorPart("throat", STAINLESS),
        t("Throat", "Saluran masuk"),
        moved(place, x, y, 0),
        [face - 202, face - 2],
        feed + 4,
        2,
      ),
    ),
  ];
  return { drafts, hubs: [over] };
}

interface Drum {
  readonly owner: Owner;
  readonly knife: Owner;
  readonly radius: number;
  readonly length: number;
  readonly knives: number;
  readonly blade: number;
  readonly bolts: readonly [count: number, size: number];
}

/** Knives on seats across three discs. */
function knifeDrum(kit: Kit, { owner, knife, radius, length, knives, blade, bolts }: Drum): Rotor {
  const discs = spaced(3, length, Math.min(20, length / 6));
  const [hubs, over] = [hubsUnder(kit, discs, length), about(0, length)];
  const tip = Math.floor(Math.sqrt(radius ** 2 - blade ** 2));
  const root = Math.max(bossOf(kit) / 2 + 5, tip - 60, (1.1 * (12 + blade)) / Math.tan(Math.PI / Math.max(3, knives)));
  const holes = boltsAlong(bolts[0], over).map((z) => circle(bolts[1] + 1, [z, Math.round(root + 0.4 * (tip - root))]));
  return {
    hubs,
    drafts: [
      ...hubs.map((each) => hub(kit, owner, each)),
      ...discs.map((each) => disc(kit, owner, each, 2 * root)),
      ...around(
        kit,
        knives,
        (at) => [
          plate(
            owner,
            SEAT,
            upward(at, [-12, 0], rectangle(over, [root, Math.round(root + 0.8 * (tip - root))]), ...holes),
          ),
          plate(knife, KNIFE, upward(at, [0, blade], rectangle(over, [root, tip]), ...holes)),
        ],
        20,
      ),
    ],
  };
}

/** A punched plate over a casing's outlet. */
export const screen = ({ place }: Kit, radius: number, over: Range): Draft =>
  bent(
    rotorPart("screen"),
    t("Screen", "Saringan"),
    2,
    along(place, over, sector([radius - 2, radius], about(-Math.PI / 2, 2))),
  );

function fedFromAbove(
  kit: Kit,
  rotor: Rotor,
  radius: number,
  length: number,
  fixed: Owner,
  count: number,
  screened: boolean,
): Rotor {
  const [over, inside] = [about(0, length + 6), radius + 30];
  const knives = times(count, (i) =>
    plate(
      fixed,
      t("Fixed knife", "Pisau tetap"),
      block(rolled(kit.place, 180 * i), [radius + 0.3, inside - 0.3], about(0, 10), over),
    ),
  );
  const cover = casing(kit, { owner: casingOf(), radius: inside, over, inlet: [1.4 * radius, 400] });
  return { ...rotor, drafts: [...rotor.drafts, ...knives, ...cover, ...(screened ? [screen(kit, inside, over)] : [])] };
}

export function crusher(kit: Kit): Rotor {
  const { size } = kit;
  const [radius, length] = [size("rotor_diameter") / 2, size("rotor_length")];
  const drum = {
    radius,
    length,
    knives: size("knives"),
    blade: size("knife_thickness"),
    bolts: [size("knife_bolts"), size("knife_bolt")] as const,
  };
  return fedFromAbove(
    kit,
    knifeDrum(kit, { ...drum, owner: rotorPart("rotor"), knife: KNIVES }),
    radius,
    length,
    rotorPart("fixed-knife", HARD_STEEL),
    2,
    true,
  );
}

export const NOT_SIZED = t(
  "The sheet does not size this part. It is drawn in usual proportions.",
  "Lembar tidak menghitung komponen ini. Bentuknya digambar dengan proporsi yang lazim.",
);

export function blades(kit: Kit): Rotor {
  const [radius, length] = [kit.size("load_radius"), Math.max(40, 10 * Math.floor((widthOf(kit.room) - 100) / 10))];
  const owner = { ...ROTOR, note: NOT_SIZED };
  const drum = {
    owner,
    knife: { ...rotorPart("blade", HARD_STEEL), note: NOT_SIZED },
    radius,
    length,
    knives: kit.size("blades"),
    blade: 6,
    bolts: [3, 8] as const,
  };
  return fedFromAbove(
    kit,
    knifeDrum(kit, drum),
    radius,
    length,
    made("fixed-knife", "rotor", t("Fixed knife", "Pisau tetap"), HARD_STEEL, NOT_SIZED),
    1,
    false,
  );
}

export function shredder(kit: Kit): Rotor {
  const { size, place, shaft } = kit;
  const [radius, length, apart, count] = [
    size("rotor_diameter") / 2,
    size("rotor_length"),
    size("shaft_centers"),
    size("cutters"),
  ];
  const [thick, spacer] = [length / count, 2 * Math.floor(apart - radius - 1)];
  const hooked = (turn: number): Loop =>
    times(3, (i) => turn + (2 * Math.PI * i) / 3).flatMap((angle): Loop => [
      polar(radius, angle),
      [...polar(0.75 * radius, angle + 0.02), Math.tan(0.25)],
      polar(0.75 * radius, angle + 1.02),
    ]);
  const owner = rotorPart("cutter", HARD_STEEL);
  const drafts = times(count, (i) => {
    const over = about((i + 0.5) * thick - length / 2, thick);
    const [own, other] = i % 2 ? [moved(place, -apart, 0, 0), place] : [place, moved(place, -apart, 0, 0)];
    return [
      plate(owner, t("Cutter", "Pisau"), along(rolled(own, 60 * Math.floor(i / 2)), over, hooked(0), hexagon(shaft))),
      plate(owner, t("Spacer", "Penjarak"), along(other, over, circle(spacer), hexagon(shaft))),
    ];
  }).flat();
  const cover = casing(kit, {
    owner: casingOf(),
    radius: radius + 4,
    over: about(0, length + 4),
    wall: 6,
    inlet: [2 * radius, 400],
    twin: apart,
  });
  return { drafts: [...drafts, ...cover], hubs: [], middle: { shape: "hexagon" } };
}
