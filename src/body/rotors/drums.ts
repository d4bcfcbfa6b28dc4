// Rotors that beat, rub, tumble or spin.
import { t } from "../../language";
import { GRAVITY } from "../../units/constants";
import { bar, bought, loose, made, MILD_STEEL, plate, shopPart, STAINLESS } from "../draft";
import { about, circle, polar, rectangle, times, type Range } from "../outline";
import { across, along, block, moved, round } from "../solids";
import { casing, casingOf } from "./casings";
import { screen } from "./cutters";
import {
  around,
  bossOf,
  disc,
  DISC,
  hub,
  hubLength,
  hubsUnder,
  rotorPart,
  shell,
  spaced,
  type Kit,
  type Rotor,
} from "./kit";

export function plainRotor(kit: Kit): Rotor {
  const over = about(0, Math.max(20, 2 * Math.min(-kit.room[0], kit.room[1]) - 100));
  const owner = { ...shopPart("your-rotor", "rotor"), name: t("Your rotor", "Rotor milik sendiri") };
  const weight = kit.maybe("load1_vertical") ?? 0;
  return {
    drafts: [
      bought(
        owner,
        [round(kit.place, over, Math.max(2 * kit.size("load_radius"), kit.shaft + 10), kit.shaft)],
        Math.abs(weight) / GRAVITY,
      ),
    ],
    hubs: [],
  };
}

export function mill(kit: Kit): Rotor {
  const { size, place } = kit;
  const [radius, length, pin, wide, count] = [
    size("rotor_diameter") / 2,
    size("rotor_length"),
    size("pin_diameter"),
    size("disc_diameter"),
    size("discs"),
  ];
  const [pins, eye, owner] = [4, radius - 80, rotorPart("disc")];
  const discs = spaced(count, length, 5);
  const [hubs, over, each] = [hubsUnder(kit, discs, length), about(0, length + 10), Math.ceil(size("hammers") / pins)];
  const holes = times(pins, (i) => circle(pin, polar(eye, (i * Math.PI) / 2)));
  const bay = (length - 5) / (count - 1);
  const perBay = Math.ceil(each / (count - 1));
  const hammerAt = (n: number, pair: number) =>
    -length / 2 + 5 + (n % (count - 1)) * bay + ((Math.floor(n / (count - 1)) + (pair + 1) / 3) / perBay) * (bay - 5);
  const inside = Math.ceil(Math.hypot(radius, 20)) + 12;
  const drafts = [
    ...hubs.map((z) => hub(kit, owner, z)),
    ...discs.map((z) => plate(owner, DISC, along(place, z, circle(wide), circle(bossOf(kit)), ...holes))),
    ...around(kit, pins, (at, i) => [
      bar(rotorPart("pin", "S45C"), t("Pin", "Pena"), round(moved(at, eye, 0, 0), about(0, length), pin)),
      ...times(each, (n) =>
        plate(
          rotorPart("hammer", "S45C"),
          t("Hammer", "Pemukul"),
          along(at, about(hammerAt(n, i % 2), 5), rectangle([eye - 20, radius], about(0, 40)), circle(pin, [eye, 0])),
        ),
      ),
    ]),
    ...casing(kit, { owner: casingOf(), radius: inside, over, inlet: [0.4 * radius, 400] }),
    screen(kit, inside, over),
  ];
  return { drafts, hubs };
}

export function grater(kit: Kit): Rotor {
  const [diameter, length, owner] = [
    kit.size("rotor_diameter"),
    kit.size("rotor_length"),
    rotorPart("drum", STAINLESS),
  ];
  const discs = spaced(2, length, 6);
  const hubs = hubsUnder(kit, discs, length);
  const drafts = [
    ...hubs.map((z) => hub(kit, owner, z)),
    ...discs.map((z) => disc(kit, owner, z, diameter - 8)),
    shell(owner, t("Drum", "Drum"), kit.place, about(0, length), diameter - 8, 4),
    shell(owner, t("Grating sheet", "Pelat parut"), kit.place, about(0, length), diameter, 0.8),
    ...casing(kit, {
      owner: casingOf(STAINLESS),
      radius: diameter / 2 + 1.8,
      wall: 2,
      over: about(0, length + 6),
      inlet: [0.7 * diameter, 300],
    }),
  ];
  return { drafts, hubs };
}

