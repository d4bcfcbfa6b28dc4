import { t } from "../../language";
import { fromSI } from "../../units/units";
import { written } from "../numbers";
import { usePane } from "../shell/context";
import { Dimension, Drawing, WIDTH } from "./drawing";

/** Pitch diameters and centre distance, in SI. */
export interface Drive {
  readonly driver: number;
  readonly driven: number;
  readonly center: number;
  readonly chain?: boolean;
}

const TITLE = t("The drive, to scale; the driver is on the left", "Transmisi sesuai skala; penggerak di kiri");

export function DriveDrawing({ driver, driven, center, chain }: Drive) {
  const { language } = usePane();
  const length = center + (driver + driven) / 2;
  const scale = Math.min((WIDTH - 48) / length, 110 / Math.max(driver, driven));
  const [r1, r2] = [(driver * scale) / 2, (driven * scale) / 2];
  const x1 = (WIDTH - length * scale) / 2 + r1;
  const x2 = x1 + center * scale;
  const largest = Math.max(r1, r2);
  const y = largest + 20;
  // The straight runs leave each wheel square to its radius.
  const lean = (r1 - r2) / (x2 - x1);
  const touch = (x: number, r: number, side: number) => `${x + r * lean} ${y + side * r * Math.sqrt(1 - lean ** 2)}`;
  const loop =
    `M${touch(x1, r1, -1)}L${touch(x2, r2, -1)}A${r2} ${r2} 0 ${Number(r2 > r1)} 1 ${touch(x2, r2, 1)}` +
    `L${touch(x1, r1, 1)}A${r1} ${r1} 0 ${Number(r1 > r2)} 1 ${touch(x1, r1, -1)}`;
  const wheel = (x: number, r: number, diameter: number) => (
    <>
      <circle className="me-metal" cx={x} cy={y} r={r} />
      <path className="me-thin" d={`M${x - 4} ${y}h8M${x} ${y - 4}v8`} />
      <text x={x} y={y - r - 8} textAnchor="middle">
        Ø{written(fromSI(diameter, "length"), "", language, 4)}
      </text>
    </>
  );
  return (
    <Drawing title={TITLE} height={y + largest + 30}>
      {wheel(x1, r1, driver)}
      {wheel(x2, r2, driven)}
      <path className="me-loop" d={loop} strokeDasharray={chain ? "4 2" : undefined} />
      <Dimension symbol="C" length={center} span={[x1, x2]} from={y + 4} at={y + largest + 12} />
    </Drawing>
  );
}
