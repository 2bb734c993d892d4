// What declaring or using one name means: which symbol it gets, and when it is an error.
//
// After an error the first declaration stands and the second is ignored, so one mistake gives one
// message. The walk over the tree is in the other files.

import {
  type ast,
  LIBRARY,
  namesInHeader,
  type SymbolInfo,
  type SymbolKind,
} from "@dragonet/language";
import type { Context } from "./context.ts";

/** A use of a variable, a function, a constant or `size_t`. */
export function useName(context: Context, name: ast.Name): void {
  // #region task useName
  // Bind it to the declaration in sight. If there is none, report that, but only the first time.
  const symbol = context.lookup("ordinary", name.text);
  if (symbol) {
    context.bind(name, symbol);
  } else if (!context.undeclared.has(name.text)) {
    context.undeclared.add(name.text);
    const header = LIBRARY.find((entry) => entry.name === name.text)?.headers[0];
    const advice = header ? `; it needs #include <${header}>` : "";
    context.report("undeclared", name, `'${name.text}' is not declared${advice}`);
  }
  // #endregion
}

/** A variable in a block, a parameter or a member: each declaration is a thing of its own. */
export function declareLocal(
  context: Context,
  name: ast.Name,
  kind: "variable" | "parameter" | "member",
): void {
  if (isMacro(context, name)) return;
  // #region task declareLocal
  // It may hide a name of an outer scope, but not repeat one of its own scope. Which error that is
  // depends on the two kinds.
  const space = kind === "member" ? "member" : "ordinary";
  const earlier = context.lookupLocal(space, name.text);
  if (!earlier) {
    const symbol = context.newSymbol(space, name, kind);
    context.table.declare(space, name.text, symbol.id);
    context.bind(name, symbol);
  } else if (earlier.kind === "function") {
    reportDifferentKind(context, name, kind, earlier);
  } else {
    const code = kind === "variable" ? "redeclared" : (`duplicate-${kind}` as const);
    const message = `'${name.text}' is already a ${earlier.kind} here, from ${placeOf(earlier)}`;
    context.report(code, name, message);
  }
  // #endregion
}

/** A function, or a variable at file scope. `defines` says that it has a body or an initialiser. */
export function declareLinked(
  context: Context,
  name: ast.Name,
  kind: "variable" | "function",
  defines: boolean,
): void {
  if (isMacro(context, name)) return;
  // #region task declareLinked
  // It may be declared any number of times, but defined only once. See the helpers below.
  checkNotInFor(context, name, "function");
  const symbol = link(context, name, kind);
  if (!symbol) return;
  context.bind(name, symbol);
  if (defines) define(context, name, symbol);
  // #endregion
}

/** Puts the one symbol for this name into the current scope. Null if the kinds clash. */
function link(context: Context, name: ast.Name, kind: SymbolKind): SymbolInfo | null {
  // #region task link
  // An earlier declaration may be in this scope, or it may be out of sight: hidden by a local, or
  // in a block that has ended. `context.linked` remembers those.
  const local = context.lookupLocal("ordinary", name.text);
  const earlier = local ?? context.linked.get(name.text);
  if (earlier && earlier.kind !== kind) {
    reportDifferentKind(context, name, kind, earlier);
    return null;
  }
  const symbol = earlier ?? context.newSymbol("ordinary", name, kind);
  if (!earlier) context.linked.add(name.text, symbol);
  if (!local) context.table.declare("ordinary", name.text, symbol.id);
  return symbol;
  // #endregion
}

/** Declares the names of a header at the place of its `#include`. */
export function declareHeader(context: Context, { header, span }: ast.Include): void {
  // #region task declareHeader
  // A function is linked like any other. `size_t` has no linkage, and may come from several
  // headers. `NULL` and `EOF` are macros: they take the name over, whatever it meant before.
  for (const { name: text, kind } of namesInHeader(header)) {
    const name = { text, span };
    const earlier = context.lookupLocal("ordinary", text);
    if (kind === "function") {
      const symbol = link(context, name, kind);
      if (symbol) symbol.library = true;
    } else if (earlier && kind === "typedef") {
      if (earlier.kind !== kind) reportDifferentKind(context, name, kind, earlier);
    } else if (!context.macros.has(text)) {
      const symbol = context.newSymbol("ordinary", name, kind);
      symbol.library = true;
      context.table.declare("ordinary", text, symbol.id);
      if (kind === "constant") context.macros.add(text);
    }
  }
  // #endregion
}

/**
 * A tag is *defined* by `struct s { ... }`, *declared* by `struct s;` alone, and *mentioned* by
 * any other `struct s`.
 */
export function resolveTag(
  context: Context,
  tag: ast.Name,
  kind: "struct" | "union",
  how: "defined" | "declared" | "mentioned",
): void {
  if (isMacro(context, tag)) return;
  // #region task resolveTag
  // A mention means the tag in sight, and the other two mean the tag of this scope. Whichever it
  // is, if there is no such tag then this declares it.
  let symbol =
    how === "mentioned" ? context.lookup("tag", tag.text) : context.lookupLocal("tag", tag.text);
  if (!symbol) {
    checkNotInFor(context, tag, "tag");
    symbol = context.newSymbol("tag", tag, kind);
    context.table.declare("tag", tag.text, symbol.id);
  }
  context.bind(tag, symbol);
  if (symbol.kind !== kind) {
    const message = `'${tag.text}' is the tag of a ${symbol.kind} on ${placeOf(symbol)}, not of a ${kind}`;
    context.report("wrong-tag-kind", tag, message);
  } else if (how === "defined") {
    define(context, tag, symbol);
  }
  // #endregion
}

/** Notes that the symbol now has its body, initialiser or members, which it may have only once. */
function define(context: Context, name: ast.Name, symbol: SymbolInfo): void {
  if (context.defined.has(symbol)) {
    context.report("redefined", name, `the ${symbol.kind} '${name.text}' is already defined`);
  }
  context.defined.add(symbol);
}

/** To be called when a function or a new tag is declared. */
function checkNotInFor(context: Context, name: ast.Name, what: "function" | "tag"): void {
  if (context.forScope !== context.table.home("ordinary")) return;
  const message = `a 'for' may declare only variables, but '${name.text}' is a ${what}`;
  context.report("non-variable-in-for", name, message);
}

/** Reports an attempt to declare `NULL` or `EOF`. */
function isMacro(context: Context, name: ast.Name): boolean {
  if (!context.macros.has(name.text)) return false;
  const message = `'${name.text}' is a macro of an included header, so it cannot be declared`;
  context.report("macro-declared", name, message);
  return true;
}

function reportDifferentKind(
  context: Context,
  name: ast.Name,
  kind: SymbolKind,
  earlier: SymbolInfo,
): void {
  const message = `'${name.text}' is declared as a ${kind}, but ${placeOf(earlier)} makes it a ${earlier.kind}`;
  context.report("different-kind", name, message);
}

function placeOf(symbol: SymbolInfo): string {
  return `line ${symbol.span.line}`;
}
