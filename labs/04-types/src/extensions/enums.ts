// Extension `enum`. An enumerator is an `int` constant. The enum itself is an integer type that is
// compatible with `int` or with `unsigned int`, but not with any other enum.

import { type ast, INT, needsExtension, type Type, wrapInteger } from "@dragonet/language";
import { constantValue } from "../constants.ts";
import { anyError, type Context } from "../context.ts";
import { checkValue } from "../expressions.ts";

export function enumType(context: Context, { tag, enumerators, span }: ast.EnumSpecifier): Type {
  // TODO (extension enum)
  // Fill `context.enumerators` as you go, since a value may use the ones before it, and
  // `context.enums` last. Unlike a struct, an enum cannot be named before it is complete.
  throw needsExtension("enum");
}
