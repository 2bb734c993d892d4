// Specifiers: the words at the start of a declaration, which give its base type.

import {
  type ast,
  CHAR,
  INT,
  needsExtension,
  notImplemented,
  required,
  type Type,
  UNSIGNED,
  VOID,
} from "@dragonet/language";
import type { Context } from "./context.ts";
import { libraryEntry } from "./library.ts";
import { recordType } from "./records.ts";

export function baseType(context: Context, specifiers: ast.Specifier[]): Type {
  const words: string[] = [];
  const named: Type[] = [];
  for (const specifier of specifiers) {
    if (specifier.kind === "keyword") words.push(specifier.keyword);
    else named.push(namedType(context, specifier));
  }
  const type = combineSpecifiers(words, named);
  if (type) return type;
  const { span } = required(specifiers[0], "specifier");
  return context.badType("invalid-specifiers", span, "these specifiers do not name one type");
}

function namedType(
  context: Context,
  specifier: Exclude<ast.Specifier, ast.KeywordSpecifier>,
): Type {
  switch (specifier.kind) {
    case "record":
      return recordType(context, specifier);
    case "typedef-name":
      return libraryEntry(specifier.name.text).type;
    case "enum":
      throw needsExtension("enum");
  }
}

/** The type that some keywords, structs and typedef names make together, or null if none. */
function combineSpecifiers(words: string[], named: Type[]): Type | null {
  // TODO combineSpecifiers
  // A struct or a typedef name stands alone. Keywords come in any order, so sort them: the core
  // language has `void`, `char`, `int`, `unsigned` and `unsigned int`.
  throw notImplemented("combineSpecifiers");
}

/** The struct specifier of a declaration that has no other. */
export function loneRecord({ specifiers }: ast.Declaration): ast.RecordSpecifier | null {
  const [first] = specifiers;
  return first?.kind === "record" && specifiers.length === 1 ? first : null;
}
