// Node decodes and scans all of a built file on every run, and most of a spec's JSON is the same few fragments.

/** One that starts with another comes before it. */
const fragments = [
  '"schema":{"type":"string"}',
  '"schema":{"type":"number"',
  '"schema":{"type":"boolean"',
  '"schema":{"type":"',
  '"returns":{"type":"',
  '"parameters":[{"name":"',
  '},{"name":"',
  '{"name":"',
  '","summary":"',
  '"description":"',
  '"positional":true,',
  '"required":true,',
  '"short":"',
  ',"default":false}',
  ',"default":',
  '"handler":{"module":"',
  '","export":"',
  '","arguments":[',
  '"properties":{',
  '{"type":"',
  "~",
];

const firstCode = "A".charCodeAt(0);

/** Writes each fragment as `~` and a letter. */
export function abbreviate(json: string): string {
  const anyFragment = new RegExp(fragments.map((one) => one.replace(/[[\]{}]/g, "\\$&")).join("|"), "g");
  return json.replace(anyFragment, (fragment) => `~${String.fromCharCode(firstCode + fragments.indexOf(fragment))}`);
}

export function expand(text: string): string {
  const [start = "", ...pieces] = text.split("~");
  let json = start;
  for (const piece of pieces) json += fragments[piece.charCodeAt(0) - firstCode] + piece.slice(1);
  return json;
}
