import type { JSX } from "preact";
import { SourcePane } from "../editor/source-pane.js";
import { openId } from "../state/shelf.js";
import { TerminalPane } from "../terminal/terminal-pane.js";
import { ProductsPane } from "../views/products-pane.js";
import { NoticeBar } from "./notice-bar.js";
import { Samples } from "./samples.js";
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
