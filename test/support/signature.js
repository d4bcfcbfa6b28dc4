const { createHash } = require("node:crypto");
const { KINDS } = require("../../src/units/kinds");

/** "NAME(argument unit; [optional unit = default]) -> unit" */
function signatureOf({ name, parameters }, declaration) {
  const args = parameters.map((parameter, i) => {
    const { kind, fallback } = declaration?.args[i] ?? {};
    const words = [parameter.name, KINDS[kind]?.unit, fallback?.shown && `= ${fallback.shown}`]
      .filter(Boolean)
      .join(" ");
    return parameter.optional ? `[${words}]` : words;
  });
  const result = declaration?.result ?? "text";
  return `${name}(${args.join("; ")}) -> ${typeof result === "function" ? "by property" : KINDS[result]?.unit || result}`;
}

/** A count of rows, and a digest of the columns and of what names those rows. A corrected figure leaves it alone. */
function layoutOf({ columns, rows, keyColumns }, count = rows.length) {
  const keys = rows.slice(0, count).map(({ cells }) => cells.slice(0, keyColumns).map((cell) => cell?.en ?? cell));
  const digest = createHash("sha256").update(JSON.stringify([columns.map(({ key, unit }) => [key, unit]), keys]));
  return `${count} rows, ${digest.digest("hex").slice(0, 12)}`;
}

module.exports = { layoutOf, signatureOf };
