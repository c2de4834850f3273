import type { ProgressUpdate } from "./messages.js";

/** The first reports are all sent. After that, one report is sent per interval. */
const firstReports = 100;
const intervalMs = 100;
/** Added when progress has not advanced, since the protocol requires each number to be higher than the last. */
const nudge = 0.001;

/** Turns what one call reports, and the items that it yields, into progress that the protocol allows. */
export class ProgressSender {
  readonly #send: (progress: ProgressUpdate) => void;
  #latest?: ProgressUpdate;
  #sent?: number;
  #count = 0;
  #sentAt = 0;
  #items = 0;
  #reportsItself = false;
  #timer?: NodeJS.Timeout;

  constructor(send: (progress: ProgressUpdate) => void) {
    this.#send = send;
  }

  report(done: number, total?: number, message?: string): void {
    this.#reportsItself = true;
    this.#note({ progress: done, total, message });
  }

  countItem(): void {
    this.#items++;
    this.#note((this.#reportsItself && this.#latest) || { progress: this.#items });
  }

  flush(): void {
    if (this.#timer) this.#sendLatest();
  }

  #note(progress: ProgressUpdate): void {
    this.#latest = progress;
    // Check the clock too, since a function that never awaits lets no timer fire.
    if (this.#count < firstReports || Date.now() - this.#sentAt >= intervalMs) this.#sendLatest();
    else this.#timer ??= setTimeout(() => this.#sendLatest(), intervalMs);
  }

  #sendLatest(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { progress: done, total, message } = this.#latest as ProgressUpdate;
    const least = this.#sent === undefined ? 0 : this.#sent + Math.max(nudge, this.#sent * Number.EPSILON);
    const progress = Number.isFinite(done) && done > (this.#sent ?? 0) ? done : least;
    [this.#sent, this.#sentAt] = [progress, Date.now()];
    this.#count++;
    this.#send({
      progress,
      ...(Number.isFinite(total) && (total as number) >= progress && { total }),
      ...(message && { message: String(message) }),
    });
  }
}
