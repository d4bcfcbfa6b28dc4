import { CHECKED } from "../../tables/display";
import { usePane } from "../shell/context";

export const Unconfirmed = () => <span className="me-mark">{usePane().say(CHECKED.recalled)}</span>;
