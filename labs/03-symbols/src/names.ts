// What declaring or using one name means: which symbol it gets, and when it is an error.
//
// After an error the first declaration stands and the second is ignored, so one mistake gives one
// message. The walk over the tree is in the other files.

import {
  type ast,
  LIBRARY,
  namesInHeader,
  notImplemented,
  type SymbolInfo,
  type SymbolKind,
} from "@dragonet/language";
import type { Context } from "./context.ts";

/** A use of a variable, a function, a constant or `size_t`. */
export function useName(context: Context, name: ast.Name): void {
  // TODO useName
  // Bind it to the declaration in sight. If there is none, report that, but only the first time.
  throw notImplemented("useName");
}

/** A variable in a block, a parameter or a member: each declaration is a thing of its own. */
export function declareLocal(
  context: Context,
  name: ast.Name,
  kind: "variable" | "parameter" | "member",
): void {
  if (isMacro(context, name)) return;
  // TODO declareLocal
  // It may hide a name of an outer scope, but not repeat one of its own scope. Which error that is
  // depends on the two kinds.
  throw notImplemented("declareLocal");
}

/** A function, or a variable at file scope. `defines` says that it has a body or an initialiser. */
export function declareLinked(
  context: Context,
  name: ast.Name,
  kind: "variable" | "function",
  defines: boolean,
): void {
  if (isMacro(context, name)) return;
  // TODO declareLinked
  // It may be declared any number of times, but defined only once. See the helpers below.
  throw notImplemented("declareLinked");
}

/** Puts the one symbol for this name into the current scope. Null if the kinds clash. */
function link(context: Context, name: ast.Name, kind: SymbolKind): SymbolInfo | null {
  // TODO link
  // An earlier declaration may be in this scope, or it may be out of sight: hidden by a local, or
  // in a block that has ended. `context.linked` remembers those.
  throw notImplemented("link");
}

/** Declares the names of a header at the place of its `#include`. */
export function declareHeader(context: Context, { header, span }: ast.Include): void {
  // TODO declareHeader
  // A function is linked like any other. `size_t` has no linkage, and may come from several
  // headers. `NULL` and `EOF` are macros: they take the name over, whatever it meant before.
  throw notImplemented("declareHeader");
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
  // TODO resolveTag
  // A mention means the tag in sight, and the other two mean the tag of this scope. Whichever it
  // is, if there is no such tag then this declares it.
  throw notImplemented("resolveTag");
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
