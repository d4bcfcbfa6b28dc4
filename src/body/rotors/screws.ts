// Rotors that push or stir: screws, ribbons, paddles and impellers.
import { t, type Text } from "../../language";
import { bar, bought, loose, made, plate, shopPart, STAINLESS, type Draft, type Owner } from "../draft";
import { about, circle, polar, rectangle, sector, times, type Range } from "../outline";
import { short } from "../sizes";
import { across, along, block, moved, rolled, round, upward, widthOf, type Place } from "../solids";
import { casingOf, funnel, trough } from "./casings";
import { NOT_SIZED } from "./cutters";
import { around, bossOf, hub, hubLength, ROTOR, rotorPart, type Kit, type Rotor } from "./kit";

const FLIGHT = t("Flight", "Daun ulir");

/** Each turn is cut as a split ring and pulled out to its pitch. A pitch below zero is left-handed. */
function flight(
  owner: Owner,
  name: Text,
  place: Place,
  radii: Range,
  over: Range,
  pitch: number,
  thickness: number,
): Draft[] {
  const [lead, turns] = [Math.abs(pitch), Math.ceil(widthOf(over) / Math.abs(pitch) - 0.01)];
  const [inner, outer] = radii.map((radius) => Math.hypot(2 * Math.PI * radius, lead)) as [number, number];
  const ring = short((2 * widthOf(radii) * outer) / (outer - inner));
  const blank = {
    form: "plate",
    thickness: short(thickness),
    width: ring,
    length: ring,
    cut: Math.round(inner + outer + 2 * widthOf(radii)),
    ring: short(ring - 2 * widthOf(radii)),
    bent: true,
  } as const;
  return times(turns, (i) => {
    const z: Range = [over[0] + i * lead, Math.min(over[1], over[0] + (i + 1) * lead)];
    return {
      owner,
      name,
      blank,
      solids: [
        {
          ...along(place, z, sector(radii, about(0, (2 * Math.PI * thickness) / lead))),
          twist: (360 * widthOf(z)) / pitch,
        },
      ],
    };
  });
}

/** The pipe lies between the trough's end plates, which stand this far from the bearings. */
export const END_ROOM = 14;

export function conveyor(kit: Kit): Rotor {
  const { size, place, room, maybe } = kit;
  const [radius, pipe, stub, owner] = [
    size("screw_diameter") / 2,
    size("shaft_diameter"),
    size("end_diameter"),
    rotorPart("screw"),
  ];
  const over: Range = [room[0] + END_ROOM, room[1] - END_ROOM];
  const hangers = times(maybe("hangers") ?? 0, (i) => over[0] + ((i + 1) * widthOf(over)) / (size("hangers") + 1));
  const ends = [over[0] - 20, ...hangers, over[1] + 20];
  const rise = radius + 20;
  const drafts = [
    ...ends
      .slice(1)
      .flatMap((to, i) =>
        flight(
          owner,
          FLIGHT,
          place,
          [Math.max(pipe, kit.shaft) / 2 + 0.1, radius],
          [(ends[i] ?? 0) + 30, to - 30],
          size("screw_pitch"),
          maybe("flight_thickness") ?? 3,
        ),
      ),
    ...hangers.map((z) =>
      bought(shopPart("hanger", "bearing"), [
        round(place, about(z, 30), pipe + 20, pipe),
        block(place, about(0, 8), [pipe / 2 + 10, rise], about(z, 30)),
        block(place, about(0, 2 * radius + 16), [rise, rise + 6], about(z, 30)),
      ]),
    ),
    ...trough(
      kit,
      {
        ...casingOf(),
        name: t("Trough with its hopper", "Palung dengan corongnya"),
        note: t(
          "Cut the outlet under the far end, and fit a cover.",
          "Buat lubang keluar di bawah ujung jauh, dan pasang tutup.",
        ),
      },
      {
        radius: radius + 6,
        rise,
        over,
        passage: Math.max(stub, kit.shaft === pipe && !maybe("shaft_bore") ? pipe : 0),
      },
    ),
    ...funnel(
      moved(place, 0, rise, over[0] + Math.min(radius + 30, widthOf(over) / 4)),
      casingOf(),
      [2 * radius + 12, Math.min(2 * radius, widthOf(over) / 3)],
      250,
    ),
  ];
  return { drafts, hubs: [] };
}