export function thresher(kit: Kit): Rotor {
  const { size } = kit;
  const [radius, length, peg, wide, owner] = [
    size("rotor_diameter") / 2,
    size("rotor_length"),
    size("peg_diameter"),
    size("disc_diameter"),
    rotorPart("disc"),
  ];
  const bars = 4;
  const [discs, each] = [spaced(size("discs"), length, 5), Math.ceil(size("pegs") / bars)];
  const hubs = hubsUnder(kit, discs, length);
  const drafts = [
    ...hubs.map((z) => hub(kit, owner, z)),
    ...discs.map((z) => disc(kit, owner, z, wide)),
    ...around(
      kit,
      bars,
      (at, i) => {
        const places = times(each, (n) => Math.round(-length / 2 + 15 + ((length - 30) * (n + (i % 4) / 4)) / each));
        return [
          plate(
            rotorPart("bar"),
            t("Bar", "Bilah"),
            across(
              at,
              [wide / 2, wide / 2 + 10],
              rectangle(about(0, 40), about(0, length)),
              ...places.map((z) => circle(peg, [0, z])),
            ),
          ),
          ...places.map((z) => bought(shopPart("peg", "rotor"), [across(at, [wide / 2, radius], circle(peg, [0, z]))])),
        ];
      },
      45,
    ),
    ...casing(kit, {
      owner: casingOf(),
      radius: radius + 20,
      wall: 2,
      over: about(0, length + 20),
      inlet: [radius, 250],
    }),
  ];
  return { drafts, hubs };
}

function spokedDrum(kit: Kit, material: string, wall: number): Rotor {
  const [diameter, length, depth] = [kit.size("rotor_diameter"), kit.size("rotor_length"), kit.size("spoke_depth")];
  const [spokes, owner] = [spaced(2, length - 10, 5), rotorPart("spoke", material)];
  const hubs = hubsUnder(kit, spokes, length);
  const tip = Math.sqrt((diameter / 2) ** 2 - (depth / 2) ** 2);
  const drafts = [
    ...hubs.map((z) => hub(kit, owner, z)),
    ...spokes.flatMap((z) =>
      around(
        kit,
        4,
        (at) => plate(owner, t("Spoke", "Jari-jari"), along(at, z, rectangle([bossOf(kit) / 2, tip], about(0, depth)))),
        45,
      ),
    ),
    shell(
      { ...rotorPart("drum", material), role: "cover" },
      t("Drum", "Drum"),
      kit.place,
      about(0, length),
      diameter,
      wall,
    ),
  ];
  return { drafts, hubs };
}

/** A mesh is drawn as a thin sheet. */
export const sieve = (kit: Kit): Rotor => spokedDrum(kit, MILD_STEEL, 1);

export function roaster(kit: Kit): Rotor {
  const [radius, length] = [kit.size("rotor_diameter") / 2, kit.size("rotor_length")];
  const { drafts, hubs } = spokedDrum(kit, STAINLESS, 2);
  const owner = { ...rotorPart("drum", STAINLESS), role: "cover" } as const;
  const lifters = around(kit, 4, (at) =>
    plate(
      owner,
      t("Lifter", "Sirip pengangkat"),
      block(at, [Math.round(0.8 * radius), radius], about(0, 2), about(0, length)),
    ),
  );
  const lips = [
    [-length / 2 - 2, -length / 2],
    [length / 2, length / 2 + 2],
  ] satisfies Range[];
  const ends = lips.map((z, i) =>
    plate(
      owner,
      t("End ring", "Cincin ujung"),
      round(kit.place, z, 2 * radius + 4, i ? bossOf(kit) : Math.round(1.1 * radius)),
    ),
  );
  const burner = loose(
    bought(
      shopPart("burner", "driver"),
      [block(kit.place, about(0, 80), [-radius - 110, -radius - 60], about(0, 0.8 * length))],
      2,
    ),
  );
  return { drafts: [...drafts, ...lifters, ...ends, burner], hubs };
}

/** Its bearings lie toward +z, which is down. */
export function spinner(kit: Kit): Rotor {
  const { size, place, reach } = kit;
  const [diameter, height, wall, floor] = [
    size("rotor_diameter"),
    size("rotor_length"),
    size("wall_thickness"),
    size("floor_thickness"),
  ];
  const bottom = Math.min(height / 2, reach - 14 - floor);
  const over: Range = [bottom + floor - hubLength(kit), bottom + floor];
  const [owner, tub] = [
    rotorPart("basket", STAINLESS),
    made("casing", "cover", t("Tub with its lid", "Tabung luar dengan tutupnya"), STAINLESS),
  ];
  const top = bottom - height - 25;
  const drafts = [
    hub(kit, owner, over),
    disc(kit, owner, [bottom, bottom + floor], diameter + 2 * wall),
    shell(owner, t("Punched wall", "Dinding berlubang"), place, [bottom - height, bottom], diameter, wall),
    loose(
      plate(
        tub,
        t("Floor", "Dasar"),
        along(
          place,
          [over[1] + 8, over[1] + 10],
          circle(diameter + 84),
          circle(kit.shaft + 6),
          circle(25, [0, diameter / 2 + 20]),
        ),
      ),
    ),
    shell(tub, t("Wall", "Dinding"), place, [top, over[1] + 8], diameter + 80, 2),
    plate(tub, t("Lid", "Tutup"), round(place, [top - 2, top], diameter + 84)),
  ];
  return { drafts, hubs: [over] };
}
