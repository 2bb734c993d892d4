// The walk over declarations: specifiers, declarators, parameters and members.
//
// Order is everything here. A name is in sight from the end of its declarator, so an array length
// is resolved before the name is declared, and an initialiser after.

import {
  anonymousMembers,
  type ast,
  hasKeyword,
  needsExtension,
  notImplemented,
} from "@dragonet/language";
import type { Context } from "./context.ts";
import { resolveExpression, resolveInitializer } from "./expressions.ts";
import { checkLinkage, declareLinked } from "./linkage.ts";
import { checkNotInFor, declareLocal, declareTypedef, resolveTag, useName } from "./names.ts";

export function resolveDeclaration(
  context: Context,
  { specifiers, declarators }: ast.Declaration,
  place: "file" | "block",
): void {
  // TODO resolveDeclaration
  // The specifiers, and then for each declarator its derivations, its name (with `declareName`) and
  // its initialiser.
  throw notImplemented("resolveDeclaration");
}

/** Declares the name of one declarator. `defines` says that it has a body or an initialiser. */
export function declareName(
  context: Context,
  specifiers: ast.Specifier[],
  declarator: ast.Declarator,
  place: "file" | "block",
  defines: boolean,
): void {
  const { name } = declarator;
  if (!name) return;
  const kind = isFunction(context, specifiers, declarator) ? "function" : "variable";
  const isExtern = hasKeyword(specifiers, "extern");
  const isStatic = hasKeyword(specifiers, "static");
  if (hasKeyword(specifiers, "typedef")) {
    declareTypedef(context, name, kind === "function");
  } else if (place === "file" || kind === "function" || isExtern) {
    // Lab 4 refuses a `static` function in a block, and an initialiser for an `extern` there.
    const storage = isStatic && place === "file" ? "static" : isExtern ? "extern" : null;
    checkLinkage(context, name, kind, storage);
    declareLinked(context, name, kind, defines && place === "file");
  } else {
    if (isStatic) checkNotInFor(context, name, "'static'");
    declareLocal(context, name, "variable");
  }
}

function isFunction(
  context: Context,
  specifiers: ast.Specifier[],
  { derivations }: ast.Declarator,
): boolean {
  // TODO (extension typedef)
  // With no derivation, it depends on the typedef name: look in `context.functionTypes`.
  // `*f()` is a function, and `(*f)()` is not.
  return derivations[0]?.kind === "function";
}

/** `alone` says that the declaration is one specifier and nothing else, as in `struct s;`. */
export function resolveSpecifiers(
  context: Context,
  specifiers: ast.Specifier[],
  alone = false,
): void {
  for (const specifier of specifiers) {
    switch (specifier.kind) {
      case "keyword":
        break;
      case "typedef-name":
        useName(context, specifier.name);
        break;
      case "record":
        resolveRecord(context, specifier, alone);
        break;
      case "enum":
        resolveEnum(context, specifier);
        break;
      default:
        specifier satisfies never;
    }
  }
}

function resolveRecord(context: Context, record: ast.RecordSpecifier, alone: boolean): void {
  // TODO resolveRecord
  // The tag comes first, so that members can point to their own struct. A record with no tag needs
  // `context.bindNameless`. Members go in a scope of their own.
  throw notImplemented("resolveRecord");
}

function resolveEnum(context: Context, { tag, enumerators, span }: ast.EnumSpecifier): void {
  // TODO (extension enum)
  // The tag is like a struct's, but `enum e;` is only a mention. Each enumerator is a constant in
  // the scope around the enum, and is in sight after its own value.
  throw needsExtension("enum");
}

function resolveMembers(context: Context, members: ast.Declaration[]): void {
  // TODO resolveMembers
  // Like other declarations, but with no initialisers, and in the member name space.
  throw notImplemented("resolveMembers");
}

/** Resolves a member if it is an anonymous struct or union, and says whether it was. */
function resolveAnonymous(context: Context, member: ast.Declaration): boolean {
  const members = anonymousMembers(member);
  if (!members) return false;
  // TODO (extension c99)
  // It has a nameless symbol but no scope: its members go among those of the record around it.
  // Call this from `resolveMembers`.
  throw needsExtension("c99");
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
  // TODO resolveTypeName
  // Its specifiers, and then its derivations.
  throw notImplemented("resolveTypeName");
}
