// Declarations of variables and functions.
//
// A local is declared once. A global or a function may be declared many times, and each declaration
// adds to what is known: all of them must agree, but a use sees only those that are in scope.

import {
  arrayOf,
  type ast,
  ERROR,
  hasKeyword,
  required,
  type Span,
  type SymbolInfo,
  type Type,
  type typed,
} from "@dragonet/language";
import { composite } from "./compatibility.ts";
import { type Context, quote } from "./context.ts";
import { declaredType, nameOf } from "./declarators.ts";
import { checkStorage, noteLinkage, type Position } from "./extensions/storage.ts";
import { declareTypedef } from "./extensions/typedefs.ts";
import { checkAlone, checkInitializer } from "./initializers.ts";
import { baseType, declaresTag } from "./specifiers.ts";

type Scope = "file" | "block";

/** One declarator, with what its declaration says of it. */
interface Declared {
  specifiers: ast.Specifier[];
  name: ast.Name;
  type: Type;
  initializer: ast.Initializer | null;
}

/** Returns the automatic variables that it defines. The others go into `context.globals`. */
export function checkDeclaration(
  context: Context,
  { specifiers, declarators, span }: ast.Declaration,
  scope: Scope,
): typed.Variable[] {
  const base = baseType(context, specifiers);
  if (declarators.length === 0 && base.kind !== "error") {
    if (declaresTag(context, specifiers)) checkStorage(context, specifiers, positionOf(scope));
    else context.report("empty-declaration", span, "this declares nothing");
  }
  return declarators.flatMap(({ declarator, initializer }) => {
    const type = declaredType(context, base, declarator);
    return (
      declare(context, { specifiers, name: nameOf(declarator), type, initializer }, scope) ?? []
    );
  });
}

function positionOf(scope: Scope, isFunction = false): Position {
  if (isFunction) return scope === "file" ? "on a function" : "on a function in a block";
  return scope === "file" ? "at file scope" : "in a block";
}

function declare(context: Context, declared: Declared, scope: Scope): typed.Variable | null {
  const { specifiers, name, type } = declared;
  const symbol = context.symbolAt(name.span);
  checkStorage(context, specifiers, positionOf(scope, symbol.kind === "function"));
  if (scope === "file" || hasKeyword(specifiers, "extern"))
    noteLinkage(context, symbol, specifiers);
  if (symbol.kind === "typedef") {
    declareTypedef(context, name, type);
    refuseInitializer(context, declared, "the type");
  } else if (symbol.kind === "function") {
    link(context, symbol, type, name.span);
    refuseInitializer(context, declared, "function");
  } else if (scope === "block" && !hasKeyword(specifiers, "extern")) {
    return declareLocal(context, declared);
  } else {
    if (
      name.text === "main" &&
      !context.linked.has(symbol.id) &&
      !context.internal.has(symbol.id)
    ) {
      context.report("invalid-main", name.span, "'main' must be a function");
    }
    const defines = scope === "file" && (declared.initializer || !hasKeyword(specifiers, "extern"));
    if (defines) defineGlobal(context, declared);
    else declareExtern(context, declared, scope);
  }
  return null;
}

function refuseInitializer(context: Context, { name, initializer }: Declared, what: string): void {
  if (!initializer) return;
  const message = `${what} '${name.text}' cannot have an initialiser`;
  context.report("invalid-initializer", initializer.span, message);
  checkAlone(context, initializer);
}

/** Null for a `static` local, which is a global in all but scope. */
function declareLocal(context: Context, declared: Declared): typed.Variable | null {
  const { specifiers, name, type, initializer } = declared;
  const variable = newVariable(context, name, type);
  context.hide(name.text);
  const isStatic = hasKeyword(specifiers, "static");
  if (isStatic) makeStatic(context, variable);
  if (hasKeyword(specifiers, "register")) context.registers.add(variable.symbol);
  if (initializer) initialize(context, variable, initializer);
  else requireSize(context, variable);
  context.setType(variable.symbol, variable.type);
  return isStatic ? null : variable;
}

