// Starts the CAD kernel. It is under the LGPL, so it stays in files of its own that a user may replace.
import type start from "replicad-opencascadejs";
import { once } from "../../units/remembered";

export const loadKernel = once(async () => {
  const script = new URL("replicad-opencascadejs", import.meta.url);
  const binary = new URL("replicad-opencascadejs/wasm", import.meta.url);
  const kernel = (await import(/* webpackIgnore: true */ script.href)) as { default: typeof start };
  // It would print its progress among a command's own output.
  return kernel.default({ locateFile: () => binary.href, print: () => undefined });
});
