import { IconButton } from "../../ui/icon";
import { details } from "../modes";

/** Shows or hides the column of cards beside the picture. */
export function DetailsButton() {
  return (
    <IconButton
      icon="column"
      label="Details"
      worded
      pressed={details.value}
      onClick={() => {
        details.value = !details.value;
      }}
    />
  );
}
