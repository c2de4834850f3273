import type { JSX } from "preact";
import { SourcePane } from "../editor/source-pane.js";
import { sampleLines } from "../project/samples.js";
import { products } from "../state/analysis.js";
import { openId } from "../state/shelf.js";
import { submit } from "../state/terminal.js";
import { TerminalPane } from "../terminal/terminal-pane.js";
import { ProductsPane } from "../views/products-pane.js";
import { NoticeBar } from "./notice-bar.js";
import { Shelf } from "./shelf.js";

export function Workbench(): JSX.Element {
  return (
    <>
      <Shelf />
      <NoticeBar />
      <div class="workbench">
        <SourcePane key={openId.value} />
        <ProductsPane />
        <Samples />
        <TerminalPane />
      </div>
    </>
  );
}

function Samples(): JSX.Element {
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
