// Each operation on a machine's pieces, with the speed and feed to start from and a formula for its time.
import type { Body, Operation } from "../../body/model";
import { t, type Text } from "../../language";
import { cutMetal, type Operation as Process } from "../../mechanics/machining";
import { CUT_METALS, CUTTING_SPEEDS, DRILL_FEEDS } from "../../tables/data/machining";
import { MM } from "../../units/constants";
import { tidy } from "../../units/format";
import { inBoth } from "../../worksheets/model/patterns";
import { shortNumber } from "../../worksheets/results/as-text";
import type { Cut } from "../materials";
import type { Machine } from "./rates";

interface Work {
  readonly machine: Machine;
  readonly what: Text;
  /** Present where a spindle turns: the diameter that cuts, the speed in m/min, and the feed in mm. Null is not known. */
  readonly cutting?: {
    readonly diameter: number;
    readonly speed: number | null;
    readonly feed: number | null;
    readonly passes: string;
  };
  /** Minutes for one. In it, FEED, SPEED and PASSES stand for the line's own cells. */
  readonly minutes: string;
  /** A formula for the kg of weld metal in one. */
  readonly metal?: string;
}

export interface Job extends Work {
  readonly piece: Text;
  readonly count: number;
  /** A piece is set up once on each machine. */
  readonly setups: number;
}

/** An end mill has two flutes, takes a light feed, and runs at 60 % of the table's speed. */
const END_MILL = { teeth: 2, feed: 0.03, share: 0.6 };
/** A larger bore is drilled to this first. */
const LARGEST_PILOT = 20;

const sized = (words: Text, ...figures: number[]) =>
  inBoth((language) =>
    figures.reduce((text, figure) => text.replace("#", shortNumber(figure, language)), words[language]),
  );

function startingFigures(material: string, process: Process, diameter: number) {
  const metal = cutMetal(material);
  const listed = (of?: Text) =>
    CUTTING_SPEEDS.rows.find((row) => row.material === of && row.operation.en === process && row.tool === "HSS");
  // The tables have no feed for medium carbon steel.
  const fed = metal === CUT_METALS.medium ? CUT_METALS.mild : metal;
  const drills = DRILL_FEEDS.rows.filter((row) => row.material === fed);
  const feed =
    process === "drilling"
      ? (drills.filter(({ drill }) => drill <= diameter * MM + 1e-9).at(-1) ?? drills[0])?.feed
      : listed(fed)?.feed;
  const speed = listed(metal)?.low;
  return { diameter, speed: speed ? tidy(60 * speed) : null, feed: feed ? tidy(feed / MM) : null };
}

const passesFor = (depth: number) => `ROUNDUP(${tidy(depth)}/cut_depth, 0)`;

function workFor(operation: Operation, material: string): Work[] {
  if (operation.kind === "weld") {
    const { leg, length } = operation;
    const what = sized(t("Weld of # mm, # long", "Las # mm, panjang #"), leg, length);
    return [
      { machine: "welding", what, minutes: `${length}/(weld_speed*arc_share)`, metal: `WELD_MASS(${leg}, ${length})` },
    ];
  }
  if (operation.kind === "hole") {
    const { diameter, depth } = operation;
    return [
      {
        machine: "drill",
        what: sized(t("Drill Ø # × #", "Gurdi Ø # × #"), diameter, depth),
        cutting: { ...startingFigures(material, "drilling", diameter), passes: "1" },
        minutes: `DRILLING_TIME(${depth}, ${diameter}, FEED, SPEED)/60`,
      },
    ];
  }
  if (operation.kind === "keyway") {
    const { width, depth, length } = operation;
    const { speed } = startingFigures(material, "milling", width);
    return [
      {
        machine: "mill",
        what: sized(t("Keyway # × # × #", "Alur pasak # × # × #"), width, depth, length),
        cutting: {
          diameter: width,
          speed: speed && tidy(END_MILL.share * speed),
          feed: END_MILL.feed,
          passes: passesFor(depth),
        },
        minutes: `MILLING_TIME(${length}, FEED, ${END_MILL.teeth}, SPEED, PASSES)/60`,
      },
    ];
  }
  const { from, to, length, inside } = operation;
  const pilot = Math.min(LARGEST_PILOT, Math.floor(0.9 * to));
  if (inside && from === 0 && pilot >= 1)
    return [
      ...workFor({ kind: "hole", diameter: pilot, depth: length }, material),
      ...workFor({ ...operation, from: pilot }, material),
    ];
  return [
    {
      machine: "lathe",
      what: sized(
        inside
          ? t("Bore Ø # to #, # long", "Bubut dalam Ø # ke #, panjang #")
          : t("Turn Ø # to #, # long", "Bubut Ø # ke #, panjang #"),
        from,
        to,
        length,
      ),
      cutting: {
        ...startingFigures(material, "turning", Math.max(from, to)),
        passes: `MAX(1, ${passesFor(Math.abs(from - to) / 2)})`,
      },
      minutes: `TURNING_TIME(${length}, FEED, SPEED, PASSES)/60`,
    },
  ];
}

const cutOf = (blank: Cut): Work =>
  blank.form === "plate"
    ? {
        machine: "cutting",
        what: sized(t("Cut # mm of plate edge", "Potong tepi pelat # mm"), blank.cut),
        minutes: `${blank.cut}/plate_speed`,
      }
    : { machine: "cutting", what: sized(t("Saw to # mm", "Gergaji # mm"), blank.length), minutes: "saw_minutes" };

export const jobsOf = ({ parts }: Pick<Body, "parts">): Job[] =>
  parts.flatMap(({ number, material, name: partName, pieces }) =>
    pieces.flatMap(({ name, blank, copies, operations }) => {
      const all = [
        ...(blank.form === "bought" ? [] : [cutOf(blank)]),
        ...operations.flatMap((each) => workFor(each, material)),
      ];
      const unlike = all.filter((work, i) => all.findIndex(({ what }) => what.en === work.what.en) === i);
      return unlike.map((work) => ({
        ...work,
        piece: inBoth((language) => `${number} ${name[language] || partName[language]}`),
        count: copies.length * all.filter(({ what }) => what.en === work.what.en).length,
        setups: unlike.find(({ machine }) => machine === work.machine) === work ? copies.length : 0,
      }));
    }),
  );
