import type { JSX } from "preact";
import { sampleLines } from "../project/samples.js";
import { products } from "../state/analysis.js";
import { submit } from "../state/terminal.js";

export function Samples(): JSX.Element {
  const spec = products.value?.spec;
  return (
    <section class="samples" aria-labelledby="samples-title">
      <h2 id="samples-title">Try</h2>
      <ul>
        {(spec ? sampleLines(spec) : []).map((line) => (
          <li key={line}>
            <button type="button" onClick={() => submit(line)}>
              <span>{line}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
