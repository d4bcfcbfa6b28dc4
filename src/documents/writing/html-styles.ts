import { VERDICT_COLORS } from "../../worksheets/layout/styles";

/** On a phone, what is too wide scrolls by itself, and does not widen the page. */
const NARROW_CSS = `
@media screen and (max-width: 600px) {
  table:not(.steps, .pairs), .equation > div { display: block; overflow: auto hidden; }
}`;

export const THESIS_CSS = `
@page { size: A4; margin: 4cm 3cm 3cm 4cm; }
body { font: 12pt/1.6 "Times New Roman", "Liberation Serif", serif; color: #000; background: #fff; max-width: 14cm; margin: 0 auto; padding: 12px; overflow-wrap: break-word; }
@media print { body { padding: 0; } }
h1, h2, h3 { font-size: 12pt; break-after: avoid; margin: 12pt 0 0; }
h1 { font-size: 14pt; text-align: center; margin: 0 0 18pt; }
h1 ~ h1 { break-before: page; margin-top: 24pt; }
p { margin: 0; text-align: justify; }
a { color: inherit; text-decoration: none; }
.text, h3 + .lead, .text + .lead, figure + .lead { text-indent: 1cm; }
.lead, caption { break-after: avoid; }
.reference { padding-left: 1cm; text-indent: -1cm; text-align: left; }
.equation { display: flex; justify-content: space-between; align-items: center; margin: 4pt 0 4pt 0.75cm; }
.equation div div { padding: 2pt 0; }
math { font-family: "Cambria Math", "Latin Modern Math", "STIX Two Math", math; }
dl { display: grid; grid-template-columns: 1.3cm 1fr; margin: 0 0 4pt 0.75cm; line-height: 1.3; }
dd { margin: 0; padding-left: 0.5cm; text-indent: -0.5cm; }
tr, figure, .equation { break-inside: avoid; }
figure { margin: 8pt 0; text-align: center; }
svg { max-width: 100%; height: auto; }
table { width: 100%; border-collapse: collapse; margin: 8pt 0; line-height: 1.2; }
caption { margin-bottom: 4pt; }
td, th { border: 0.5pt solid; padding: 2pt 4pt; font-size: 10pt; text-align: left; }${NARROW_CSS}`;

export const REPORT_CSS = `
@page { size: A4; margin: 18mm; }
body { font: 10.5pt/1.35 Calibri, Carlito, "Segoe UI", Arial, sans-serif; color: #1f2933; background: #fff; max-width: 174mm; margin: 0 auto; padding: 12px; overflow-wrap: break-word; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
@media print { body { padding: 0; } }
h1, h2, h3 { color: #1f3a5f; break-after: avoid; }
h1 { font-size: 19pt; margin: 0 0 8pt; }
h2 { font-size: 13pt; margin: 16pt 0 4pt; border-bottom: 1.5pt solid; }
h3 { font-size: 11pt; margin: 10pt 0 0; }
p { margin: 4pt 0; }
.note { font-size: 9pt; color: #52606d; break-after: avoid; }
table { width: 100%; border-collapse: collapse; }
tr, svg, .equation { break-inside: avoid; }
td, th { padding: 2pt 4pt; text-align: left; vertical-align: baseline; white-space: pre-wrap; }
.steps, .pairs { table-layout: fixed; }
.steps td, .pairs td { border-top: 0.5pt solid #d5d9de; }
.steps td:nth-child(3), .marked td, th { font-weight: 600; }
.steps td:nth-child(4):not([class]) { font-size: 8.5pt; color: #52606d; }
.marked, th { background: #f2f4f7; }
.figures { font-size: 8.5pt; margin: 5pt 0; }
.figures td, .figures th { border: 0.5pt solid #d5d9de; text-align: center; padding: 1.5pt 3pt; }
.figures .marked { background: #fff2b3; }
.equation { margin: 3pt 0 5pt 14pt; overflow-x: auto; overflow-y: hidden; padding: 2pt 0; break-before: avoid; }
.wide { font-size: 7pt; }
math { font-family: "Cambria Math", "Latin Modern Math", "STIX Two Math", math; }
figure { margin: 0; }
svg { display: block; margin: 6pt auto; max-width: 100%; height: auto; }
${Object.entries(VERDICT_COLORS)
  .map(([verdict, { color, fill }]) => `td.${verdict} { color: ${color}; background: ${fill}; text-align: center; }`)
  .join("\n")}${NARROW_CSS}`;
