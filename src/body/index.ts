// The body of the machine that a worksheet describes. It is derived from the machine and its values, and nothing else.
import { t, type Text } from "../language";
import { Refusal } from "../refusal";
import { finish, type Steps } from "../sizing/steps";
import type { Worksheet } from "../worksheets/results/worksheet";
import { clashIn } from "./contact";
import { solidsOf } from "./draft";
import { isEngine } from "./drivers";
import { framed } from "./frame";
import type { Body } from "./model";
import { sum } from "./outline";
import { centreOfMass, massOf, partsOf } from "./parts";
import { shapeOf, type Shape } from "./rotors";
import { cannotLayOut, sizesOf } from "./sizes";
import { boxOfAll, carried, HERE, pointIn, widthOf, type Place } from "./solids";
import { layoutsOf } from "./working-shaft";

export type { Blank, Body, BodyPart, Operation, Piece } from "./model";

/** The bearings are raised off the frame only where nothing else fits. */
const LIFTS = [0, 10, 20, 50, 90, 140, 200, 280, 400];
const TRIES = 24;

const UPRIGHT: Record<NonNullable<Shape["upright"]>, Place> = {
  above: { ...HERE, y: [0, 0, 1], z: [0, -1, 0] },
  below: { ...HERE, y: [0, 0, -1], z: [0, 1, 0] },
};

function notesOf(worksheet: Worksheet): Text[] {
  const { maybe } = sizesOf(worksheet);
  const [incline, tumbles] = [maybe("incline"), worksheet.machine.load?.kind === "sieve"];
  if (tumbles)
    return [
      t(
        "The drum is drawn level. Raise its feed end a few degrees, so that the material moves along.",
        "Drum digambar mendatar. Naikkan ujung masuknya beberapa derajat agar bahan bergerak.",
      ),
    ];
  return incline
    ? [
        t(
          `The screw is drawn level. Set it up at ${incline}°, with the hopper at its low end.`,
          `Ulir digambar mendatar. Pasang miring ${incline}°, dengan corong di ujung bawah.`,
        ),
      ]
    : [];
}

function* layOut(worksheet: Worksheet): Steps<Body> {
  const { load, shafts, driver } = worksheet.machine;
  const [working, sizes] = [shafts.at(-1), sizesOf(worksheet)];
  if (!load || !working)
    return cannotLayOut(
      t(
        "only a machine with a train and a load, such as belt-chopper, has a body",
        "hanya mesin dengan transmisi dan beban, seperti belt-chopper, yang punya bentuk",
      ),
    );
  const shape = shapeOf(load.kind, sizes);
  if (shape.upright && driver && isEngine(sizes, driver))
    cannotLayOut(
      t(
        "an engine cannot run on its side to turn an upright shaft; use an electric motor, or add a right-angle drive of your own",
        "motor bakar tidak dapat bekerja dalam posisi rebah untuk memutar poros tegak; pakai motor listrik, atau tambahkan sendiri transmisi siku",
      ),
    );
  const reaction = Math.max(
    ...shafts.flatMap(({ prefix }) => ["reaction_a", "reaction_b"].map(sizesOf(worksheet, prefix).size)),
  );
  for (const lift of LIFTS) {
    let tries = 0;
    for (const layout of layoutsOf(worksheet, working, shape, lift)) {
      yield;
      const whole = framed(layout, shape, reaction);
      if (!whole && ++tries < TRIES) continue;
      if (!whole) break;
      const turn = shape.upright ? UPRIGHT[shape.upright] : HERE;
      const drafts = whole.drafts.map((draft) =>
        shape.upright ? { ...draft, solids: draft.solids.map((solid) => carried(turn, solid)) } : draft,
      );
      const [parts, box] = [partsOf(worksheet, drafts), boxOfAll(solidsOf(drafts))];
      const [one, other] = clashIn({ parts }) ?? [];
      if (one && other)
        cannotLayOut(
          t(
            `"${one.name.en}" and "${other.name.en}" need the same room`,
            `"${one.name.id}" dan "${other.name.id}" berebut tempat`,
          ),
        );
      const plan = [box[0], box[2]].map((range) => Math.round(widthOf(range)));
      return {
        parts,
        box,
        deck: { origin: turn.origin, z: turn.y },
        stages: layout.stages.map(({ id, centres: [a, b], axis }) => ({
          id,
          centres: [pointIn(turn, ...a), pointIn(turn, ...b)],
          axis: pointIn(turn, ...axis),
        })),
        size: [Math.max(...plan), Math.min(...plan), Math.round(widthOf(box[1]))],
        mass: sum(drafts.map(massOf)),
        centreOfMass: centreOfMass(drafts),
        frame: whole.frame,
        notes: notesOf(worksheet),
      };
    }
  }
  return cannotLayOut(
    t(
      "the drive finds no room beside the rotor and its frame; lengthen a centre distance, or move a wheel further from its bearing",
      "transmisi tidak mendapat tempat di samping rotor dan rangkanya; perpanjang jarak sumbu, atau jauhkan roda dari bantalannya",
    ),
  );
}

const laidOut = new WeakMap<Worksheet, Body | Refusal>();

/** The body, or why the machine has none. It stops after each layout that it tries, so that a pane can stay awake. */
export function* bodyInSteps(worksheet: Worksheet): Steps<Body | Refusal> {
  let found = laidOut.get(worksheet);
  try {
    found ??= yield* layOut(worksheet);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    found = error;
  }
  laidOut.set(worksheet, found);
  return found;
}

export const tryBody = (worksheet: Worksheet): Body | Refusal => finish(bodyInSteps(worksheet));

/** Refuses, with the cause, a machine that cannot be laid out. */
export function bodyOf(worksheet: Worksheet): Body {
  const found = tryBody(worksheet);
  if (found instanceof Refusal) throw found;
  return found;
}
