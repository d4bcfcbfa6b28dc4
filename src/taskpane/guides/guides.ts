// Each guide asks for a selection function's arguments, and describes the options that it finds.
import { t, type Language, type Text } from "../../language";
import { selectBearing } from "../../mechanics/bearing/select";
import { sprocketDiameter } from "../../mechanics/chain/geometry";
import { selectChainDrive } from "../../mechanics/chain/select";
import { selectBeltDrive } from "../../mechanics/vbelt/select";
import type { TableRow } from "../../tables/table";
import { tidy } from "../../units/format";
import { KINDS, type Kind } from "../../units/kinds";
import { fromSI } from "../../units/units";
import type { Drive } from "../drawings/wheels";
import { written } from "../numbers";
import { chainName } from "../parts/lookups";

export type OptionFigure = readonly [label: Text, value: string | number, unit: string];

export interface Option {
  /** The part's name, as the functions take it. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly row: TableRow;
  readonly figures: readonly OptionFigure[];
  readonly drive?: Drive;
}

export interface Guide {
  readonly title: Text;
  readonly summary: Text;
  readonly functionName: string;
  /** `duty` is that function's arguments, as the runner has read them. */
  readonly options: (duty: readonly unknown[], language: Language) => Option[];
}

const figure = (en: string, id: string, value: number, kind: Kind = "number"): OptionFigure => [
  t(en, id),
  tidy(fromSI(value, kind)),
  KINDS[kind].unit,
];
const shown = (value: number, kind: Kind, language: Language, unit = KINDS[kind].unit) =>
  written(fromSI(value, kind), unit, language, 4);

const running = (drive: { center: number; wrap: number; drivenSpeed: number }) => [
  figure("Centre distance", "Jarak sumbu", drive.center, "length"),
  figure("Wrap angle", "Sudut kontak", drive.wrap, "angle"),
  figure("Driven speed", "Putaran yang digerakkan", drive.drivenSpeed, "speed"),
];

export const GUIDES: readonly Guide[] = [
  {
    title: t("Choose a V-belt drive", "Pilih transmisi sabuk-V"),
    summary: t("From power, speeds and centre distance", "Dari daya, putaran dan jarak sumbu"),
    functionName: "VBELT_SELECT",
    options: (duty, language) =>
      selectBeltDrive(...(duty as Parameters<typeof selectBeltDrive>)).map((drive) => {
        const { belt, count, driver, driven, center } = drive;
        const pulleys = `Ø${shown(driver, "length", language, "")} → Ø${shown(driven, "length", language)}`;
        return {
          name: belt.designation,
          title: `${count} × ${belt.designation}`,
          summary: `${pulleys} · ${shown(drive.drivenSpeed, "speed", language)}`,
          row: belt,
          drive: { driver, driven, center },
          figures: [
            [t("Belt", "Sabuk"), belt.designation, ""],
            figure("Number of belts", "Jumlah sabuk", count),
            figure("Driver pulley", "Puli penggerak", driver, "length"),
            figure("Driven pulley", "Puli yang digerakkan", driven, "length"),
            ...running(drive),
            figure("Belt speed", "Kecepatan sabuk", drive.velocity, "velocity"),
            figure("Rated power a belt", "Kapasitas daya per sabuk", drive.powerPerBelt, "power"),
            figure("Load on the shaft", "Beban pada poros", drive.shaftLoad, "force"),
          ],
        };
      }),
  },
  {
    title: t("Choose a chain drive", "Pilih transmisi rantai"),
    summary: t("From power, speeds and centre distance", "Dari daya, putaran dan jarak sumbu"),
    functionName: "CHAIN_SELECT",
    options: (duty, language) =>
      selectChainDrive(...(duty as Parameters<typeof selectChainDrive>)).map((drive) => {
        const { chain, strands, driverTeeth, drivenTeeth, links, center } = drive;
        const [name, teeth] = [chainName(chain), `${driverTeeth} → ${drivenTeeth}`];
        const diameter = (count: number) => sprocketDiameter(chain.pitch, count);
        return {
          name,
          title: strands > 1 ? t(`${name}, ${strands} strands`, `${name}, ${strands} rangkaian`)[language] : name,
          summary: t(`${teeth} teeth · ${links} links`, `${teeth} gigi · ${links} mata rantai`)[language],
          row: chain,
          drive: { driver: diameter(driverTeeth), driven: diameter(drivenTeeth), center, chain: true },
          figures: [
            [t("Chain", "Rantai"), name, ""],
            figure("Strands", "Jumlah rangkaian", strands),
            figure("Driver teeth", "Gigi sproket penggerak", driverTeeth),
            figure("Driven teeth", "Gigi sproket yang digerakkan", drivenTeeth),
            figure("Links", "Jumlah mata rantai", links),
            ...running(drive),
            figure("Chain speed", "Kecepatan rantai", drive.velocity, "velocity"),
            figure("Rated power", "Kapasitas daya", drive.ratedPower, "power"),
            figure("Safety factor", "Faktor keamanan", drive.safetyFactor),
          ],
        };
      }),
  },
  {
    title: t("Choose a bearing", "Pilih bantalan"),
    summary: t("From bore, load, speed and life", "Dari diameter poros, beban, putaran dan umur"),
    functionName: "BEARING_SELECT",
    options: (duty, language) =>
      selectBearing(...(duty as Parameters<typeof selectBearing>)).map(({ bearing, life, staticSafety }) => {
        const { name, bore, outer, width, speed } = bearing;
        const size = [bore, outer, width].map((length) => shown(length, "length", language, "")).join(" × ");
        return {
          name,
          title: name,
          summary: `${size} mm · ${shown(life, "life", language)}`,
          row: bearing.row,
          figures: [
            [t("Bearing", "Bantalan"), name, ""],
            [t("Maker", "Pabrik"), bearing.maker, ""],
            figure("Bore", "Diameter dalam", bore, "length"),
            figure("Outside diameter", "Diameter luar", outer, "length"),
            figure("Width", "Lebar", width, "length"),
            figure("Dynamic rating C", "Kapasitas dinamis C", bearing.C, "force"),
            figure("Static rating C0", "Kapasitas statis C0", bearing.C0, "force"),
            figure("Rating life", "Umur nominal", life, "life"),
            figure("Static safety", "Keamanan statis", staticSafety),
            speed === null
              ? [t("Speed limit", "Batas putaran"), t("not listed", "tidak terdaftar")[language], ""]
              : figure("Speed limit", "Batas putaran", speed, "speed"),
          ],
        };
      }),
  },
];
