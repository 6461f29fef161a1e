import type { Expr } from "./expr.js";

/** `JSON.stringify`, which a long chain's tree is too deep for. */
export function serialize(root: Expr): string {
  let json = "";
  const open = [{ items: [root], index: 0 }];
  for (let list; (list = open.at(-1)) !== undefined;) {
    if (list.index === list.items.length) {
      open.pop();
      if (open.length > 0) json += "]";
      continue;
    }
    if (list.index > 0) json += ",";
    const item = list.items[list.index++];
    if (Array.isArray(item)) open.push({ items: item, index: 0 });
    json += Array.isArray(item) ? "[" : JSON.stringify(item);
  }
  return json;
}