export function extruder(kit: Kit): Rotor {
  const { size, place, reach, shaft } = kit;
  const [diameter, length, wall, die] = [
    size("rotor_diameter"),
    size("rotor_length"),
    size("barrel_wall"),
    size("die_thickness"),
  ];
  const [screw, barrel] = [rotorPart("screw", "S45C"), { ...rotorPart("barrel"), role: "cover" } as const];
  // The screw's shank is bored for the shaft, and stands between the bearing and the barrel.
  const socket: Range = [reach - 8 - hubLength(kit), reach - 8];
  const over: Range = [socket[0] - 8 - length, socket[0] - 8];
  const [outer, hole, count] = [diameter + 1 + 2 * wall, size("piece_size"), size("die_holes")];
  const holes = times(count, (i) =>
    circle(hole, polar(((diameter - hole) / 2) * Math.sqrt((i + 0.5) / count), i * 2.39996)),
  );
  const drafts = [
    hub(kit, screw, socket),
    bar(screw, t("Core", "Inti"), round(place, [over[0], socket[0] - 1], short(0.6 * diameter))),
    plate(
      screw,
      t("Cap of the hub", "Tutup naf"),
      round(place, [socket[0] - 1, socket[0]], Math.max(bossOf(kit), shaft)),
    ),
    ...flight(screw, FLIGHT, place, [0.3 * diameter + 0.1, diameter / 2], over, 0.6 * diameter, 0.1 * diameter),
    bar(barrel, t("Barrel", "Laras"), round(place, [over[0] - 2, over[1]], outer, diameter + 1)),
    ...[over[0] + 10, over[1] - 6].map((z) =>
      loose(
        plate(
          barrel,
          t("Flange", "Flens"),
          along(place, [z, z + 6], rectangle(about(0, outer + 80), [-outer / 2 - 30, outer / 2 + 12]), circle(outer)),
        ),
      ),
    ),
    plate(
      rotorPart("die", "S45C"),
      t("Die", "Cetakan"),
      along(place, [over[0] - 2 - die, over[0] - 2], circle(outer), ...holes),
    ),
    ...funnel(
      moved(place, 0, outer / 2, over[1] - 22 - diameter / 2),
      {
        ...casingOf(),
        name: t("Hopper", "Corong"),
        note: t("Cut the barrel open under it.", "Lubangi laras di bawahnya."),
      },
      [diameter, diameter],
      220,
    ),
  ];
  return { drafts, hubs: [socket] };
}

const ARM = t("Arm", "Lengan");

export function ribbon(kit: Kit): Rotor {
  const { size, place, shaft } = kit;
  const [radius, length, width, thick, arm] = [
    size("rotor_diameter") / 2,
    size("rotor_length"),
    size("ribbon_width"),
    size("ribbon_thickness"),
    size("arm_diameter"),
  ];
  const [owner, over] = [rotorPart("ribbon", STAINLESS), about(0, length)];
  // An arm stands at every half turn, where both ribbons cross the level of the shaft.
  const arms = times(Math.floor(length / radius + 0.01) + 1, (i) =>
    Math.max(over[0] + arm / 2, Math.min(over[1] - arm / 2, over[0] + i * radius)),
  );
  const inner: Range = [Math.max(0.6 * radius - width, shaft / 2 + 5), 0.6 * radius];
  const reachTo = (z: number, turn: number, end: number) =>
    bar(owner, ARM, across(rolled(place, turn), [shaft / 2, end], circle(arm, [0, z])));
  const drafts = [
    ...flight(owner, t("Outer ribbon", "Pita luar"), place, [radius - width, radius], over, 2 * radius, thick),
    ...flight(owner, t("Inner ribbon", "Pita dalam"), rolled(place, 180), inner, over, -2 * radius, thick),
    ...arms.flatMap((z) => {
      const turn = (180 * (z - over[0])) / radius;
      return [
        reachTo(z, turn, Math.sqrt((radius - width) ** 2 - (arm / 2) ** 2)),
        reachTo(z, 180 - turn, Math.sqrt(inner[0] ** 2 - (arm / 2) ** 2)),
      ];
    }),
    ...trough(
      kit,
      { ...rotorPart("trough", STAINLESS), role: "cover" },
      {
        radius: size("trough_width") / 2,
        rise: Math.round(size("trough_depth") - size("trough_width") / 2),
        over: about(0, length + 10),
        passage: shaft,
      },
    ),
  ];
  return { drafts, hubs: [] };
}

