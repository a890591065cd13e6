import { useEffect, useState } from "preact/hooks";
import { Cancelled, type Contest, tableContest } from "../../engine";
import { complain } from "../../ui/notice";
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

/** Races Luks's method against generator enumeration, here and now, on ever larger groups. */
export function Growth() {
  const [chosen, choose] = useState(0);
  const [contests, setContests] = useState<Contest[]>([]);
  const { orders = [], group = elementary } = FAMILIES[chosen] ?? {};

  useEffect(() => {
    let task: ReturnType<typeof tableContest> | undefined;
    let wanted = true;
    async function runAll() {
      let done: Contest[] = [];
      for (const order of orders) {
        if (!wanted) return;
        setContests(done);
        task = tableContest(
          group(order),
          done.every(({ enumeration }) => enumeration),
        );
        done = [...done, await task.finished];
      }
      if (wanted) setContests(done);
    }
    runAll().catch((error) => error instanceof Cancelled || complain(error));
    return () => {
      wanted = false;
      task?.cancel();
    };
  }, [chosen]);

  return (
    <div class="tables-growth" aria-busy={contests.length < orders.length}>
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
    </div>
  );
}