function makeStatic(context: Context, variable: typed.Variable): void {
  // #region extension storage
  // It goes among the globals, marked `unlinked`, and on its function's list in
  // `context.staticLocals`.
  variable.unlinked = true;
  context.globals.set(variable.symbol, variable);
  const locals = context.staticLocals.get(context.function) ?? [];
  context.staticLocals.set(context.function, locals);
  locals.push(variable);
  // #endregion
}

function declareExtern(context: Context, declared: Declared, scope: Scope): void {
  // #region extension storage
  // It defines nothing, so its type needs no size, and in a block it may have no initialiser. At
  // file scope it may still give a length to an array that is defined already. If `context.reveal`
  // says that a local hid the name, it has just the type that is written here.
  const { name, type } = declared;
  const symbol = context.symbolAt(name.span);
  if (context.reveal(name.text)) context.setType(symbol.id, type);
  const visible = link(context, symbol, type, name.span);
  const defined = context.globals.get(symbol.id);
  if (defined && scope === "file") defined.type = visible;
  refuseInitializer(context, declared, "in a block, the 'extern' variable");
  // #endregion
}

function defineGlobal(context: Context, { specifiers, name, type, initializer }: Declared): void {
  const symbol = context.symbolAt(name.span);
  const variable = context.globals.get(symbol.id) ?? newVariable(context, name, type);
  context.globals.set(symbol.id, variable);
  link(context, symbol, type, name.span);
  // The object has what any declaration so far has said of it, even one that is out of sight.
  variable.type = required(context.linked.get(symbol.id), "linked type");
  // A struct may yet be defined, and an external array get a length, but `void` stays as it is.
  const isFinal =
    type.kind === "void" || (type.kind === "array" && hasKeyword(specifiers, "static"));
  if (initializer) initialize(context, variable, initializer);
  else if (isFinal) requireSize(context, variable);
  if (initializer || variable.type.kind === "error")
    link(context, symbol, variable.type, name.span);
}

/** At the end of the file, a global array that never got a length has one element. */
export function completeGlobal(context: Context, variable: typed.Variable): void {
  const { type, span } = variable;
  if (type.kind === "array" && type.length === null) {
    variable.type = link(context, context.symbolAt(span), arrayOf(type.element, 1), span);
  }
  requireSize(context, variable);
}

export function newVariable(
  context: Context,
  { text, span }: ast.Name,
  type: Type,
): typed.Variable {
  return { symbol: context.symbolAt(span).id, name: text, span, type, initializer: null };
}

function initialize(context: Context, variable: typed.Variable, node: ast.Initializer): void {
  if (variable.type.kind !== "array") requireSize(context, variable);
  // A variable is in scope in its own initialiser.
  context.setType(variable.symbol, variable.type);
  const { type, initializer } = checkInitializer(context, variable.type, node);
  variable.type = type;
  variable.initializer = initializer;
}

export function requireSize(context: Context, variable: typed.Variable): void {
  const { name, span, type } = variable;
  if (context.hasSize(type)) return;
  const message = `'${name}' has the incomplete type ${quote(type)}`;
  variable.type = context.badType("incomplete-type", span, message);
}

/**
 * Adds one declaration of a function or a global, and returns the type that its name now has.
 * Other declarations must agree with `promised`, which may say more than a caller sees.
 */
export function link(
  context: Context,
  symbol: SymbolInfo,
  type: Type,
  span: Span,
  promised = type,
): Type {
  const before = context.linked.get(symbol.id);
  const linked = before ? agree(context, symbol, before, promised, span) : promised;
  context.linked.set(symbol.id, linked);
  const inScope = composite(context.typeOf(symbol.id) ?? type, type);
  const visible = inScope && linked.kind !== "error" ? inScope : ERROR;
  context.setType(symbol.id, visible);
  return visible;
}

function agree(context: Context, symbol: SymbolInfo, before: Type, now: Type, span: Span): Type {
  const both = composite(before, now);
  if (both) return both;
  const message = `'${symbol.name}' is ${quote(now)} here, but was ${quote(before)} before`;
  return context.badType("conflicting-types", span, message);
}
