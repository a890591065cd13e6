import { useMemo, useState } from "preact/hooks";
import { script } from "../../player/script";
import { download } from "../../ui/files";
import { Icon } from "../../ui/icon";
import { messageOf } from "../../ui/notice";
import { Tabs } from "../../ui/tabs";
import { picturesOnShow } from "../../views/export/pictures";
import { toPng, toSvg, toSvgUrl } from "../../views/export/svg";
import { tikzObstacle, toTikz } from "../../views/export/tikz";
import { LINK_LIMIT } from "../session";
import { isPrivate, liveLink, PRIVATE_NOTE } from "./address";
import "./export.css";
import { QrCode } from "./qr-code";
import { Worksheet } from "./worksheet";

const SHEETS = { Picture: PictureExport, "Worked solution": Worksheet, Embed, "QR code": Code };

/** The ways to take what is on show into notes and slides. */
export function Export() {
  const [title, setTitle] = useState<keyof typeof SHEETS>("Picture");
  useMemo(() => script.peek()?.player.pause(), []);
  const Sheet = SHEETS[title];
  return (
    <div class="export">
      <Tabs
        label="Kinds of export"
        titles={Object.keys(SHEETS)}
        active={title}
        onChoose={(chosen) => setTitle(chosen as keyof typeof SHEETS)}
      >
        <Sheet />
      </Tabs>
    </div>
  );
}

function PictureExport() {
  const pictures = useMemo(picturesOnShow, []);
  const [chosen, setChosen] = useState(0);
  const [fault, setFault] = useState<string>();
  const figure = useMemo(() => pictures[chosen]?.draw(), [chosen]);
  const preview = useMemo(() => figure && toSvgUrl(figure), [figure]);
  if (!figure) return <p>There is no picture on show to export.</p>;

  const name =
    figure.title
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.slice(0, 5)
      .join("-") ?? "picture";
  const obstacle = tikzObstacle(figure);
  const formats = [
    ["SVG", "svg", async () => new Blob([toSvg(figure)], { type: "image/svg+xml" })],
    ["PNG", "png", () => toPng(figure)],
    ["TikZ", "tex", async () => new Blob([toTikz(figure)], { type: "application/x-tex" })],
  ] as const;
  return (
    <>
      <div class="export-row">
        <select
          aria-label="Picture to export"
          value={chosen}
          onChange={(event) => setChosen(event.currentTarget.selectedIndex)}
        >
          {pictures.map(({ title }, at) => (
            <option key={at} value={at}>
              {title}
            </option>
          ))}
        </select>
        {formats.map(([format, ending, make]) => (
          <button
            key={format}
            type="button"
            class="button outlined"
            disabled={format === "TikZ" && obstacle !== undefined}
            onClick={() =>
              make().then(
                (file) => download(`${name}.${ending}`, file),
                (error) => setFault(`The ${format} file could not be made: ${messageOf(error)}`),
              )
            }
          >
            <Icon name="save" /> {format}
          </button>
        ))}
      </div>
      {fault && <p role="alert">{fault}</p>}
      {obstacle && <p class="soft">{obstacle}</p>}
      <img class="export-preview" src={preview} alt={`Preview: ${figure.title}`} />
    </>
  );
}

function Embed() {
  const link = liveLink("embed");
  if (link.hash.length > LINK_LIMIT)
    return <p role="alert">This problem is too long for a link, so it cannot be embedded.</p>;
  const source = link.href.replaceAll("&", "&amp;");
  return (
    <>
      <p>
        Paste this into your notes. The frame opens at this step, and readers can play and edit.
      </p>
      <textarea
        aria-label="Code to embed"
        readOnly
        rows={6}
        value={`<iframe src="${source}" title="cosetree" width="100%" height="600" style="border: 0" loading="lazy"></iframe>`}
        onFocus={(event) => event.currentTarget.select()}
      />
      {isPrivate(link) && <p class="soft">{PRIVATE_NOTE}</p>}
    </>
  );
}

function Code() {
  return (
    <div class="export-code">
      <QrCode />
    </div>
  );
}
