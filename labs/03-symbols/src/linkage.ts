// Linkage: when declarations in different places mean one function or one variable.
//
// All declarations of a name that have linkage share a symbol. Its linkage is *internal* if the
// first of them is `static` at file scope, and *external* otherwise, and the rest must agree.

import { type ast, namesInHeader, notImplemented, type SymbolInfo } from "@dragonet/language";
import type { Context } from "./context.ts";
import { checkNotInFor, define, isMacro, placeOf, reportClash } from "./names.ts";

/**
 * A function, or a variable that is at file scope or `extern`. `defines` says that it has a body
 * or an initialiser.
 */
export function declareLinked(
  context: Context,
  name: ast.Name,
  kind: "variable" | "function",
  defines: boolean,
): void {
  if (isMacro(context, name)) return;
  // TODO declareLinked
  // It may be declared any number of times, but defined only once. Use `link` below, and
  // `checkNotInFor` and `define` from `names.ts`.
  throw notImplemented("declareLinked");
}

/** Puts the one symbol for this name into the current scope. Null if it clashes with another. */
function link(context: Context, name: ast.Name, kind: "variable" | "function"): SymbolInfo | null {
  // TODO link
  // An earlier declaration may be in this scope, or it may be out of sight: hidden by a local, or
  // in a block that has ended. `context.linked` remembers those.
  throw notImplemented("link");
}

/** Called before `declareLinked`, with the declaration's storage class. */
export function checkLinkage(
  context: Context,
  name: ast.Name,
  kind: "variable" | "function",
  storage: "static" | "extern" | null,
): void {
  // TODO (extension storage)
  // Keep `context.internal`. `extern` takes the linkage of the declaration in sight, and so does a
  // function with no storage class. A variable with none is external.
}

/** Declares the names of a header at the place of its `#include`. */
export function declareHeader(context: Context, { header, span }: ast.Include): void {
  // TODO declareHeader
  // A function is linked like any other. A type such as `size_t` has no linkage, and may come from
  // several headers. A constant is a macro: it takes the name over, whatever that meant before.
  throw notImplemented("declareHeader");
}
