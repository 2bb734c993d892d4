// The walk over declarations: specifiers, declarators, parameters and members.
//
// Order is everything here. A name is in sight from the end of its declarator, so an array length
// is resolved before the name is declared, and an initialiser after.

import { anonymousMembers, type ast, hasKeyword } from "@dragonet/language";
import type { Context } from "./context.ts";
import { resolveExpression, resolveInitializer } from "./expressions.ts";
import { checkLinkage, declareLinked } from "./linkage.ts";
import { checkNotInFor, declareLocal, declareTypedef, resolveTag, useName } from "./names.ts";

export function resolveDeclaration(
  context: Context,
  { specifiers, declarators }: ast.Declaration,
  place: "file" | "block",
): void {
  // #region task resolveDeclaration
  // The specifiers, and then for each declarator its derivations, its name (with `declareName`) and
  // its initialiser.
  resolveSpecifiers(context, specifiers, declarators.length === 0 && specifiers.length === 1);
  for (const { declarator, initializer } of declarators) {
    resolveDerivations(context, declarator.derivations);
    declareName(context, specifiers, declarator, place, initializer !== null);
    if (initializer) resolveInitializer(context, initializer);
  }
  // #endregion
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
  // #region extension-blank typedef
  // With no derivation, it depends on the typedef name: look in `context.functionTypes`.
  const named = specifiers.find((specifier) => specifier.kind === "typedef-name");
  const type = named && context.lookup("ordinary", named.name.text);
  if (type && derivations.length === 0) return context.functionTypes.has(type);
  // #endregion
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
  // #region task resolveRecord
  // The tag comes first, so that members can point to their own struct. A record with no tag needs
  // `context.bindNameless`. Members go in a scope of their own.
  const { keyword, tag, members } = record;
  if (tag)
    resolveTag(context, tag, keyword, members ? "defined" : alone ? "declared" : "mentioned");
  else context.bindNameless("tag", record.span, keyword);
  if (members) context.inScope("record", () => resolveMembers(context, members));
  // #endregion
}

function resolveEnum(context: Context, { tag, enumerators, span }: ast.EnumSpecifier): void {
  // #region extension enum
  // The tag is like a struct's, but `enum e;` is only a mention. Each enumerator is a constant in
  // the scope around the enum, and is in sight after its own value.
  if (tag) resolveTag(context, tag, "enum", enumerators ? "defined" : "mentioned");
  else context.bindNameless("tag", span, "enum");
  for (const { name, value } of enumerators ?? []) {
    if (value) resolveExpression(context, value);
    checkNotInFor(context, name, "an enumerator");
    declareLocal(context, name, "constant");
  }
  // #endregion
}

function resolveMembers(context: Context, members: ast.Declaration[]): void {
  // #region task resolveMembers
  // Like other declarations, but with no initialisers, and in the member name space.
  for (const member of members) {
    if (!resolveAnonymous(context, member)) resolveSpecifiers(context, member.specifiers);
    for (const { declarator } of member.declarators) {
      resolveDerivations(context, declarator.derivations);
      if (declarator.name) declareLocal(context, declarator.name, "member");
    }
  }
  // #endregion
}

/** Resolves a member if it is an anonymous struct or union, and says whether it was. */
function resolveAnonymous(context: Context, member: ast.Declaration): boolean {
  const members = anonymousMembers(member);
  if (!members) return false;
  // #region extension c99
  // It has a nameless symbol but no scope: its members go among those of the record around it.
  // Call this from `resolveMembers`.
  for (const specifier of member.specifiers) {
    if (specifier.kind === "record" && specifier.members === members) {
      context.bindNameless("tag", specifier.span, specifier.keyword);
    } else {
      resolveSpecifiers(context, [specifier]);
    }
  }
  resolveMembers(context, members);
  return true;
  // #endregion
}

export function resolveDerivations(context: Context, derivations: ast.Derivation[]): void {
  // #region task resolveDerivations
  // An array's length is an expression. Each list of parameters has a prototype scope to itself.
  for (const derivation of derivations) {
    if (derivation.kind === "function") {
      context.inScope("prototype", () => resolveParameters(context, derivation.parameters));
    } else if (derivation.kind === "array" && derivation.length) {
      resolveExpression(context, derivation.length);
    }
  }
  // #endregion
}

/** Declares the parameters in the current scope. */
export function resolveParameters(context: Context, parameters: ast.Parameter[]): void {
  // #region task resolveParameters
  // A parameter is written like a type name, and may then have a name, which later ones can see.
  for (const parameter of parameters) {
    resolveTypeName(context, parameter);
    if (parameter.declarator.name) declareLocal(context, parameter.declarator.name, "parameter");
  }
  // #endregion
}

export function resolveTypeName(context: Context, { specifiers, declarator }: ast.TypeName): void {
  // #region task resolveTypeName
  // Its specifiers, and then its derivations.
  resolveSpecifiers(context, specifiers);
  resolveDerivations(context, declarator.derivations);
  // #endregion
}
