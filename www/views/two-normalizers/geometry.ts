/** A point at this angle from the centre, which runs anticlockwise from the right. */
export function polar(radius: number, angle: number): [number, number] {
  return [radius * Math.cos(angle), -radius * Math.sin(angle)];
}

/** A filled arrowhead with its tip at `to`, coming from the direction of `from`. */
export function arrowhead(from: number[], to: number[], size: number): string {
  const [[x0 = 0, y0 = 0], [x = 0, y = 0]] = [from, to];
  const back = Math.atan2(y0 - y, x0 - x);
  const barb = (turn: number) => [
    x + size * Math.cos(back + turn),
    y + size * Math.sin(back + turn),
  ];
  return `M${x},${y}L${barb(0.42)}L${barb(-0.42)}z`;
}
