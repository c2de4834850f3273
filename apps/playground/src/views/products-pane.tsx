import { signal } from "@preact/signals";
import type { Route } from "@sigline/spec/model";
import type { JSX } from "preact";
import type { Products } from "../compiler/protocol.js";
import { products, selectedRoute, status } from "../state/analysis.js";
import { deferred } from "../widgets/deferred.js";
import { Scroller } from "../widgets/scroller.js";
import { TabList, tabPanel } from "../widgets/tabs.js";
import { TextActions } from "../widgets/text-actions.js";
import { render } from "./content.js";
import { DiffView } from "./diff-view.js";
import { HelpView } from "./help-view.js";
import { SpecView } from "./spec-view.js";

const FormView = deferred(async () => (await import("../form/form-view.js")).FormView);

interface ProductView {
  title: string;
  show(products: Products, route: Route): JSX.Element;
  /** What to copy or download. */
  document?(products: Products): { what: string; file: string; text: string };
}

const helpView: ProductView = {
  title: "Help",
  show: ({ help }, route) => <HelpView route={route} help={help} />,
  document: ({ spec, help }) => ({ what: "help", file: `${spec.name}.txt`, text: help.text }),
};
const diffView: ProductView = { title: "Diff", show: (all) => <DiffView products={all} /> };

const views: ProductView[] = [
  helpView,
  { title: "Form", show: (_, route) => <FormView route={route} /> },
  {
    title: "Spec",
    show: ({ specText }) => <SpecView text={specText} />,
    document: ({ spec, specText }) => ({ what: "spec", file: `${spec.name}.sigline.json`, text: specText }),
  },
  {
    title: "Markdown",
    show: ({ markdown }) => (
      <Scroller label="Reference text">
        <div class="markdown">{markdown.content.map(render)}</div>
      </Scroller>
    ),
    document: ({ spec, markdown }) => ({ what: "Markdown", file: `${spec.name}.md`, text: markdown.text }),
  },
  diffView,
];

const selected = signal(0);

export function ProductsPane(): JSX.Element {
  const view = views[selected.value] ?? helpView;
  const [made, route] = [products.value, selectedRoute.value];
  const verdict = made?.comparison?.verdict ?? "none";
  const tabs = views.map((one) => (
    <>
      {one.title} {one === diffView && verdict !== "none" && <span class={`level ${verdict}`}>{verdict}</span>}
    </>
  ));
  const select = (index: number): void => {
    selected.value = index;
  };

  return (
    <section class="pane products" aria-label="What sigline makes of it">
      <div class="bar">
        <TabList id="view" label="Views" tabs={tabs} selected={selected.value} onSelect={select} />
        <div class="actions">{made && view.document && <TextActions {...view.document(made)} />}</div>
      </div>
      <div class="pane-body" {...tabPanel("view", selected.value)}>
        {made && route ? view.show(made, route) : <Waiting />}
        {made && status.value === "broken" && (
          <p class="stale">The code has an error. This is its last good version.</p>
        )}
      </div>
    </section>
  );
}

function Waiting(): JSX.Element {
  if (status.value === "broken")
    return <p class="placeholder">No command line yet. The problems under the code say why.</p>;
  return <p class="placeholder busy">Reading the signature…</p>;
}
