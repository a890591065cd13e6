import { useEffect, useState } from "preact/hooks";
import { Cancelled, type Contest, tableContest } from "../../engine";
import { complain } from "../../ui/notice";
import { WidenButton } from "../../ui/workbench";
import { GrowthChart } from "../../views/tables/growth-chart";

const POWERS_OF_TWO = [8, 16, 32, 64, 128, 256, 512];
const elementary = (order: number) => `ElementaryAbelianGroup(${order})`;

const FAMILIES = [
  { title: "C₂ × … × C₂", orders: POWERS_OF_TWO, group: elementary },
  { title: "C₃ × … × C₃", orders: [9, 27, 81, 243, 729], group: elementary },
  {
    title: "Q₈ × C₂ × … × C₂",
    orders: POWERS_OF_TWO.slice(1),
    group: (order: number) => `Q8 x ${elementary(order / 8)}`,
  },
  {
    title: "Dihedral groups",
    orders: POWERS_OF_TWO,
    group: (order: number) => `DihedralGroup(IsPermGroup,${order})`,
  },
];

/** The runs of each family so far. They outlast a change of the inputs. */
const finished = new Map<number, Contest[]>();

/** Races Luks's method against generator enumeration, here and now, on ever larger groups. */
export function Growth() {
  const [chosen, choose] = useState(0);
  const [, redraw] = useState(0);
  const { orders = [], group = elementary } = FAMILIES[chosen] ?? {};
  const contests = finished.get(chosen) ?? [];
  const next = orders[contests.length];

  useEffect(() => {
    if (next === undefined) return;
    const enumerates = contests.every(({ enumeration }) => enumeration);
    const task = tableContest(group(next), enumerates);
    task.finished.then(
      (contest) => {
        finished.set(chosen, [...contests, contest]);
        redraw((times) => times + 1);
      },
      (error) => error instanceof Cancelled || complain(error),
    );
    return task.cancel;
  }, [chosen, next]);

  return (
    <section
      class="lab-card tables-growth card"
      aria-label="Against generator enumeration"
      aria-busy={next !== undefined}
    >
      <header>
        <h2 class="heading">Against generator enumeration</h2>
        <WidenButton />
      </header>
      <div class="field">
        <select
          aria-label="Family of groups"
          value={chosen}
          onChange={(event) => choose(Number(event.currentTarget.value))}
        >
          {FAMILIES.map(({ title }, at) => (
            <option key={title} value={at}>
              {title}
            </option>
          ))}
        </select>
      </div>
      <GrowthChart orders={orders} contests={contests} />
      <p class="soft">
        Both methods count the automorphisms that keep a composition series, timed in this browser.
        Enumeration must visit each one, and is stopped after 40 million products.
      </p>
    </section>
  );
}
