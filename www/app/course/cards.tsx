import type { Fact, FactCard } from "../../engine";
import { Cycles } from "../../ui/maths";

interface Props {
  cards: FactCard[];
  onPick(pick: number[]): void;
}

/** The result, and under it the lists that go with the step. */
export function Cards({ cards: [result, ...rest], onPick }: Props) {
  const lists = rest.filter(({ facts }) => facts.length > 0);
  return (
    <>
      {result && (
        <section class="facts card" aria-label="Result">
          <Facts card={result} onPick={onPick} />
        </section>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <section class="facts card" aria-label="Details" tabIndex={0}>
        {lists.map((card) => (
          <Facts key={card.title} card={card} onPick={onPick} />
        ))}
      </section>
    </>
  );
}

function Facts({ card, onPick }: { card: FactCard; onPick: Props["onPick"] }) {
  const row = ({ name, value, pick }: Fact) => [
    pick === undefined ? (
      <b key="name">{name}</b>
    ) : (
      <button key="name" type="button" class="link" onClick={() => onPick([pick])}>
        {name}
      </button>
    ),
    <Cycles key="value" text={value} room={400} />,
  ];
  return (
    <div>
      <h2 class="heading">{card.title}</h2>
      {card.headline && <p class="facts-headline">{card.headline}</p>}
      <ul>
        {card.facts.map((fact, at) => (
          <li key={at}>{fact.name ? row(fact) : <span class="soft">{fact.value}</span>}</li>
        ))}
      </ul>
    </div>
  );
}
