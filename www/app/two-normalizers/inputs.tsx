import { readTextFile } from "../../ui/files";
import { complain } from "../../ui/notice";
import { LabField, SeedField } from "../labs/lab-fields";
import { edit } from "../session";
import type { NormalizerState } from "./use-normalizer";

/** The ATLAS keeps each generator in a file of its own, so several are opened at once. */
function OpenFiles({ name, of }: { name: string; of: string }) {
  function choose() {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
    input.addEventListener("change", () => {
      const files = [...(input.files ?? [])].sort((one, other) =>
        one.name.localeCompare(other.name, "en", { numeric: true }),
      );
      Promise.all(files.map(readTextFile)).then(
        (texts) => edit({ fields: { [name]: texts.map((text) => text.trimEnd()).join("\n") } }),
        complain,
      );
    });
    input.click();
  }
  return (
    <button type="button" class="link" aria-label={`Open files for ${of}`} onClick={choose}>
      Open files
    </button>
  );
}

export function Inputs({ state }: { state: NormalizerState }) {
  return (
    <div class="normalizer-inputs">
      <LabField
        state={state}
        name="group"
        label="Group G"
        hint="Generators, or a name like Sp(6,3)"
      >
        <OpenFiles name="group" of="G" />
      </LabField>
      <LabField state={state} name="subgroup" label="2-subgroup X" hint="Its generators">
        <OpenFiles name="subgroup" of="X" />
      </LabField>
      <LabField state={state} name="field" label="Field size" hint="For matrices" blank="none" />
      <SeedField state={state} />
    </div>
  );
}
