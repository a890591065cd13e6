import type { Work } from "../work";
import { formOf } from "./request";

export { examples } from "./examples";
export { SearchPage as View } from "./search-page";

export const mainField = (fields: Work["fields"]) => formOf(fields)?.fields[0]?.name ?? "group";
