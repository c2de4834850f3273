import { signal } from "@preact/signals";

export interface PageNotice {
  text: string;
}

/** The message above the workbench, until it is dismissed or replaced. */
export const notice = signal<PageNotice | undefined>(undefined);
