// Specifiers: the words at the start of a declaration, which give its base type.

import {
  type ast,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  type IntegerName,
  integer,
  type Keyword,
  notImplemented,
  required,
  type Type,
  UNSIGNED,
  VOID,
} from "@dragonet/language";
import type { Context } from "./context.ts";
import { enumType } from "./extensions/enums.ts";
import { applyQualifiers } from "./extensions/qualifiers.ts";
import { typeNamed } from "./extensions/typedefs.ts";
import { recordType } from "./records.ts";

// biome-ignore format: one line reads better than ten
const TYPE_WORDS: readonly Keyword[] = [
  "void", "char", "int", "unsigned", "signed", "short", "long", "float", "double", "_Bool",
];

export function baseType(context: Context, specifiers: ast.Specifier[]): Type {
  const keywords: Keyword[] = [];
  const named: Type[] = [];
  for (const specifier of specifiers) {
    if (specifier.kind === "keyword") keywords.push(specifier.keyword);
    else named.push(namedType(context, specifier));
  }
  const words = keywords.filter((word) => TYPE_WORDS.includes(word));
  const type = combineSpecifiers(words, named) ?? (named[0] ? null : extendedType(words));
  const { span } = required(specifiers[0], "specifier");
  if (type) return applyQualifiers(context, type, keywords, span);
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
      return required(typeNamed(context, context.symbolAt(specifier.span)), "named type");
    case "enum":
      return enumType(context, specifier);
  }
}

/** The type that some keywords, structs and typedef names make together, or null if none. */
function combineSpecifiers(words: string[], named: Type[]): Type | null {
  // TODO combineSpecifiers
  // A struct or a typedef name stands alone. Keywords come in any order, so sort them: the core
  // language has `void`, `char`, `int`, `unsigned` and `unsigned int`.
  throw notImplemented("combineSpecifiers");
}

/** The same for the keywords that only the extensions can combine. */
function extendedType(words: string[]): Type | null {
  const spelling = words.toSorted().join(" ");
  // TODO (extension floating)
  // `float` and `double` stand alone.
  // TODO (extension c99)
  // So does `_Bool`.
  // TODO (extension integers)
  // `int` may be left out beside another word, and so may `signed`, except beside `char`.
  return null;
}

/** Whether specifiers with no declarator after them still declare a tag or an enumerator. */
export function declaresTag(context: Context, specifiers: ast.Specifier[]): boolean {
  return specifiers.some((specifier) => {
    if (specifier.kind !== "record" && specifier.kind !== "enum") return false;
    const { tag } = specifier;
    if (specifier.kind === "enum" ? specifier.enumerators : tag && specifier.members) return true;
    if (!tag) return false;
    return specifiers.length === 1 || context.symbolAt(tag.span).span.start === tag.span.start;
  });
}
