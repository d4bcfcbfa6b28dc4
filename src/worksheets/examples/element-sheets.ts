// One element a sheet, each opening on a sound design.
import { t, type Text } from "../../language";
import { bearing } from "../elements/bearing/section";
import { flywheel } from "../elements/flywheel/section";
import { frame } from "../elements/frame/section";
import { key } from "../elements/key/section";
import { motor } from "../elements/motor/section";
import { shaft } from "../elements/shaft/section";
import { pump, PUMP_NOT_COVERED, WATER_PUMP } from "../loads/pump/section";
import { GRAIN_SCREW, screw, SCREW_NOT_COVERED } from "../loads/screw/section";
import { assemble, type Piece } from "../machines/machine";
import type { Template } from "../machines/template";
import { BELT } from "../stages/belt/section";
import { CHAIN } from "../stages/chain/section";
import { GEAR } from "../stages/gear/section";
import { REDUCER, REDUCER_NOT_COVERED } from "../stages/reducer/section";
import { ownDrivePower } from "../stages/shared-rows";

const element = (name: string, title: Text, summary: Text, notCovered: Text, sections: () => Piece[]) =>
  [name, (): Template => ({ name, title, summary, notCovered, kind: "element", ...assemble(sections()) })] as const;

const OPEN_DRIVE = t(
  "guards, the tensioner, alignment, the shafts and their bearings",
  "pelindung, penegang, kesejajaran, poros dan bantalannya",
);

export const ELEMENTS = [
  element(
    "motor",
    t("Motor sizing", "Pemilihan motor"),
    t("Load torque, run-up, service factor and motor", "Torsi beban, percepatan, faktor koreksi dan motor"),
    t(
      "wiring and protection, starting under load, heat and altitude",
      "kabel dan pengaman, start berbeban, suhu dan ketinggian",
    ),
    () => [
      motor({
        load: { force: 250, radius: 100, speed: 580 },
        runUp: { inertia: 0.05, time: 2 },
        service: 1.2,
        efficiency: 0.95,
        motor: 2.2,
        alone: true,
      }),
    ],
  ),
  element(
    "vbelt",
    t("V-belt drive", "Transmisi sabuk-V"),
    t("Pulleys, belt, tensions, count and life", "Puli, sabuk, tarikan, jumlah dan umur"),
    OPEN_DRIVE,
    () => [
      BELT.build(
        { power: ownDrivePower(1.5, { belt: "medium" }), speed: 1450, wanted: 580 },
        { trialCenter: 420, section: "A", pulleys: [100, 250], belt: "A-55", belts: 2 },
      ),
    ],
  ),
  element(
    "chain",
    t("Roller chain drive", "Transmisi rantai rol"),
    t("Sprockets, links, pull and rated power", "Sproket, mata rantai, gaya tarik dan kapasitas daya"),
    t(`lubrication, ${OPEN_DRIVE.en}`, `pelumasan, ${OPEN_DRIVE.id}`),
    () => [
      CHAIN.build(
        { power: ownDrivePower(1.1, { chain: "moderate" }), speed: 300, wanted: 100 },
        { trialCenter: 500, chain: "40", teeth: [19, 57], links: 118 },
      ),
    ],
  ),
  element(
    "shaft",
    t("Shaft design", "Perencanaan poros"),
    t("Reactions, diagrams, diameter, fatigue and stiffness", "Reaksi, diagram, diameter, kelelahan dan kekakuan"),
    t(
      "a jam, steps in the diameter, thrust and buckling, corrosion",
      "macet, tangga diameter, gaya aksial dan tekuk, korosi",
    ),
    () =>
      shaft({
        power: 2.1,
        speed: 580,
        supports: [0, 400],
        loads: [
          { label: t("Rotor", "Rotor"), position: 200, vertical: 500, horizontal: 250 },
          { label: t("Pulley and belts", "Puli dan sabuk"), position: 480, vertical: 40, horizontal: -690 },
        ],
        material: "S45C",
        safety: 2,
        diameter: 35,
      }),
  ),
  element(
    "key",
    t("Key design", "Perencanaan pasak"),
    t("Size, stresses and length", "Ukuran, tegangan dan panjang"),
    t(
      "a jam, reversing torque, a loose fit, the hub's length and wall",
      "macet, torsi bolak-balik, suaian longgar, panjang dan dinding naf",
    ),
    () => [key({ torque: 120, shaft: 30, length: 36 })],
  ),
  element(
    "bearing",
    t("Bearing selection", "Pemilihan bantalan"),
    t("Equivalent load, life and required rating", "Beban ekuivalen, umur dan kapasitas yang diperlukan"),
    t(
      "lubrication, dirt, heat, fits and alignment, the housing",
      "pelumasan, kotoran, panas, suaian dan kesejajaran, rumah bantalan",
    ),
    () => [
      bearing({
        radial: 1500,
        axial: 600,
        speed: 580,
        seat: 25,
        hours: 10_000,
        shock: "light shock",
        designation: "6305",
      }),
    ],
  ),
  element(
    "screw",
    t("Screw conveyor", "Konveyor ulir"),
    t("Capacity, speed, power and load", "Kapasitas, putaran, daya dan beban"),
    SCREW_NOT_COVERED,
    () => [screw(GRAIN_SCREW)],
  ),
  element(
    "pump",
    t("Pipe and pump", "Pipa dan pompa"),
    t("Friction, fittings, head, power and motor", "Gesekan, sambungan, head, daya dan motor"),
    PUMP_NOT_COVERED,
    () => [pump(WATER_PUMP), motor({ load: "pump_power", service: 1.2, motor: 1.1, alone: true })],
  ),
  element(
    "gear",
    t("Spur gear pair", "Sepasang roda gigi lurus"),
    t("Sizes, forces, bending and wear of the teeth", "Ukuran, gaya, lentur dan keausan gigi"),
    t(
      "a rating by AGMA or ISO 6336, lubrication, backlash, guards",
      "perhitungan AGMA atau ISO 6336, pelumasan, celah gigi, pelindung",
    ),
    () => [
      GEAR.build(
        { power: ownDrivePower(0.75, 1.3), speed: 600, wanted: 200 },
        { module: 3, teeth: [20, 60], width: 20 },
      ),
    ],
  ),
  element(
    "reducer",
    t("Worm reducer", "Reduser roda gigi cacing"),
    t("Output torque, input speed and overhung load", "Torsi keluaran, putaran masukan dan beban radial"),
    REDUCER_NOT_COVERED,
    () => [
      REDUCER.build(
        { power: ownDrivePower(0.55, 1.3), speed: 1400, wanted: 46, pulls: [0, 1500] },
        { reducer: "NMRV063", ratio: 30 },
      ),
    ],
  ),
  element(
    "flywheel",
    t("Flywheel", "Roda gila"),
    t("Inertia needed, the disc and its rim speed", "Inersia yang diperlukan, piringan dan kecepatan kelilingnya"),
    t(
      "balance, the key and the shaft, the run-up, guards",
      "keseimbangan, pasak dan poros, percepatan awal, pelindung",
    ),
    () => [flywheel({ energy: 150, speed: 600, bore: 35, diameter: 320, thickness: 25 })],
  ),
  element(
    "frame",
    t("Welded frame", "Rangka las"),
    t("A cross member, a leg, the bolts and the welds", "Batang melintang, kaki, baut dan las"),
    t(
      "fatigue, tipping over, resonance, sideways and local buckling, a channel's twist",
      "kelelahan, terguling, resonansi, tekuk samping dan lokal, puntiran kanal",
    ),
    frame,
  ),
];
