import { render } from "preact";
import { PageActions } from "./page/page-actions.js";
import { Workbench } from "./page/workbench.js";
import { followAddress } from "./state/address.js";
import { startAnalysing } from "./state/analysis.js";

// Not a top-level await: the parts that load later import from this module's chunk.
void followAddress().then(() => {
  startAnalysing();
  render(<PageActions />, document.getElementById("page-actions") as HTMLElement);
  render(<Workbench />, document.querySelector("main") as HTMLElement);
});
