import type { PreviewView } from "../protocol.js";
import { byId } from "./dom.js";

/** The switch between help, spec and Markdown. */
export function setUpTabs(first: PreviewView, onChange: (view: PreviewView) => void): void {
  const tabs = [...byId("tabs").querySelectorAll("button")];
  const mark = (view: string | undefined): void => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab.dataset.view === view);
      tab.tabIndex = tab.dataset.view === view ? 0 : -1;
    }
    byId("page").setAttribute("aria-labelledby", `tab-${view}`);
  };
  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => {
      mark(tab.dataset.view);
      onChange(tab.dataset.view as PreviewView);
    });
    tab.addEventListener("keydown", ({ key }) => {
      const to = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[key];
      if (to === undefined) return;
      tabs.at(to)?.focus();
      tabs.at(to)?.click();
    });
  });
  mark(first);
}
