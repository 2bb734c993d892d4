// Declarations of variables and functions.
//
// A local is declared once. A global or a function may be declared many times, and each declaration
// adds to what is known: all of them must agree, but a use sees only those that are in scope.

import {
  arrayOf,
  type ast,
  ERROR,
  type Span,
  type SymbolInfo,
  type Type,
  type typed,
} from "@dragonet/language";
import { composite } from "./compatibility.ts";
import { type Context, quote } from "./context.ts";
import { declaredType, nameOf } from "./declarators.ts";
import { checkAlone, checkInitializer } from "./initializers.ts";
import { baseType, loneRecord } from "./specifiers.ts";

/** Returns the local variables that it defines. Globals go into `context.globals`. */
export function checkDeclaration(
  context: Context,
  declaration: ast.Declaration,
  scope: "file" | "block",
): typed.Variable[] {
  const base = baseType(context, declaration.specifiers);
  const declaresNothing = declaration.declarators.length === 0 && !loneRecord(declaration)?.tag;
  if (declaresNothing && base.kind !== "error") {
    context.report("empty-declaration", declaration.span, "this declares nothing");
  }
  const locals: typed.Variable[] = [];
  for (const { declarator, initializer } of declaration.declarators) {
    const name = nameOf(declarator);
    const type = declaredType(context, base, declarator);
    if (context.symbolAt(name.span).kind === "function") {
      declareFunction(context, name, type, initializer);
    } else if (scope === "file") {
      declareGlobal(context, name, type, initializer);
    } else {
      locals.push(declareLocal(context, name, type, initializer));
    }
  }
  return locals;
}

function declareFunction(
  context: Context,
  name: ast.Name,
  type: Type,
  initializer: ast.Initializer | null,
): void {
  link(context, context.symbolAt(name.span), type, name.span);
  if (!initializer) return;
  const message = `function '${name.text}' cannot have an initialiser`;
  context.report("invalid-initializer", initializer.span, message);
  checkAlone(context, initializer);
}

function declareLocal(
  context: Context,
  name: ast.Name,
  type: Type,
  initializer: ast.Initializer | null,
): typed.Variable {
  const variable = newVariable(context, name, type);
  if (initializer) initialize(context, variable, initializer);
  else requireSize(context, variable);
  context.setType(variable.symbol, variable.type);
  return variable;
}

function declareGlobal(
  context: Context,
  name: ast.Name,
  type: Type,
  initializer: ast.Initializer | null,
): void {
  const symbol = context.symbolAt(name.span);
  const variable = context.globals.get(symbol.id) ?? newVariable(context, name, type);
  context.globals.set(symbol.id, variable);
  variable.type = link(context, symbol, type, name.span);
  if (name.text === "main" && variable.span === name.span) {
    context.report("invalid-main", name.span, "'main' must be a function");
  }
  // A struct may yet be defined, and an array get a length, but `void` stays as it is.
  if (initializer) initialize(context, variable, initializer);
  else if (variable.type.kind === "void") requireSize(context, variable);
  context.linked.set(symbol.id, variable.type);
  context.setType(symbol.id, variable.type);
}

/** At the end of the file, a global array that never got a length has one element. */
export function completeGlobal(context: Context, variable: typed.Variable): void {
  const { type } = variable;
  if (type.kind === "array") variable.type = arrayOf(type.element, type.length ?? 1);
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

function requireSize(context: Context, variable: typed.Variable): void {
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
  if (!both) {
    const message = `'${symbol.name}' is ${quote(now)} here, but was ${quote(before)} before`;
    return context.badType("conflicting-types", span, message);
  }
  // One of the two is the header's, so the other has been written without its `const`.
  if (context.takesConst.has(symbol.id) && isPrototype(before) && isPrototype(now)) {
    const message = `the header gives '${symbol.name}' a 'const' parameter, and the program does not`;
    return context.badType("conflicting-types", span, message);
  }
  return both;
}

function isPrototype(type: Type): boolean {
  return type.kind === "function" && type.parameters !== null;
}
