export { examples } from "./examples";
export { NormalizerPage as View } from "./page";

export const mainField = () => "group";
