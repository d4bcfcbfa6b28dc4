import { svgOf } from "../../documents/drawings/svg";
import { findReducer } from "../../mechanics/reducer";
import { findSection } from "../../mechanics/vbelt/parts";
import { HOUSINGS } from "../../tables/data/bearings-insert";
import { THREADS } from "../../tables/data/bolts";
import { CHAINS } from "../../tables/data/chains";
import { COUPLINGS } from "../../tables/data/couplings";
import { ANGLES, CHANNELS, HOLLOWS } from "../../tables/data/frame-sections";
import { GEAR_MODULES } from "../../tables/data/gears";
import { INCH_KEYS, METRIC_KEYS } from "../../tables/data/keys";
import { ENGINES, MOTOR_FRAMES } from "../../tables/data/prime-movers";
import { REDUCER_INPUTS, REDUCERS, WP_REDUCERS } from "../../tables/data/reducers";
import { BAR_STOCK, STOCK_PULLEYS } from "../../tables/data/stock";
import { VBELT_LENGTHS } from "../../tables/data/vbelt-lengths";
import { VBELT_SECTIONS } from "../../tables/data/vbelts";
import type { TableRow } from "../../tables/table";
import { byTable, forTable } from "../parts/by-table";
import { bearingOf } from "../parts/lookups";
import { usePane } from "../shell/context";
import { bearingSketch, housingSketch } from "./bearings";
import { couplingSketch, engineSketch, motorSketch, reducerSketch } from "./bought";
import { drawingOf, type Sketch } from "./sketch";
import { angleSketch, barSketch, boltSketch, channelSketch, hollowSketch, keySketch } from "./steel";
import { beltSketch, chainSketch, driveSketch, pulleySketch, rackSketch, type Drive } from "./wheels";

const sketchOf = byTable<Sketch | undefined>([
  forTable(VBELT_SECTIONS, beltSketch),
  forTable(VBELT_LENGTHS, ({ section }) => beltSketch(findSection(section))),
  forTable(METRIC_KEYS, (size) => keySketch(size, "mm")),
  forTable(INCH_KEYS, (size) => keySketch(size, "in")),
  forTable(CHAINS, chainSketch),
  forTable(HOUSINGS, housingSketch),
  forTable(GEAR_MODULES, rackSketch),
  forTable(REDUCERS, ({ reducer }) => reducerSketch(findReducer(reducer), true)),
  forTable(REDUCER_INPUTS, (reducer) => reducerSketch(reducer)),
  forTable(WP_REDUCERS, (reducer) => reducerSketch(reducer)),
  forTable(COUPLINGS, couplingSketch),
  forTable(MOTOR_FRAMES, motorSketch),
  forTable(ENGINES, ({ shaft }) => (shaft ? engineSketch(shaft) : undefined)),
  forTable(ANGLES, angleSketch),
  forTable(CHANNELS, channelSketch),
  forTable(HOLLOWS, hollowSketch),
  forTable(THREADS, boltSketch),
  forTable(STOCK_PULLEYS, pulleySketch),
  forTable(BAR_STOCK, barSketch),
]);

/** The drive where one is given, or else the row's part. Nothing for a row that is not a part. */
export function PartDrawing({ row, drive }: { readonly row: TableRow; readonly drive?: Drive }) {
  const { language } = usePane();
  const bearing = bearingOf(row);
  const sketch = drive
    ? driveSketch(drive, language)
    : (sketchOf(row, language) ?? (bearing && bearingSketch(bearing)));
  return (
    sketch && <div className="me-drawing" dangerouslySetInnerHTML={{ __html: svgOf(drawingOf(sketch, language)) }} />
  );
}
