// Where files on Windows differ from those of other systems.

export const isWindows: boolean = process.platform === "win32";

/** The device that a path such as `NUL` names on Windows. Node would make an ordinary file of that name. */
export function windowsDeviceOf(path: string): string | undefined {
  if (!isWindows) return undefined;
  const name = /(?:^|[\\/])(NUL|CON|PRN|AUX|COM[1-9]|LPT[1-9]):?$/i.exec(path)?.[1];
  if (name) return `\\\\.\\${name}`;
  return /^[\\/]{2}\.[\\/]pipe[\\/]/i.test(path) ? path : undefined;
}

/** Whether only a folder can have this path, as with `out/`. */
export function endsLikeFolder(path: string): boolean {
  return (isWindows ? /[\\/]\.?$/ : /\/\.?$/).test(path);
}

/** Windows refuses to rename while any process has either file open, as virus scanners and indexers briefly do. */
export function mayBeHeld(error: unknown): boolean {
  return isWindows && /^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? "");
}

const longestHoldMs = 5000;

/** Renames, and waits a few seconds for a process that holds the file. */
export function renameWhenFree(from: string, to: string): void {
  const { renameSync } = process.getBuiltinModule("node:fs");
  for (let waited = 0, pause = 10; ; waited += pause, pause = Math.min(2 * pause, 200)) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!mayBeHeld(error) || waited >= longestHoldMs) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
