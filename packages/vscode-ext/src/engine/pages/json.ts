import type { Content } from "../../protocol.js";

const token = /("(?:[^"\\]|\\.)*"(?::)?|true|false|null|-?\d[\d.e+-]*)/;
// Above this length, colouring takes the browser too long for each keystroke.
const longestColoured = 100_000;

/** JSON text with its keys and values in the theme's colours. */
export function jsonContent(json: string): Content[] {
  if (json.length > longestColoured) return [json];
  return json.split(token).map((text, index) => {
    if (index % 2 === 0) return text;
    const style = text.endsWith(":") ? "json-key" : text.startsWith('"') ? "json-string" : "json-literal";
    return { tag: "span", style, children: [text] };
  });
}
