// Starts the CAD kernel. It is under the LGPL, so it stays a file of its own that a user may replace.
import start from "replicad-opencascadejs";
import { once } from "../../units/remembered";

const quiet = () => undefined;

export const loadKernel = once(() => start({ print: quiet }));
