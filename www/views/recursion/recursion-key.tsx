import "./recursion.css";

/** How to read the cards of the recursion. */
export function RecursionKey() {
  return (
    <section class="recursion-key card" aria-label="Key to the tree">
      <h2 class="heading">Reading the tree</h2>
      <p>
        Each card is a call. It looks at a <b>window</b> of points, in which those of the set are
        filled.
      </p>
      <p>
        <b>48 → 4</b> means that 4 of its 48 elements keep the set on that window, and ✗ that none
        do.
      </p>
      <p>
        A round card is a <b>subgroup</b>. A dashed one is a <b>coset</b>, where one solution gives
        them all.
      </p>
      <p>
        The work is polynomial when the groups that move the blocks are small, as they are in a
        solvable group.
      </p>
    </section>
  );
}
