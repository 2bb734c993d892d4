// What the resolver knows as it walks a program. There is nothing for you to write here.

import {
  type ast,
  type Diagnostic,
  type DiagnosticCode,
  type NameSpace,
  type Resolved,
  required,
  type Scope,
  type ScopeId,
  type Span,
  type SymbolId,
  type SymbolInfo,
  type SymbolKind,
} from "@dragonet/language";
import { NameMap } from "./hash.ts";
import { createTable } from "./table.ts";

export class Context {
  readonly table = createTable();
  /** Functions, and variables with linkage. All declarations of one share a symbol, in any scope. */
  readonly linked = new NameMap<SymbolInfo>();
  /** The names among those that are `static`. */
  readonly internal = new Set<string>();
  /** The symbols that have had a body, an initialiser or a list of members. */
  readonly defined = new Set<SymbolInfo>();
  /** The undeclared names already reported in this function, or outside all functions. */
  undeclared = new Set<string>();
  /** The headers included so far. */
  readonly headers = new Set<string>();
  /** Their constants, such as `NULL` and `EOF`. */
  readonly macros = new Set<string>();
  /** How many loop bodies enclose the statement in hand. */
  loops = 0;
  /** And how many bodies of a `switch`. */
  switches = 0;
  /** The names after this function's `goto`s so far. */
  readonly gotos: ast.Name[] = [];
  /** The typedef names that stand for a function type. */
  readonly functionTypes = new Set<SymbolInfo>();
  /** The scope of the `for` whose declaration is in hand. */
  forScope: ScopeId | null = null;

  private readonly symbols: SymbolInfo[] = [];
  private readonly bindings: Record<number, SymbolId> = {};
  private readonly diagnostics: Diagnostic[] = [];

  /** A symbol that belongs to the home scope of its name space, but is not yet in the table. */
  newSymbol(space: NameSpace, { text, span }: ast.Name, kind: SymbolKind): SymbolInfo {
    const scope = this.table.home(space);
    const symbol = { id: this.symbols.length, name: text, kind, scope, span, library: false };
    this.symbols.push(symbol);
    return symbol;
  }

  /** A new symbol, which goes into the table too. */
  declare(space: NameSpace, name: ast.Name, kind: SymbolKind): SymbolInfo {
    const symbol = this.newSymbol(space, name, kind);
    this.table.declare(space, name.text, symbol.id);
    return symbol;
  }

  /** A symbol that no look-up finds, for a struct with no tag or a compound literal. */
  bindNameless(space: NameSpace, span: Span, kind: SymbolKind): void {
    const name = { text: "", span };
    this.bind(name, this.newSymbol(space, name, kind));
  }

  /** Records which symbol one occurrence of a name means. */
  bind({ span }: ast.Name, symbol: SymbolInfo): void {
    this.bindings[span.start] = symbol.id;
  }

  lookup(space: NameSpace, name: string): SymbolInfo | null {
    return this.symbol(this.table.lookup(space, name));
  }

  lookupLocal(space: NameSpace, name: string): SymbolInfo | null {
    return this.symbol(this.table.lookupLocal(space, name));
  }

  /** Runs `body` in a new scope, and returns the scope. */
  inScope(kind: Scope["kind"], body: () => void): ScopeId {
    const scope = this.table.enter(kind);
    body();
    this.table.leave();
    return scope;
  }

  report(code: DiagnosticCode, { span }: Pick<ast.Name, "span">, message: string): void {
    this.diagnostics.push({ code, span, message });
  }

  result(): Resolved {
    const resolution = {
      symbols: byId(this.symbols),
      scopes: byId(this.table.scopes()),
      bindings: this.bindings,
    };
    return { resolution, diagnostics: this.diagnostics };
  }

  private symbol(id: SymbolId | null): SymbolInfo | null {
    return id === null ? null : required(this.symbols[id], "symbol");
  }
}

function byId<Item extends { id: number }>(items: Item[]): Record<number, Item> {
  const record: Record<number, Item> = {};
  for (const item of items) record[item.id] = item;
  return record;
}
