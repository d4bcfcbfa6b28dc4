import { svgOf } from "../../documents/drawings/svg";
import { plotDrawing } from "../../documents/studies/plot";
import { chartsOf } from "../../worksheets/model/study";
import { plotOf } from "../../worksheets/results/study";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { Picture } from "../controls/picture";
import { usePane } from "../shell/context";

export function StudyCharts({ worksheet }: { readonly worksheet: Worksheet }) {
  const [{ language }, study] = [usePane(), worksheet.template?.study];
  const plots = (study ? chartsOf(study) : []).flatMap((chart) => plotOf(chart, worksheet, language) ?? []);
  return plots.map((plot) => (
    <Picture key={plot.title} draw={(width) => svgOf(plotDrawing(plot, { width, language }))} />
  ));
}
