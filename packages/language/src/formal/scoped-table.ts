// The symbol table of lab 3, and the scripts that test it.

import type { NameSpace, Scope, ScopeId, SymbolId } from "../symbols.ts";

/**
 * A new table has one scope, of kind `file`, which is never left. The *open* scopes are the
 * current one and its ancestors.
 */
export interface ScopedTable {
  /** Makes a child of the current scope, and makes it current. */
  enter(kind: Scope["kind"]): ScopeId;
  /** Makes the parent current. The scope keeps its names, but they are out of sight. */
  leave(): void;
  /** Goes back into a child of the current scope, whose names come back into sight. */
  reopen(scope: ScopeId): void;
  /**
   * Where a declaration would go: the innermost open scope that holds this name space. Members
   * are held by record scopes, labels by function scopes, and the rest by the other three kinds.
   * It is asked only when there is such a scope.
   */
  home(space: NameSpace): ScopeId;
  /** Binds the name in its home scope, in place of any binding that it has there. */
  declare(space: NameSpace, name: string, symbol: SymbolId): void;
  /** The binding in the innermost open scope that has one. */
  lookup(space: NameSpace, name: string): SymbolId | null;
  /** The binding in the home scope alone. */
  lookupLocal(space: NameSpace, name: string): SymbolId | null;
  /** Every scope, open or not, in any order. */
  scopes(): Scope[];
}

/** One step of a script. Scripts call scopes by labels of their own; the first is `file`. */
export type TableOperation =
  | { op: "enter"; kind: Scope["kind"]; label: string }
  | { op: "leave" }
  | { op: "reopen"; label: string }
  | { op: "declare"; space: NameSpace; name: string; symbol: SymbolId }
  | { op: "lookup" | "local"; space: NameSpace; name: string }
  | { op: "home"; space: NameSpace }
  /** Asks `scopes()` for the kind and the parent of one scope. */
  | { op: "describe"; label: string };
