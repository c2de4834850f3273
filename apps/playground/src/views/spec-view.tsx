import { jsonLanguage } from "@codemirror/lang-json";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import type { ComponentChild, JSX } from "preact";
import { Scroller } from "../widgets/scroller.js";

/** Above this length, an element for each token would slow down typing. */
const mostHighlighted = 100_000;

export function SpecView({ text }: { text: string }): JSX.Element {
  return (
    <Scroller label="Spec text">
      <pre>{text.length > mostHighlighted ? text : highlighted(text)}</pre>
    </Scroller>
  );
}

function highlighted(text: string): ComponentChild[] {
  const parts: ComponentChild[] = [];
  const addToken = (token: string, classes: string): void => {
    parts.push(classes ? <span class={classes}>{token}</span> : token);
  };
  highlightCode(text, jsonLanguage.parser.parse(text), classHighlighter, addToken, () => parts.push("\n"));
  return parts;
}
