// What the pane needs of a stock list once there is one.
export { readStock } from "../../workshop/stock/list";
export { pricesFor } from "../../workshop/stock/prices";
export { sizeDesignFrom, sizeDutyFrom, stockText } from "../../workshop/stock/sizing";
export { storedRows, storedText } from "../../workshop/stock/stored";
