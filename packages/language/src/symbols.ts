// Symbols: what name resolution gives the type checker.
//
// A symbol is one thing that a program can name. Several declarations may share a symbol (a
// prototype and its definition), and several symbols may share a name (shadowing). Ids mean
// nothing beyond being distinct.

import type { Span } from "./span.ts";

export type SymbolId = number;
export type ScopeId = number;

/** C looks a name up in one of four name spaces, chosen by the syntax around it. */
export type NameSpace = "ordinary" | "tag" | "member" | "label";

export type SymbolKind =
  | "variable"
  | "parameter"
  | "function"
  | "typedef"
  /** An enumerator, or one of the library's macros, such as `NULL`. */
  | "constant"
  | "struct"
  | "union"
  | "enum"
  | "member"
  | "label";

export interface SymbolInfo {
  id: SymbolId;
  /** Empty for a struct, union or enum with no tag, and for the variable of a compound literal. */
  name: string;
  kind: SymbolKind;
  /** The scope of its first declaration. */
  scope: ScopeId;
  /** Its first declaration: the name, the keyword if there is no tag, or the `#include`. */
  span: Span;
  /** Whether an `#include` declared it, so that its type is in `LIBRARY`. */
  library: boolean;
}

export interface Scope {
  id: ScopeId;
  /** A function scope holds labels, and a record scope holds the members of one struct or union. */
  kind: "file" | "function" | "block" | "prototype" | "record";
  parent: ScopeId | null;
}

export interface Resolution {
  symbols: Record<SymbolId, SymbolInfo>;
  scopes: Record<ScopeId, Scope>;
  /**
   * The symbol of every name in the program, declarations included, keyed by `span.start`. A
   * specifier with no tag is keyed by its keyword, and a compound literal by its `(`. A name after
   * `.` or `->` is absent: it depends on a type, so the type checker looks it up.
   */
  bindings: Record<number, SymbolId>;
}
