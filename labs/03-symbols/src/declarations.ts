// The walk over declarations: specifiers, declarators, parameters and members.
//
// Order is everything here. A name is in sight from the end of its declarator, so an array length
// is resolved before the name is declared, and an initialiser after.

import { type ast, needsExtension, notImplemented } from "@dragonet/language";
import type { Context } from "./context.ts";
import { resolveExpression, resolveInitializer } from "./expressions.ts";
import { declareLinked, declareLocal, resolveTag, useName } from "./names.ts";

export function resolveDeclaration(
  context: Context,
  { specifiers, declarators }: ast.Declaration,
  place: "file" | "block",
): void {
  // TODO resolveDeclaration
  // The specifiers, and then for each declarator its derivations, its name and its initialiser. It
  // declares a function if its first derivation is one: `*f()` does, and `(*f)()` does not.
  throw notImplemented("resolveDeclaration");
}

/** `alone` says that no declarator follows, as in `struct s;`. */
export function resolveSpecifiers(
  context: Context,
  specifiers: ast.Specifier[],
  alone = false,
): void {
  for (const specifier of specifiers) {
    switch (specifier.kind) {
      case "keyword":
        if (specifier.keyword === "typedef") throw needsExtension("typedef");
        if (specifier.keyword === "extern") throw needsExtension("storage");
        break;
      case "typedef-name":
        useName(context, specifier.name);
        break;
      case "record":
        resolveRecord(context, specifier, alone);
        break;
      case "enum":
        throw needsExtension("enum");
      default:
        specifier satisfies never;
    }
  }
}

function resolveRecord(context: Context, record: ast.RecordSpecifier, alone: boolean): void {
  // TODO resolveRecord
  // The tag comes first, so that members can point to their own struct. A record with no tag is a
  // new symbol, with an empty name, that no look-up finds. Members go in a scope of their own.
  throw notImplemented("resolveRecord");
}

function declareUntagged(context: Context, { keyword, span }: ast.RecordSpecifier): void {
  const name = { text: "", span };
  context.bind(name, context.newSymbol("tag", name, keyword));
}

function resolveMembers(context: Context, members: ast.Declaration[]): void {
  // TODO resolveMembers
  // Like other declarations, but with no initialisers, and in the member name space.
  throw notImplemented("resolveMembers");
}

export function resolveDerivations(context: Context, derivations: ast.Derivation[]): void {
  // TODO resolveDerivations
  // An array's length is an expression. Each list of parameters has a prototype scope to itself.
  throw notImplemented("resolveDerivations");
}

/** Declares the parameters in the current scope. */
export function resolveParameters(context: Context, parameters: ast.Parameter[]): void {
  // TODO resolveParameters
  // A parameter is written like a type name, and may then have a name, which later ones can see.
  throw notImplemented("resolveParameters");
}

export function resolveTypeName(context: Context, { specifiers, declarator }: ast.TypeName): void {
  resolveSpecifiers(context, specifiers);
  resolveDerivations(context, declarator.derivations);
}
