const NOTATION: [string, string[]][] = [
  ["Permutations", ["(1,2,3)(4,5)", "(1 2 3)(4 5)", "[2,3,1]", "(1,2)*(2,3)^2"]],
  ["Groups by generators", ["(1,2,3), (1,2)", "Group((1,2,3),(1,2))"]],
  ["Groups by name", ["S5", "A6", "C4", "M24", "PSL(2,7)", "S3 x S4", "S3 wr S2"]],
  ["Sets", ["{1,2,3}", "[1..6]", "{{1,2},{3,4}}"]],
  ["Graphs", ["1-2, 2-3, 3-1", "1->2, 2->3"]],
];

const KEYS = [
  ["Space", "Play or pause"],
  ["→ ← or Page Down, Page Up", "Step forward or back"],
  ["Home, End", "Go to the start or the end"],
  ["C, S", "Next cut, next solution"],
  ["[ ]", "Slower, faster"],
  ["+ − 0", "Zoom in, zoom out, show the whole tree"],
  ["Q, Escape", "While presenting: show a QR code, stop"],
  ["Tab to the tree, then arrows", "Walk from node to node; Enter unfolds a cut"],
];

export function Help() {
  return (
    <div class="help">
      <section>
        <h3 class="heading">Reading a search tree</h3>
        <p>
          An element of a permutation group G is known by where it sends a few points, the{" "}
          <b>base</b>. Each row of the tree chooses the image of one base point. So a node stands
          for a <b>coset</b>: all the elements that agree with the choices above it.
        </p>
        <p>
          The search walks the tree from left to right. When it can tell that a node holds nothing
          it needs, it <b>cuts</b> the node with all below it. Switch the kinds of pruning on one by
          one to see what each saves.
        </p>
        <p>
          Click a node to see its coset. Double-click a cut to unfold what was skipped. Drag to pan;
          scroll or pinch to zoom.
        </p>
        <h3 class="heading">Conventions</h3>
        <p>
          As in GAP, permutations act on the right and multiply from left to right: 1<sup>ab</sup> =
          (1<sup>a</sup>)<sup>b</sup>, and x<sup>g</sup> = g<sup>−1</sup>xg. Everything is computed
          in your browser, and nothing is sent anywhere.
        </p>
      </section>
      <section>
        <h3 class="heading">What you can type</h3>
        <dl>
          {NOTATION.map(([kind, samples]) => (
            <div key={kind}>
              <dt>{kind}</dt>
              <dd>
                {samples.map((sample) => (
                  <code key={sample}>{sample}</code>
                ))}
              </dd>
            </div>
          ))}
        </dl>
        <p>
          You can also paste from GAP, Magma, Sage, SymPy or Mathematica, or drop a text file on a
          box.
        </p>
        <h3 class="heading">Keys</h3>
        <dl>
          {KEYS.map(([keys, effect]) => (
            <div key={keys}>
              <dt>{keys}</dt>
              <dd>{effect}</dd>
            </div>
          ))}
        </dl>
      </section>
    </div>
  );
}
