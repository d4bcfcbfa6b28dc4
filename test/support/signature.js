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

module.exports = { signatureOf };
