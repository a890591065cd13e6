import { PrimalityView } from "../../views/labs/primality-view";
import { fields } from "../session";
import type { Example } from "../topics";
import { ChanceFields, LabField } from "./lab-fields";
import { LabPage } from "./lab-page";
import { useLab } from "./use-lab";

export const mainField = () => "number";

export function View() {
  const state = useLab("primality", (report) => report.primality);
  const hint = "Below 2⁶⁴, like 1729 or 2^61 - 1";
  return (
    <LabPage
      state={state}
      summary={`Is ${fields.value.number ?? ""} prime?`}
      inputs={[
        <LabField key="number" state={state} name="number" label="Number N" hint={hint} />,
        <ChanceFields key="chance" state={state} />,
      ]}
      words={{ yes: "Passes", no: "Fails" }}
      boundsTitle="Error bounds"
      picture={(setting, frame) => <PrimalityView setting={setting} frame={frame} />}
    />
  );
}

const example = (shelf: string, number: string, note: string): Example => ({
  shelf,
  title: number,
  note,
  fields: { number, rounds: "5", seed: "1" },
  options: {},
});

const [CARMICHAEL, OTHERS] = ["Carmichael numbers", "Primes and ordinary composites"];

export const examples = [
  example(CARMICHAEL, "561", "The least number that fools Fermat's test to every base."),
  example(CARMICHAEL, "1729", "The taxicab number is one too."),
  example(CARMICHAEL, "3825123056546413051", "No small factor, so no early coefficient tells."),
  example(OTHERS, "341", "Base 2 is fooled, but most bases are not."),
  example(OTHERS, "101", "A prime passes every round of both tests."),
  example(OTHERS, "2^32 + 1", "Fermat thought it prime. His own test shows otherwise."),
  example(OTHERS, "2^61 - 1", "A Mersenne prime, tested without expanding 2⁶¹ terms."),
];
