import { ChipBox, type DiagramOf, hueOf, Label, LINE, type Plan, type Size } from "./parts";
import { type Box, GAP, layOutTiles, memberText, PAD, TEXT_LINE } from "./tiling-layout";

const HEADING = 24;

/** The pick of a tile that stands for those on further pages. */
export const MORE = [-1];

export function planTiling(
  { title, tiles }: DiagramOf<"tiling">,
  room: Size,
  points: boolean,
): Plan {
  const { width, height, boxes } = layOutTiles(tiles, { ...room, height: room.height - HEADING });
  const left = (room.width - width) / 2;
  return {
    width: room.width,
    height: height + HEADING,
    draw: (onPick) => (
      <>
        <text class="diagram-title" x={room.width / 2} y={9}>
          {title}
        </text>
        <g transform={`translate(${left} ${HEADING})`}>
          {boxes.map((box, at) => (
            <TileBox key={at} box={box} points={points} onPick={onPick} />
          ))}
        </g>
      </>
    ),
  };
}

interface Props {
  box: Box;
  points: boolean;
  onPick(pick: number[]): void;
}

function TileBox({ box, points, onPick }: Props) {
  const { title, note, members, more } = box.tile;
  const pick = more ? MORE : box.tile.pick;
  const button = pick.length > 0 && {
    role: "button" as const,
    tabindex: 0,
    "aria-label": `${title.text} ${note}`.trim(),
    onClick: () => onPick(pick),
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== "Enter") return;
      onPick(pick);
    },
  };
  const width = box.width - 2 * PAD;
  return (
    <g
      class="coset"
      data-emphasis={title.emphasis}
      style={{ "--hue": hueOf(title.hue) }}
      transform={`translate(${box.x} ${box.y})`}
      {...button}
    >
      <rect width={box.width} height={box.height} rx={7} />
      {title.text && (
        <Label kind="coset-title" text={title.text} x={PAD} y={PAD + TEXT_LINE / 2} width={width} />
      )}
      {note && <Label kind="aside" text={note} x={PAD} y={PAD + 1.5 * TEXT_LINE} width={width} />}
      <g transform={`translate(${PAD} ${PAD + box.head})`}>
        {members.map((member, at) => (
          <ChipBox
            key={at}
            chip={{ ...member, text: memberText(member) }}
            x={(at % box.columns) * (box.cell + GAP)}
            y={Math.floor(at / box.columns) * (LINE + GAP)}
            width={box.cell}
            point={points}
          />
        ))}
        {box.parts.map((part, at) => (
          <TileBox key={at} box={part} points={points} onPick={onPick} />
        ))}
      </g>
    </g>
  );
}
