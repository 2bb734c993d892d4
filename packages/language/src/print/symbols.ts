import type { Resolution, Scope, ScopeId, SymbolId, SymbolInfo } from "../symbols.ts";

/** Deeper scopes are not indented further, which keeps the text linear in size. */
const MAX_INDENT = 24;

/**
 * The scope tree, with each symbol under the scope of its first declaration. It leaves out the
 * library's names that the program never mentions, and the scopes that have nothing to show.
 */
export function printResolution({ symbols, scopes, bindings }: Resolution): string {
  const mentions = new Map<SymbolId, number>();
  for (const id of Object.values(bindings)) mentions.set(id, (mentions.get(id) ?? 0) + 1);
  const shown = Object.values(symbols).filter(({ id, library }) => !library || mentions.has(id));

  // Each scope lists its symbols and its children in order of first appearance.
  const contents = new Map<ScopeId | null, (SymbolInfo | Scope)[]>();
  const add = (owner: ScopeId | null, item: SymbolInfo | Scope): Scope | undefined => {
    const items = contents.get(owner);
    if (items) items.push(item);
    else contents.set(owner, [item]);
    return items || owner === null ? undefined : scopes[owner];
  };
  for (const symbol of shown.sort((a, b) => a.span.start - b.span.start)) {
    let unlisted = add(symbol.scope, symbol);
    while (unlisted) unlisted = add(unlisted.parent, unlisted);
  }

  let text = "";
  const pending = (contents.get(null) ?? []).map((item) => ({ item, depth: 0 })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { item, depth } = next;
    text += "  ".repeat(Math.min(depth, MAX_INDENT));
    if ("name" in item) {
      text += `${printSymbol(item, mentions.get(item.id) ?? 0)}\n`;
      continue;
    }
    text += `${item.kind} scope\n`;
    const children = contents.get(item.id) ?? [];
    contents.delete(item.id);
    for (const child of children.reverse()) pending.push({ item: child, depth: depth + 1 });
  }
  return text;
}

function printSymbol({ id, name, kind, span, library }: SymbolInfo, mentions: number): string {
  const origin = `${library ? "from the library" : "declared"} at ${span.line}:${span.column}`;
  const count = mentions === 1 ? "1 occurrence" : `${mentions} occurrences`;
  return `${kind} ${name || "(no tag)"} #${id}, ${origin}, ${count}`;
}
