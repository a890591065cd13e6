import "../ui/theme.css";
import { render } from "preact";
import { restoreTheme } from "../ui/theme";
import { startSession } from "./session";
import { Shell } from "./shell";

restoreTheme();
startSession();
render(<Shell />, document.getElementById("app") ?? document.body);
