// Linkage: when declarations in different places mean one function or one variable.
//
// All declarations of a name that have linkage share a symbol. Its linkage is *internal* if the
// first of them is `static` at file scope, and *external* otherwise, and the rest must agree.

import { type ast, namesInHeader, type SymbolInfo } from "@dragonet/language";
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
  // #region task declareLinked
  // It may be declared any number of times, but defined only once. Use `link` below, and
  // `checkNotInFor` and `define` from `names.ts`.
  checkNotInFor(context, name, kind === "function" ? "a function" : "'extern'");
  const symbol = link(context, name, kind);
  if (!symbol) return;
  context.bind(name, symbol);
  if (defines) define(context, name, symbol);
  // #endregion
}

/** Puts the one symbol for this name into the current scope. Null if it clashes with another. */
function link(context: Context, name: ast.Name, kind: "variable" | "function"): SymbolInfo | null {
  // #region task link
  // An earlier declaration may be in this scope, or it may be out of sight: hidden by a local, or
  // in a block that has ended. `context.linked` remembers those.
  const local = context.lookupLocal("ordinary", name.text);
  const linked = context.linked.get(name.text);
  const earlier = local ?? linked;
  if (earlier && (earlier.kind !== kind || earlier !== linked)) {
    reportClash(context, name, kind, earlier);
    return null;
  }
  const symbol = earlier ?? context.newSymbol("ordinary", name, kind);
  if (!earlier) context.linked.add(name.text, symbol);
  if (!local) context.table.declare("ordinary", name.text, symbol.id);
  return symbol;
  // #endregion
}

/** Called before `declareLinked`, with the declaration's storage class. */
export function checkLinkage(
  context: Context,
  name: ast.Name,
  kind: "variable" | "function",
  storage: "static" | "extern" | null,
): void {
  // #region extension-blank storage
  // Keep `context.internal`. `extern` takes the linkage of the declaration in sight, and so does a
  // function with no storage class. A variable with none is external.
  const earlier = context.linked.get(name.text);
  if (!earlier && storage === "static") context.internal.add(name.text);
  if (earlier?.kind !== kind) return;
  const wasInternal = context.internal.has(name.text);
  const inherits =
    kind === "function" ||
    (storage === "extern" && context.lookup("ordinary", name.text) === earlier);
  if (wasInternal === (storage === "static") || (wasInternal && inherits)) return;
  const [now, before] = wasInternal ? ["external", "static"] : ["static", "external"];
  const message = `'${name.text}' is ${now} here, but ${placeOf(earlier)} makes it ${before}`;
  context.report("conflicting-linkage", name, message);
  // #endregion
}

/** Declares the names of a header at the place of its `#include`. */
export function declareHeader(context: Context, { header, span }: ast.Include): void {
  // #region task declareHeader
  // A function is linked like any other. A type such as `size_t` has no linkage, and may come from
  // several headers. A constant is a macro: it takes the name over, whatever that meant before.
  for (const { name: text, kind } of namesInHeader(header)) {
    const name = { text, span };
    const earlier = context.lookupLocal("ordinary", text);
    if (kind === "function") {
      const symbol = link(context, name, kind);
      if (symbol) symbol.library = true;
    } else if (earlier && kind === "typedef") {
      if (earlier.kind !== kind) reportClash(context, name, kind, earlier);
    } else if (!context.macros.has(text)) {
      context.declare("ordinary", name, kind).library = true;
      if (kind === "constant") context.macros.add(text);
    }
  }
  // #endregion
}
