// Paths as the compiler writes them: forward slashes, on Windows too.

export function isAbsolute(path: string): boolean {
  return /^([a-z]:)?[/\\]/i.test(path);
}

export function normalize(path: string): string {
  const slashed = path.replaceAll("\\", "/");
  const root = /^(\/\/(?!\/)|\/|[a-z]:\/)?/i.exec(slashed)?.[0] ?? "";
  const parts: string[] = [];
  for (const part of slashed.slice(root.length).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return root + parts.join("/");
}

export function resolvePath(folder: string, path: string): string {
  return normalize(isAbsolute(path) ? path : `${folder.replace(/\/$/, "")}/${path}`);
}

export function folderOf(path: string): string {
  return resolvePath(path, "..");
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** `folder` and each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = folderOf(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** On Windows, no relative path leads to another drive or share, so a path there stays absolute. */
export function relativePath(folder: string, path: string): string {
  if (driveOf(folder) !== driveOf(path)) return path;
  const stepsOf = (one: string): string[] => one.slice(driveOf(one)?.length).split("/").filter(Boolean);
  const [from, to] = [stepsOf(folder), stepsOf(path)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}

function driveOf(path: string): string | undefined {
  return /^([a-z]:|\/\/[^/]+\/[^/]+)/i.exec(path)?.[0].toLowerCase();
}

/** For a file in `node_modules`, its path from the package's name on. */
export function pathInPackages(path: string): string | undefined {
  const marker = "/node_modules/";
  return path.includes(marker) ? path.slice(path.lastIndexOf(marker) + marker.length) : undefined;
}

/** `@scope/name` of `@scope/name/sub/path`. */
export function packageNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}
