import { effect } from "@preact/signals";
import { isShareFragment, LinkError, projectOf } from "../project/link.js";
import { notice } from "./notice.js";
import { openEntry, openLastSaved, openShared } from "./shelf.js";

/** Opens the link in the address bar, now and whenever it changes. Resolves once the first link is open. */
export async function followAddress(): Promise<void> {
  addEventListener("hashchange", openAddress);
  await openAddress();

  // Once the visitor edits the link's code or leaves it, a reload must show their work and not the link again.
  let showedLink = false;
  effect(() => {
    const showsLink = openEntry.value.link !== undefined;
    if (showedLink && !showsLink && isShareFragment(location.hash))
      history.replaceState(null, "", location.pathname + location.search);
    showedLink = showsLink;
  });
}

async function openAddress(): Promise<void> {
  if (!isShareFragment(location.hash)) {
    if (location.hash === "" && openEntry.value.link) openLastSaved();
    return;
  }
  try {
    openShared(await projectOf(location.hash));
    notice.value = undefined;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notice.value = { text: `${error.message} Your own work is untouched.` };
  }
}