const PADDLE = t("Paddle", "Sudu");

export function paddles(kit: Kit): Rotor {
  const { size, place, shaft, room } = kit;
  const [radius, length] = [size("load_radius"), Math.min(size("rotor_length"), 2 * Math.min(-room[0], room[1]) - 40)];
  const [owner, count, tall] = [
    { ...ROTOR, name: t("Paddles", "Sudu pengaduk"), note: NOT_SIZED },
    Math.max(2, Math.round(length / (0.6 * radius))),
    Math.round(0.3 * radius),
  ];
  const drafts = times(count, (i) => {
    const [at, z] = [rolled(place, 90 * i), ((i + 0.5) / count - 0.5) * length];
    return [
      bar(owner, ARM, across(at, [shaft / 2, radius - tall], circle(Math.round(0.6 * shaft), [0, z]))),
      plate(owner, PADDLE, block(at, [radius - tall, radius], about(0, 5), about(z, Math.floor(length / count) - 4))),
    ];
  }).flat();
  return {
    drafts: [
      ...drafts,
      ...trough(kit, made("casing", "cover", t("Trough", "Palung")), {
        radius: radius + 5,
        rise: Math.round(1.3 * radius),
        over: about(0, length + 6),
        passage: shaft,
      }),
    ],
    hubs: [],
  };
}

/** Its bearings lie toward +z, which is up. */
export function stirrer(kit: Kit): Rotor {
  const { size, place } = kit;
  const [radius, tank, depth] = [size("load_radius"), size("tank_diameter"), size("tank_depth")];
  const [owner, over] = [
    { ...ROTOR, name: t("Impeller", "Impeler"), note: NOT_SIZED, material: STAINLESS },
    about(0, hubLength(kit)),
  ];
  const floor = -Math.max(Math.min(2 * radius, depth / 3), 0.2 * radius + 20, over[1] + 10);
  const vessel = { ...shopPart("your-tank", "cover"), name: t("Your tank", "Tangki milik sendiri") };
  const drafts = [
    hub(kit, owner, over),
    ...around(kit, 4, (at) =>
      plate(
        owner,
        PADDLE,
        block(
          at,
          [bossOf(kit) / 2, Math.max(radius, bossOf(kit) / 2 + 10)],
          about(0, 3),
          about(0, Math.round(0.4 * radius)),
        ),
      ),
    ),
    bought(vessel, [
      round(place, [floor - 2, floor], tank + 4),
      round(place, [floor, Math.min(floor + depth, kit.reach - 80)], tank + 4, tank),
    ]),
  ];
  return { drafts, hubs: [over] };
}

export function pump({ place, reach, shaft }: Kit): Rotor {
  const [face, owner] = [
    Math.min(30, reach - 20),
    shopPart(
      "pump",
      "rotor",
      "",
      t("It is drawn in usual proportions: measure your own.", "Digambar dengan proporsi yang lazim: ukur pompa Anda."),
    ),
  ];
  const solids = [
    along(place, [face - 6, face], rectangle(about(0, 200), about(0, 200)), circle(shaft)),
    round(place, [-30, face - 6], 200, shaft),
    round(place, [-36, -30], 170),
    round(place, [-100, -36], 60, 44),
    round(place, [-112, -100], 120, 44),
    upward(place, [100, 150], circle(48, [(face - 36) / 2, 0]), circle(36, [(face - 36) / 2, 0])),
  ];
  return { drafts: [loose(bought(owner, solids, 10))], hubs: [] };
}
