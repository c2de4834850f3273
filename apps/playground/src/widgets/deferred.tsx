import { signal } from "@preact/signals";
import type { FunctionComponent, JSX } from "preact";

function Failure(): JSX.Element {
  return <p class="placeholder">This part did not load. Check your connection, and reload the page.</p>;
}

/** A component whose code loads when it is first shown. */
export function deferred<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props> | undefined>(undefined);
  let isRequested = false;
  const request = async (): Promise<void> => {
    isRequested = true;
    loaded.value = await load().catch(() => Failure);
  };
  return (props) => {
    if (!isRequested) void request();
    const Component = loaded.value;
    return Component ? <Component {...props} /> : null;
  };
}
