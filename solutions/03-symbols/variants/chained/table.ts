// A map in each scope, and a walk up the parents to look a name up.

import {
  type NameSpace,
  required,
  type Scope,
  type ScopedTable,
  type ScopeId,
  type SymbolId,
} from "@dragonet/language";

interface Node {
  scope: Scope;
  parent: Node | null;
  /** By name and name space. */
  symbols: Map<string, SymbolId>;
}

const FILE_ID = 1_000_000;

export function createTable(): ScopedTable {
  const nodes = new Map<ScopeId, Node>();
  const add = (kind: Scope["kind"], parent: Node | null): Node => {
    const scope = { id: FILE_ID - 7 * nodes.size, kind, parent: parent?.scope.id ?? null };
    const node = { scope, parent, symbols: new Map() };
    nodes.set(scope.id, node);
    return node;
  };
  let current = add("file", null);
  const innermost = (wanted: (node: Node) => boolean): Node | null => {
    let node: Node | null = current;
    while (node && !wanted(node)) node = node.parent;
    return node;
  };
  const home = (space: NameSpace): Node =>
    required(
      innermost(({ scope }) => holds(scope, space)),
      "home",
    );

  return {
    enter(kind) {
      current = add(kind, current);
      return current.scope.id;
    },
    leave() {
      current = required(current.parent, "enclosing scope");
    },
    reopen(scope) {
      current = required(nodes.get(scope), "scope");
    },
    home: (space) => home(space).scope.id,
    declare(space, name, symbol) {
      home(space).symbols.set(`${name} ${space}`, symbol);
    },
    lookup(space, name) {
      const key = `${name} ${space}`;
      return innermost(({ symbols }) => symbols.has(key))?.symbols.get(key) ?? null;
    },
    lookupLocal: (space, name) => home(space).symbols.get(`${name} ${space}`) ?? null,
    scopes: () => Array.from(nodes.values(), ({ scope }) => scope).reverse(),
  };
}

function holds({ kind }: Scope, space: NameSpace): boolean {
  if (kind === "record") return space === "member";
  if (kind === "function") return space === "label";
  return space === "ordinary" || space === "tag";
}
