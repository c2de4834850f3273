import { signal } from "@preact/signals";

export interface Notice {
  tone: "info" | "error";
  text: string;
  action?: { label: string; perform(): void };
}

/** The message above the workbench, until it is dismissed or replaced. */
export const notice = signal<Notice | undefined>(undefined);
