// Extension `enum`. An enumerator is an `int` constant. The enum itself is an integer type that is
// compatible with `int` or with `unsigned int`, but not with any other enum.

import { type ast, INT, type Type, wrapInteger } from "@dragonet/language";
import { constantValue } from "../constants.ts";
import { anyError, type Context } from "../context.ts";
import { checkValue } from "../expressions.ts";

export function enumType(context: Context, { tag, enumerators, span }: ast.EnumSpecifier): Type {
  // #region extension enum
  // Fill `context.enumerators` as you go, since a value may use the ones before it, and
  // `context.enums` last. Unlike a struct, an enum cannot be named before it is complete.
  const { id, name } = context.symbolAt(tag?.span ?? span);
  if (!enumerators) {
    const message = `'enum ${name}' is not defined yet`;
    return context.enums.get(id) ?? context.badType("incomplete-type", span, message);
  }
  let value: number | null = -1;
  let isSigned = false;
  for (const enumerator of enumerators) {
    value = enumeratorValue(context, enumerator, value);
    isSigned ||= value !== null && value < 0;
    context.enumerators.set(context.symbolAt(enumerator.name.span).id, value);
  }
  const underlying = isSigned ? "int" : "unsigned int";
  const type: Type = { kind: "integer", name: underlying, enum: { id, tag: name } };
  context.enums.set(id, type);
  return type;
  // #endregion
}

// #region hidden
/** Null after a mistake, in this enumerator or in the one that it counts on from. */
function enumeratorValue(
  context: Context,
  { name, value: source }: { name: ast.Name; value: ast.Expression | null },
  previous: number | null,
): number | null {
  const written = source && checkValue(context, source);
  if (written ? anyError(written) : previous === null) return null;
  const value = written ? constantValue(written) : (previous ?? 0) + 1;
  if (value !== null && value === wrapInteger(value, INT)) return value;
  const fault = value === null ? "is not an integer constant" : `is ${value}, too big for an 'int'`;
  context.report("invalid-enumerator", (source ?? name).span, `'${name.text}' ${fault}`);
  return null;
}
// #endregion
