// One element a sheet, each opening on a sound design.
import { t, type Text } from "../language";
import { bearing } from "./sections/bearing";
import { chain } from "./sections/chain";
import { ownDrivePower } from "./sections/common";
import { key } from "./sections/key";
import { motor } from "./sections/motor";
import { pump, type PumpDesign } from "./sections/pump";
import { listedDensity, screw, type ScrewDesign } from "./sections/screw";
import { shaft } from "./sections/shaft";
import { vbelt } from "./sections/vbelt";
import type { Section, Template } from "./template";

const element = (name: string, title: Text, summary: Text, ...sections: Section[]): Template => ({
  name,
  title,
  summary,
  kind: "element",
  sections,
});

export const GRAIN_SCREW: ScrewDesign = {
  wanted: 10,
  density: listedDensity("maize, shelled"),
  materialClass: "non-abrasive free-flowing",
  resistanceLike: "grain",
  length: 2,
  angle: 10,
  diameter: 250,
  pitch: 200,
  speed: 80,
};

export const WATER_PUMP: PumpDesign = {
  flow: 150,
  fluid: "water",
  bore: 40.9,
  length: 30,
  pipe: "galvanised iron",
  fittings: [
    ["elbow 90 regular, threaded", 4],
    ["gate valve, open", 1],
    ["swing check valve", 1],
    ["entrance, sharp edged", 1],
  ],
  lift: 12,
  pressure: 0,
  efficiency: 0.55,
};

export const ELEMENTS: readonly Template[] = [
  element(
    "motor",
    t("Motor sizing", "Pemilihan motor"),
    t("Load torque, run-up, service factor and motor", "Torsi beban, percepatan, faktor koreksi dan motor"),
    motor({
      load: { force: 250, radius: 100, speed: 580 },
      runUp: { inertia: 0.05, time: 2 },
      service: 1.2,
      efficiency: 0.95,
      motor: 2.2,
    }),
  ),
  element(
    "vbelt",
    t("V-belt drive", "Transmisi sabuk-V"),
    t("Pulleys, belt, tensions, count and life", "Puli, sabuk, tarikan, jumlah dan umur"),
    vbelt({
      power: ownDrivePower(1.5, { belt: "medium" }),
      driverSpeed: 1450,
      wantedSpeed: 580,
      trialCenter: 420,
      section: "A",
      pulleys: [100, 250],
      belt: "A-55",
      belts: 2,
    }),
  ),
  element(
    "chain",
    t("Roller chain drive", "Transmisi rantai rol"),
    t("Sprockets, links, pull and rated power", "Sproket, mata rantai, gaya tarik dan kapasitas daya"),
    chain({
      power: ownDrivePower(1.1, { chain: "moderate" }),
      driverSpeed: 300,
      wantedSpeed: 100,
      trialCenter: 500,
      chain: "40",
      teeth: [19, 57],
      links: 118,
    }),
  ),
  element(
    "shaft",
    t("Shaft design", "Perencanaan poros"),
    t("Reactions, diagrams, diameter, fatigue and stiffness", "Reaksi, diagram, diameter, kelelahan dan kekakuan"),
    ...shaft({
      power: 2.1,
      speed: 580,
      supports: [0, 400],
      loads: [
        { label: t("Rotor", "Rotor"), position: 200, vertical: 500, horizontal: 250, weight: 150 },
        { label: t("Pulley and belts", "Puli dan sabuk"), position: 480, vertical: 40, horizontal: -690, weight: 40 },
      ],
      material: "S45C",
      safety: 2,
      diameter: 35,
      allChecks: true,
    }),
  ),
  element(
    "key",
    t("Key design", "Perencanaan pasak"),
    t("Size, stresses and length", "Ukuran, tegangan dan panjang"),
    key({ torque: 120, shaft: 30, length: 25 }),
  ),
  element(
    "bearing",
    t("Bearing selection", "Pemilihan bantalan"),
    t("Equivalent load, life and required rating", "Beban ekuivalen, umur dan kapasitas yang diperlukan"),
    bearing({
      radial: 1500,
      axial: 600,
      speed: 580,
      seat: 25,
      hours: 10_000,
      shock: "light shock",
      designation: "6305",
    }),
  ),
  element(
    "screw",
    t("Screw conveyor", "Konveyor ulir"),
    t("Capacity, speed, power and load", "Kapasitas, putaran, daya dan beban"),
    screw(GRAIN_SCREW),
  ),
  element(
    "pump",
    t("Pipe and pump", "Pipa dan pompa"),
    t("Friction, fittings, head, power and motor", "Gesekan, sambungan, head, daya dan motor"),
    pump(WATER_PUMP),
    motor({ load: "pump_power", service: 1.2, motor: 1.1 }),
  ),
];
