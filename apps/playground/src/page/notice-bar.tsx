import type { JSX } from "preact";
import { notice } from "../state/notice.js";
import { Icon } from "../widgets/icon.js";

function dismiss(): void {
  notice.value = undefined;
}

export function NoticeBar(): JSX.Element {
  const shown = notice.value;
  const act = (): void => {
    dismiss();
    shown?.action?.perform();
  };
  return (
    <div role="alert">
      {shown && (
        <div class={`notice ${shown.tone}`}>
          <p>{shown.text}</p>
          {shown.action && (
            <button type="button" class="plain" onClick={act}>
              {shown.action.label}
            </button>
          )}
          <button type="button" class="quiet square" aria-label="Dismiss" onClick={dismiss}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
