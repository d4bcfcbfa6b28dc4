// The entry of functions.js.
import { FUNCTIONS } from "../../functions";
import { excelLocale } from "./locale";
import { registerFunctions } from "./register";

registerFunctions(FUNCTIONS, typeof Office === "undefined" ? undefined : excelLocale());
