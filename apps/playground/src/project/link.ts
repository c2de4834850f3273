import { asProject, type PlaygroundProject } from "./project.js";

const prefix = "#code=";
const mostBytes = 1_000_000;

/** An error whose message is shown to the visitor. */
export class LinkError extends Error {}

export function isShareFragment(fragment: string): boolean {
  return fragment.startsWith(prefix);
}

/** The project as JSON, deflated, in base64url. Deflate's checksum detects a damaged link. */
export async function fragmentOf(project: PlaygroundProject): Promise<string> {
  const json = new Blob([JSON.stringify(project)]);
  if (json.size > mostBytes) throw new LinkError("The code is too long for a link: the limit is 1 MB.");
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join(""));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function projectOf(fragment: string): Promise<PlaygroundProject> {
  try {
    const base64 = fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/");
    const deflated = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const project = asProject(JSON.parse(await inflate(deflated)));
    if (project) return project;
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  throw new LinkError("This link is damaged: it was cut short or changed on its way. Ask for it again.");
}

async function inflate(deflated: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > mostBytes) {
      await reader.cancel();
      throw new LinkError("This link holds more than the limit of 1 MB of code, so it was not opened.");
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}
