import type { CoverSizes } from "../../engine/pgroups";

/** Past this dimension the cells are too thin to draw. */
const MOST_CELLS = 48;

/** M with its composition factors, over N and U. Those two span M, so their bars cover its own. */
export function Multiplicator({ cover }: { cover: CoverSizes }) {
  const { multiplicator, nucleus, allowable, series, section } = cover;
  const isLit = (factor: number) => !!section && section[0] <= factor && factor <= section[1];
  const bar = (dimension: number, key: number, lit = false) => (
    <span key={key} class="space" data-lit={lit} style={{ flexGrow: dimension }}>
      <i class="space-bar" />
      {multiplicator <= MOST_CELLS &&
        Array.from({ length: dimension }, (_, at) => <i key={at} class="space-cell" />)}
    </span>
  );
  const rest = (dimension: number) => <span style={{ flexGrow: multiplicator - dimension }} />;
  const factors = series.length > 0 ? series : [multiplicator];
  return (
    <dl class="multiplicator" data-fine={factors.length > MOST_CELLS}>
      <dt>
        dim M = <b>{multiplicator}</b>
      </dt>
      <dd data-space="M">{factors.map((dimension, at) => bar(dimension, at, isLit(at)))}</dd>
      <dt>
        dim N = <b>{nucleus}</b>
      </dt>
      <dd data-space="N">
        {rest(nucleus)}
        {bar(nucleus, 0)}
      </dd>
      <dt>
        dim U = <b>{allowable}</b>
      </dt>
      <dd data-space="U">
        {allowable > 0 && bar(allowable, 0)}
        {rest(allowable)}
      </dd>
    </dl>
  );
}
