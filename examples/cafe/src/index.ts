export { price, totalOf } from "./price.js";
export { Store } from "./store.js";
export { type Drink, menuWire, specialWire, tableWire, tabWire } from "./wires.js";
