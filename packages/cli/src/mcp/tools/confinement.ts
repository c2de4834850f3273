import { readlinkSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { windowsDeviceOf } from "@sigline/runtime/process";
import { fieldsOf, standardStreamWord } from "@sigline/spec/model";
import { isInside } from "../../files/folders.js";
import { isOffered, parametersOfAll, type ToolOffer } from "./offer.js";

/** The operating system's own limit. */
const mostLinks = 40;
const longestPath = 4096;

/** The reason why a client may not name this file, or undefined if it may. */
export function pathProblem(word: string, cwd: string): string | undefined {
  if (word === standardStreamWord) return `"${word}" is a standard stream, which a call does not have. Give a path.`;
  if (word.length > longestPath) return "The path is too long.";
  if (windowsDeviceOf(word)) return `${JSON.stringify(word)} is a device. Give a file in the working directory.`;
  const root = realPlace(cwd) ?? cwd;
  // Check both readings: the system resolves `link/..` differently from code that normalises the path first.
  const places = [realPlace(from(cwd, word)), realPlace(resolve(cwd, word))];
  if (places.every((place) => place !== undefined && isInside(root, place))) return undefined;
  return `${JSON.stringify(word.slice(0, 200))} leads outside the server's working directory, ${cwd}. Give a path inside it.`;
}

/** Clients often start a server in `/` or the home folder, where confining files to that folder protects little. */
export function wideReachWarning(offers: Map<string, ToolOffer>, cwd: string): string | undefined {
  const root = realPlace(cwd) ?? cwd;
  const home = attempt(() => realpathSync.native(homedir()));
  if (dirname(root) !== root && !(home !== undefined && isInside(root, home))) return undefined;
  const takesFiles = (offer: ToolOffer): boolean =>
    parametersOfAll(offer.route)
      .flatMap(fieldsOf)
      .some((field) => field.options.file && isOffered(field, offer));
  const [tool, ...others] = [...offers].filter(([, offer]) => takesFiles(offer)).map(([name]) => name);
  if (tool === undefined) return undefined;
  const tools = others.length > 0 ? `${tool} and ${others.length} more` : tool;
  return `warning: The server runs in ${cwd}, so a client can reach every file there, private ones too, through ${tools}.
  Start the server with --cwd and the folder that clients may use.\n`;
}

function from(folder: string, path: string): string {
  return isAbsolute(path) ? path : `${folder}${sep}${path}`;
}

/** Resolves a path's links, even if the target does not exist yet. Undefined for a cycle of links. */
function realPlace(path: string, links = { left: mostLinks }): string | undefined {
  const real = attempt(() => realpathSync.native(path));
  if (real !== undefined || dirname(path) === path) return real;
  const folder = realPlace(dirname(path), links);
  if (folder === undefined) return undefined;
  const place = join(folder, basename(path));
  const target = attempt(() => readlinkSync(place));
  if (target === undefined) return place;
  return links.left-- > 0 ? realPlace(from(folder, target), links) : undefined;
}

function attempt(read: () => string): string | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
