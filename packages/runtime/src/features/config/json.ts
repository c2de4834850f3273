import { type JsonNode, parseJsonc } from "@sigline/spec/jsonc";
import { limits } from "@sigline/spec/model";
import type { Raw } from "../../core/raw.js";
import { ConfigError, type ConfigText, numberScalar, stringScalar, tooDeep } from "./source.js";

export function readJson(source: ConfigText): Raw | undefined {
  const { tree, fault } = parseJsonc(source.text, limits.depth);
  if (!fault) return tree && rawOf(tree, tree.offset, source);
  const origin = source.originAt(fault.offset);
  if (fault.code === "too-deep") throw tooDeep(origin);
  throw new ConfigError(fault.code === "syntax-error" ? "syntax" : fault.code, fault.message, { origin });
}

function rawOf(node: JsonNode, offset: number, source: ConfigText): Raw {
  const origin = source.originAt(offset);
  const children = node.children ?? [];
  switch (node.type) {
    case "object":
      return { kind: "map", origin, entries: children.map((property) => entryOf(property, source)) };
    case "array":
      return { kind: "list", origin, items: children.map((item) => rawOf(item, item.offset, source)) };
    case "string":
      return stringScalar(node.value, origin);
    case "number":
      return numberScalar(node.value, source.text.slice(node.offset, node.offset + node.length), origin);
    default:
      return { kind: "scalar", origin, value: node.value };
  }
}

function entryOf(property: JsonNode, source: ConfigText): [string, Raw] {
  const [key, value] = property.children as [JsonNode, JsonNode];
  return [key.value, rawOf(value, key.offset, source)];
}
