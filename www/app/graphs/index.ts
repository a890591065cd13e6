// The search topic again, opening on graphs.

export { mainField, View } from "../search";
export { examples } from "./examples";
