// The scoped symbol table. `ScopedTable` in the language package says what each method does.
//
// There is one hash table for each name space, not one for each scope. It maps a name to a stack
// of the bindings that are in open scopes, innermost last, so a look-up costs the same at any depth.
// Each scope lists its own bindings: leaving it pops them, and reopening it pushes them again.
// Scopes are kept after they are left, and form a tree.

import {
  type NameSpace,
  notImplemented,
  required,
  type Scope,
  type ScopedTable,
  type ScopeId,
  type SymbolId,
} from "@dragonet/language";
import { NameMap } from "./hash.ts";

interface Binding {
  symbol: SymbolId;
  scope: ScopeId;
  /** The stack of its name, which it is on while its scope is open. */
  stack: Binding[];
}

interface ScopeNode extends Scope {
  /** In order of declaration. */
  bindings: Binding[];
  /** For each name space, the innermost scope that holds it: this one or an ancestor. */
  homes: Partial<Record<NameSpace, ScopeId>>;
}

const SPACES_HELD: Record<Scope["kind"], NameSpace[]> = {
  file: ["ordinary", "tag"],
  block: ["ordinary", "tag"],
  prototype: ["ordinary", "tag"],
  function: ["label"],
  record: ["member"],
};

export function createTable(): ScopedTable {
  return new Table();
}

class Table implements ScopedTable {
  /** A scope's id is its index. */
  private readonly nodes: ScopeNode[] = [
    { id: 0, kind: "file", parent: null, bindings: [], homes: { ordinary: 0, tag: 0 } },
  ];
  private current = this.node(0);
  private readonly stacks: Record<NameSpace, NameMap<Binding[]>> = {
    ordinary: new NameMap(),
    tag: new NameMap(),
    member: new NameMap(),
    label: new NameMap(),
  };

  declare(space: NameSpace, name: string, symbol: SymbolId): void {
    // TODO declare
    // Find the name's stack, or start one. The binding goes on the stack, and on the list of the
    // home scope, which need not be the current one.
    throw notImplemented("declare");
  }

  lookup(space: NameSpace, name: string): SymbolId | null {
    // TODO lookup
    // The top of the name's stack. Symbol 0 is a symbol like any other.
    throw notImplemented("lookup");
  }

  lookupLocal(space: NameSpace, name: string): SymbolId | null {
    // TODO lookupLocal
    // If the home scope binds the name at all, that binding is on top.
    throw notImplemented("lookupLocal");
  }

  enter(kind: Scope["kind"]): ScopeId {
    // TODO enter
    // The new scope is the home of the name spaces that it holds, and inherits the other homes.
    throw notImplemented("enter");
  }

  leave(): void {
    // TODO leave
    // Inner scopes have been left already, so this scope's bindings are on top of their stacks.
    throw notImplemented("leave");
  }

  reopen(scope: ScopeId): void {
    // TODO reopen
    // Undo `leave`.
    throw notImplemented("reopen");
  }

  home(space: NameSpace): ScopeId {
    return required(this.current.homes[space], `scope that holds ${space} names`);
  }

  scopes(): Scope[] {
    return this.nodes.map(({ id, kind, parent }) => ({ id, kind, parent }));
  }

  private node(id: ScopeId): ScopeNode {
    return required(this.nodes[id], "scope");
  }
}
