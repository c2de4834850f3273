/** A job for which only the newest result counts. Requests made while it runs collapse into one more run. */
export class Latest<T> {
  private running?: Promise<void>;
  private wanted = false;
  private cancelled = false;

  constructor(
    private readonly job: { compute(): Promise<T>; deliver(result: T): void; fail(error: Error): void },
    /** Lets the events of one edit arrive together. */
    private readonly delayMs = 0,
  ) {}

  request(): void {
    this.wanted = true;
    this.running ??= this.run();
  }

  /** Resolves once the newest request has its result. */
  async settled(): Promise<void> {
    await this.running;
  }

  cancel(): void {
    this.cancelled = true;
  }

  private async run(): Promise<void> {
    const isCurrent = (): boolean => !this.wanted && !this.cancelled;
    while (this.wanted) {
      // Even with no delay, the requests of one tick become one run.
      await (this.delayMs > 0 ? new Promise((resolve) => setTimeout(resolve, this.delayMs)) : undefined);
      if (this.cancelled) break;
      this.wanted = false;
      try {
        const result = await this.job.compute();
        if (isCurrent()) this.job.deliver(result);
      } catch (error) {
        if (isCurrent()) this.job.fail(error as Error);
      }
    }
    this.running = undefined;
  }
}
