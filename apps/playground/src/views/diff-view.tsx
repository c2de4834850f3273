import type { SpecDiff } from "@sigline/spec";
import type { JSX } from "preact";
import type { Products } from "../compiler/protocol.js";
import { pin, pinned } from "../state/analysis.js";
import { Icon } from "../widgets/icon.js";
import { Scroller } from "../widgets/scroller.js";

const meanings: Record<SpecDiff["verdict"], string> = {
  major: "Something that worked before no longer does.",
  minor: "There is more than before, and all that worked still does.",
  patch: "Only details differ from the pinned version.",
  none: "The same as the pinned version. Rename a parameter, or add one, and look again.",
};

export function DiffView({ products: { spec, specText, comparison } }: { products: Products }): JSX.Element {
  const shown = pinned.value === undefined ? undefined : comparison;
  return (
    <Scroller label="Comparison">
      <div class="diff">
        <div role="status">
          {shown ? (
            <p class="verdict">
              <strong class={`level ${shown.verdict}`}>{shown.verdict}</strong> {meanings[shown.verdict]}
            </p>
          ) : (
            <>
              <h2>Would this edit break somebody’s script?</h2>
              <p class="muted">
                Pin the command line as it is now, then change the code. You get each change, and the release that it
                calls for: major, minor or patch.
              </p>
            </>
          )}
        </div>
        <ul>
          {shown?.changes.map(({ level, command, message }) => (
            <li>
              <span class={`level ${level}`}>{level}</span>
              <span>
                <code>{[spec.name, ...command].join(" ")}:</code> {message}
              </span>
            </li>
          ))}
        </ul>
        <div class="actions">
          <button type="button" class={shown ? "plain" : "primary"} onClick={() => pin(specText)}>
            <Icon name="pin" />
            Pin this version
          </button>
          {shown && (
            <button type="button" class="quiet" onClick={() => pin(undefined)}>
              Unpin
            </button>
          )}
        </div>
      </div>
    </Scroller>
  );
}
