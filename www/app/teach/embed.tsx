import { Icon } from "../../ui/icon";
import { liveLink } from "./address";
import { DetailsButton } from "./details-button";
import "./modes.css";

/** What stands in for the header in an iframe. */
export function EmbedBar() {
  return (
    <header class="mode-bar embed">
      <h1 class="unseen">cosetree</h1>
      <DetailsButton />
      <a class="button" href={liveLink().href} target="_blank" rel="noopener">
        <Icon name="link" /> Open in cosetree
      </a>
    </header>
  );
}
