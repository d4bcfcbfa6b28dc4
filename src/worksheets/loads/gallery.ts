// Each load's name and picture. They stand apart from the loads, so that the pane's first view need not carry those.
import { t } from "../../language";

/** In the order in which they are offered. A picture is an SVG path in a square of 48, to be drawn as lines. */
export const GALLERY = {
  chopper: {
    title: t("Forage chopper", "Pencacah rumput"),
    picture:
      "M14 22a15 15 0 1 0 30 0a15 15 0 1 0-30 0M29 22V9l5 3-2 10M29 22v13l-5-3 2-10M2 28h14v6H2M20 44l4-8m14 8-4-8",
  },
  shredder: {
    title: t("Plastic shredder, slow", "Pencabik plastik, lambat"),
    picture:
      "M5 28a10 10 0 1 0 20 0a10 10 0 1 0-20 0M23 28a10 10 0 1 0 20 0a10 10 0 1 0-20 0M15 18l5-4v5M33 18l-5-4v5M15 38l-5 4v-5M33 38l5 4v-5M15 28h.1M33 28h.1M8 4l8 7M40 4l-8 7",
  },
  crusher: {
    title: t("Plastic crusher, fast", "Penghancur plastik, cepat"),
    picture: "M8 26a16 16 0 0 0 32 0M8 26 14 4M40 26 34 4M24 26V14l4 3M24 26l10 6-5 2M24 26l-10 6v-5M3 26h8M37 26h8",
  },
  mill: {
    title: t("Hammer mill", "Penepung palu"),
    picture:
      "M8 27a16 16 0 1 0 32 0a16 16 0 1 0-32 0M24 15v24M12 27h24M21 15h6M21 39h6M12 24v6M36 24v6M20 11 15 3h18l-5 8",
  },
  grater: {
    title: t("Drum grater", "Pemarut"),
    picture:
      "M10 22h28v18H10zM3 31h7M38 31h7M15 27h2M23 27h2M31 27h2M19 31h2M27 31h2M15 35h2M23 35h2M31 35h2M14 22 8 6h32l-6 16",
  },
  slicer: {
    title: t("Disc slicer", "Perajang"),
    picture:
      "M28 6a6 18 0 1 0 .1 0M28 12v9M28 27v9M34 24h11M3 27h19M3 35h20M3 27v8M38 34a2 4 0 1 0 .1 0M44 38a2 4 0 1 0 .1 0",
  },
  thresher: {
    title: t("Thresher or sheller", "Perontok atau pemipil"),
    picture:
      "M2 24h44M8 16h32M8 32h32M8 16v16M24 16v16M40 16v16M12 16V9M20 16V9M28 16V9M36 16V9M14 32v7M22 32v7M30 32v7M38 32v7",
  },
  sieve: {
    title: t("Rotary sieve", "Pengayak putar"),
    picture:
      "M6 12l36 5-2 17-36-5zM15 13l-2 17M24 15l-2 16M33 16l-2 17M1 20l46 6M14 37v1M21 40v1M28 38v1M17 44v1M26 44v1",
  },
  roaster: {
    title: t("Drum roaster", "Penyangrai"),
    picture:
      "M9 8h30v20H9zM2 18h44M15 44c-4-4 2-6 0-11 5 4 4 8 0 11M24 44c-4-4 2-6 0-11 5 4 4 8 0 11M33 44c-4-4 2-6 0-11 5 4 4 8 0 11",
  },
  spinner: {
    title: t("Oil spinner", "Peniris minyak"),
    picture: "M12 8v22h24V8M6 5v30h36V5M24 30v15M17 45h14M18 14h.1M24 14h.1M30 14h.1M18 22h.1M24 22h.1M30 22h.1",
  },
  extruder: {
    title: t("Pellet extruder or mincer", "Mesin pelet atau giling daging"),
    picture: "M6 20h32v16H6zM1 28h5M10 22l4 12 4-12 4 12 4-12 4 12 4-12M41 24h6M41 28h5M41 32h6M10 20 6 8h16l-4 12",
  },
  ribbon: {
    title: t("Ribbon mixer", "Pencampur pita"),
    picture: "M6 12v26h36V12M1 26h46M9 34c4 0 4-16 8-16s4 16 8 16 4-16 8-16 4 16 7 16M10 38v7M38 38v7",
  },
  mixer: { title: t("Mixer", "Pengaduk"), picture: "M10 14v26h28V14M24 4v28M15 32h18M15 28v8M33 28v8M10 20h28" },
  screw: { title: t("Screw conveyor", "Konveyor ulir"), picture: "M3 24h42M8 14l6 20 6-20 6 20 6-20 6 20M5 38h38" },
  pump: {
    title: t("Pump", "Pompa"),
    picture: "M22 14a13 13 0 1 0 13 13V6h-8v9M18 27a4 4 0 1 0 8 0a4 4 0 1 0-8 0M2 27h7M12 44h20",
  },
  blades: {
    title: t("Cutting blades", "Pisau pencacah"),
    picture: "M21 24a3 3 0 1 0 6 0a3 3 0 1 0-6 0M24 21V5l6 6-3 11M27 26l14 8-8 2-9-9M21 26 7 34l2-8 12-3",
  },
  force: {
    title: t("Rotor or drum, by its force", "Rotor atau drum, dari gayanya"),
    picture: "M10 24a14 14 0 1 0 28 0a14 14 0 1 0-28 0M21 24a3 3 0 1 0 6 0a3 3 0 1 0-6 0M24 10h20m-5-4 5 4-5 4",
  },
};

export type LoadKind = keyof typeof GALLERY;
