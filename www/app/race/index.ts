export { mainField } from "../search";
export { examples } from "./examples";
export { RacePage as View } from "./race-page";
