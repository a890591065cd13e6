import { RecursionView } from "../recursion/recursion-view";
import { type Props, TablesView } from "./tables-view";

/** The tables, which make room for the tree of a set stabilizer while that runs. */
export function Theatre(props: Props) {
  const [index = -1, played = 0] = props.frame.tree ?? [];
  const tree = props.setting.trees[index];
  return (
    <div class="tables-theatre">
      <TablesView {...props} />
      {tree && (
        <div class="tables-tree">
          <RecursionView film={tree} position={played} />
          {tree.callCount > tree.calls.length && (
            <p class="soft">
              The first {tree.calls.length} calls of {tree.callCount}.
            </p>
          )}
        </div>
      )}
    </div>
  );
}
