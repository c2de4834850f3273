// A function may return while a callback or an unawaited promise still has something to write.

const tickMs = 100;
/** Wait two seconds without a write, and ten in total. Counted in ticks, so that a blocked thread uses up no time. */
const [mostQuietTicks, mostTicks] = [20, 100];

/** Tracks what the function has done with a writable stream. */
export class OutputStream {
  writes = 0;
  onClose?: () => void;
  /** Set once the run has closed the stream for the function. */
  onLateWrite?: () => void;

  constructor(
    readonly isOpen: () => boolean,
    /** Whether the function destroyed the stream before any write, which keeps the old file. */
    readonly isWithdrawn: () => boolean,
  ) {}

  countWrite(): void {
    this.writes++;
    this.onLateWrite?.();
  }
}

/** Waits until the streams are closed, or the call is `idle`. Returns false if time ran out first. */
export function waitForWrites(streams: OutputStream[], idle: Promise<void>, failed: Promise<never>): Promise<boolean> {
  let timer: ReturnType<typeof setInterval>;
  return new Promise<boolean>((resolve, reject) => {
    idle.then(() => resolve(true));
    failed.catch(reject);
    for (const stream of streams) stream.onClose = () => streams.some((one) => one.isOpen()) || resolve(true);
    let [ticks, quietTicks, seen] = [0, 0, 0];
    timer = setInterval(() => {
      const writes = streams.reduce((sum, stream) => sum + stream.writes, 0);
      [ticks, quietTicks, seen] = [ticks + 1, writes === seen ? quietTicks + 1 : 0, writes];
      if (quietTicks >= mostQuietTicks || ticks >= mostTicks) resolve(false);
    }, tickMs);
    // This timer must not count as pending work. In a browser it is a number, with no `unref`.
    Object(timer).unref?.();
  }).finally(() => clearInterval(timer));
}
