// What declaring or using one name means: which symbol it gets, and when it is an error.
//
// After an error the first declaration stands and the second is ignored, so one mistake gives one
// message. Names with linkage and labels have files of their own, and so has the walk.

import {
  type ast,
  isMissingFunction,
  LIBRARY,
  needsExtension,
  notImplemented,
  type SymbolInfo,
  type SymbolKind,
} from "@dragonet/language";
import type { Context } from "./context.ts";

const NOUNS: Record<SymbolKind, string> = {
  variable: "a variable",
  parameter: "a parameter",
  function: "a function",
  typedef: "a type",
  constant: "a constant",
  struct: "a struct",
  union: "a union",
  enum: "an enum",
  member: "a member",
  label: "a label",
};

/** A use of a variable, a function, a constant or a typedef name. */
export function useName(context: Context, name: ast.Name): void {
  // TODO useName
  // Bind it to the declaration in sight. If there is none, `reportUndeclared`, but only once.
  throw notImplemented("useName");
}

function reportUndeclared(context: Context, name: ast.Name): void {
  const { text } = name;
  const needed = LIBRARY.find((entry) => entry.name === text)?.headers[0];
  const advice = needed ? `; it needs #include <${needed}>` : "";
  const lacking = [...context.headers].find((each) => isMissingFunction(each, text));
  if (lacking) {
    const message = `'${text}' of <${lacking}> is not supported${advice}`;
    context.report("unsupported-function", name, message);
  } else {
    context.report("undeclared", name, `'${text}' is not declared${advice}`);
  }
}

/** A name with no linkage: each declaration is a thing of its own. */
export function declareLocal(
  context: Context,
  name: ast.Name,
  kind: "variable" | "parameter" | "member" | "constant" | "typedef",
): void {
  if (isMacro(context, name)) return;
  // TODO declareLocal
  // It may hide a name of an outer scope, but to repeat one of its own scope is a clash. A member
  // is in a name space of its own.
  throw notImplemented("declareLocal");
}

/** Reports a declaration whose name `earlier` has taken. */
export function reportClash(
  context: Context,
  name: ast.Name,
  kind: SymbolKind,
  earlier: SymbolInfo,
): void {
  // TODO reportClash
  // Which of four errors it is depends on the two kinds. A parameter is a kind of variable.
  throw notImplemented("reportClash");
}

/** `isFunction` says that the name stands for a function type. */
export function declareTypedef(context: Context, name: ast.Name, isFunction: boolean): void {
  // TODO (extension typedef)
  // A scope may repeat a typedef name, and it is then one symbol: lab 4 compares the types.
  // Otherwise it is like any local name. Keep `context.functionTypes`.
  throw needsExtension("typedef");
}

/**
 * A tag is *defined* by `struct s { ... }`, *declared* by `struct s;` alone, and *mentioned* by
 * any other `struct s`.
 */
export function resolveTag(
  context: Context,
  tag: ast.Name,
  kind: "struct" | "union" | "enum",
  how: "defined" | "declared" | "mentioned",
): void {
  if (isMacro(context, tag)) return;
  // TODO resolveTag
  // A mention means the tag in sight, and the other two mean the tag of this scope. Whichever it
  // is, if there is no such tag then this declares it.
  throw notImplemented("resolveTag");
}

/** Notes that the symbol now has its body, initialiser or members, which it may have only once. */
export function define(context: Context, name: ast.Name, symbol: SymbolInfo): void {
  // TODO define
  // `context.defined` holds those that have had theirs.
  throw notImplemented("define");
}

/** To be called when anything but an automatic variable is declared. */
export function checkNotInFor(context: Context, name: ast.Name, what: string): void {
  // TODO checkNotInFor
  // It is an error if the name is going into `context.forScope`, and not into a scope inside that.
  throw notImplemented("checkNotInFor");
}

/** Reports an attempt to declare one of the library's constants. */
export function isMacro(context: Context, name: ast.Name): boolean {
  if (!context.macros.has(name.text)) return false;
  const message = `'${name.text}' is a macro of an included header, so it cannot be declared`;
  context.report("macro-declared", name, message);
  return true;
}

export function placeOf(symbol: SymbolInfo): string {
  return `line ${symbol.span.line}`;
}
