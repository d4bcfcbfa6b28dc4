import manifest from "../../package.json";
import { UsageError } from "./usage-error";

const HELP = `Usage: machine-elements <command>

  eval FORMULA [--lang en|id]
      Calculates a formula in the spreadsheet engine, and prints the result.
      machine-elements eval '=VBELT_LENGTH("4 in", "10 in", 420)'

  sheet [NAME] [--from FILE [--sheet TAB]] [--set name=value]... [--size]
        [--stock FILE] [--trial FILE]
        [--mine row=figure]... [--units si|kgf|us] [--lang en|id] [--json]
        [--out FILE [--force]] [--values | --portable [--freeze]]
        [--style report|chapter|marks|parts|cost] [--chapter N] [--projection first|third]
      Lists the worksheets, or calculates one and prints its rows.
      NAME        an element, or a train and its load, such as belt-reducer-mixer
      --from      takes the design from an .xlsx or from --json; with NAME, onto that train
      --size      chooses every part that is not set; auto-LOAD chooses the train too
      --stock     a .csv or .xlsx of the parts at hand, for --size to choose from, and their prices
      --trial     takes the power measured on a trial sheet as the load
      --mine      marks a hand figure right, carried or wrong
      --out       writes .xlsx, or the report as .html or .docx; the drawings as .pdf or .dxf;
                  the assembly as .step
      --portable  an .xlsx that stays live without the add-in; --freeze keeps the last
                  values of your own calls that cannot be compiled
      --values    an .xlsx of figures alone
      --style     a thesis chapter, the list of marks, the parts and cut list (.xlsx, .pdf) or the
                  cost of making (.xlsx, .docx; --set lathe_rate=... gives a rate), in place of the report
      machine-elements sheet auto-mixer --size --set "batch_mass=50 kg" --style chapter --out mixer.docx

  stock FILE | --out FILE [--force] [--lang en|id]
      Shows how a stock list is read, or writes a blank one as .csv or .xlsx.

  serve [--port N] [--open] [--https | --cert FILE --key FILE]
      Serves the workbench and the add-in to this computer only. Excel needs HTTPS:
      --https uses the certificate that \`npx office-addin-dev-certs install\` makes.

  site ADDRESS --out FOLDER [--force]
      Writes the workbench and the add-in as a static site, with a manifest for that address.
      machine-elements site https://example.edu/machine-elements --out site

  --help, --version`;

/** A command gives its exit code. Each loads only when used, since the spreadsheet engine is large. */
const COMMANDS = new Map<string, (args: string[]) => Promise<number>>([
  ["eval", async (args) => (await import(/* webpackChunkName: "eval" */ "./eval")).runEval(args)],
  ["sheet", async (args) => (await import(/* webpackChunkName: "sheet" */ "./sheet")).runSheet(args)],
  ["stock", async (args) => (await import(/* webpackChunkName: "stock" */ "./stock")).runStock(args)],
  ["serve", async (args) => (await import(/* webpackChunkName: "serve" */ "./serve")).runServe(args)],
  ["site", async (args) => (await import(/* webpackChunkName: "site" */ "./site")).runSite(args)],
]);

async function run([name = "--help", ...args]: string[]): Promise<number> {
  const wantsHelp = name === "help" || [name, ...args].some((word) => word === "--help" || word === "-h");
  if (wantsHelp || name === "--version" || name === "-v") {
    console.log(wantsHelp ? HELP : manifest.version);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command "${name}".`);
  return command(args);
}

function report(error: unknown): number {
  const badOption = error instanceof Error && "code" in error && String(error.code).startsWith("ERR_PARSE_ARGS");
  console.error(error instanceof Error ? error.message : String(error));
  if (!badOption && !(error instanceof UsageError)) return 1;
  console.error("Run `machine-elements --help` for the commands and their options.");
  return 2;
}

// A reader such as `head` may stop before the last row.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : report(error)));

void run(process.argv.slice(2))
  .catch(report)
  .then((code) => (process.exitCode = code));
