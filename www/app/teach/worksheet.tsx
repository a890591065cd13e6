import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { script } from "../../player/script";
import { Sentence } from "../../ui/maths";
import { messageOf } from "../../ui/notice";
import { formatCount, plural } from "../../ui/numbers";
import { type Solution, solutionOf } from "./solution";

const DEEPEST_INDENT = 8;

/** A preview of the worked solution. While it is shown, it is what the browser prints. */
export function Worksheet() {
  const shown = script.value;
  const [solution, setSolution] = useState<Solution>();
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    if (shown) solutionOf(shown).then(setSolution, (error) => setFault(messageOf(error)));
  }, [shown]);

  // A dialog prints as one clipped page, so the printer gets a copy outside it.
  useEffect(() => {
    if (!solution) return;
    const paper = document.body.appendChild(document.createElement("div"));
    paper.className = "printout";
    render(<Sheet {...solution} />, paper);
    return () => {
      render(null, paper);
      paper.remove();
    };
  }, [solution]);

  if (!shown) return <p>There are no steps on show to write out.</p>;
  if (fault) return <p role="alert">The steps could not be written out: {fault}</p>;
  if (!solution) return <div class="spinner" />;
  return (
    <>
      <div class="export-row">
        <button type="button" class="button outlined" onClick={() => print()}>
          Print, or save as PDF
        </button>
      </div>
      <Sheet {...solution} />
    </>
  );
}

function Sheet({ title, given, lines, omitted, picture, result }: Solution) {
  return (
    <article class="worksheet">
      <h2>{title}: a worked solution</h2>
      <dl>
        {given.map(([label, text]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {picture && <img src={picture.url} alt={`${picture.title}, at the last step`} />}
      <h3>Steps</h3>
      <ol>
        {lines.map(({ step, badge, say, depth = 0 }, at) => [
          omitted > 0 && at === lines.length - 1 && (
            <li key="omitted" class="soft">
              {plural(omitted, "step")} left out here.
            </li>
          ),
          <li key={step}>
            <span>{formatCount(step)}</span>
            <b>{badge}</b>
            <p style={{ marginLeft: `${0.8 * Math.min(depth, DEEPEST_INDENT)}em` }}>
              <Sentence text={say} />
            </p>
          </li>,
        ])}
      </ol>
      {result.length > 0 && <h3>Result</h3>}
      {result.map((line, at) => (
        <p key={at}>
          <Sentence text={line} />
        </p>
      ))}
      {given.some(([label]) => label.startsWith("Group")) && (
        <p class="soft">Permutations act on the right, and multiply from left to right.</p>
      )}
    </article>
  );
}
