import { code, figure } from "../table";

/** The columns that every table of bearings starts with. */
export const bearingColumns = (width = figure("width", "Width B", "Lebar B", "mm")) =>
  [
    code("designation", "Bearing", "Bantalan"),
    code("series", "Series", "Seri"),
    figure("bore", "Bore d", "Lubang d", "mm"),
    figure("outer", "Outside D", "Diameter luar D", "mm"),
    width,
    figure("C", "Dynamic rating C", "Kapasitas dinamis C", "kN"),
    figure("C0", "Static rating C0", "Kapasitas statis C0", "kN"),
  ] as const;
