// Extension `const`, and `volatile` and `restrict` with it.
//
// A qualifier belongs to an object, so only an l-value's type has any: `toValue` drops them. What a
// pointer points to keeps its own, and a conversion may add to those but never take one away.

import {
  isQualified,
  type Keyword,
  needsExtension,
  QUALIFIERS,
  type Qualifiers,
  qualified,
  qualifiersOf,
  type Span,
  type Type,
} from "@dragonet/language";
import { type Context, quote } from "../context.ts";

/** Adds the qualifiers that are among `words`. */
export function applyQualifiers(context: Context, type: Type, words: Keyword[], span: Span): Type {
  const added: Qualifiers = {};
  for (const name of QUALIFIERS) if (words.includes(name)) added[name] = true;
  if (!(added.const ?? added.volatile ?? added.restrict) || type.kind === "error") return type;
  if (type.kind === "function") {
    return context.badType("invalid-qualifier", span, "a function type cannot be qualified");
  }
  const element = innermostElement(type);
  if (added.restrict && (element.kind !== "pointer" || element.to.kind === "function")) {
    const message = `'restrict' needs a pointer to an object, not ${quote(type)}`;
    return context.badType("invalid-qualifier", span, message);
  }
  return qualified(type, added);
}

/** Whether an object of this type is `const`, or has a part that is. */
export function isReadOnly(context: Context, type: Type): boolean {
  // TODO (extension const)
  // `context.readOnly` has the records with such a member. Call this from `checkTarget`, and let
  // `checkMember` give a member the qualifiers of its struct.
  return false;
}

/** Whether converting a value from one type to the other would lose a qualifier. */
export function losesQualifier(from: Type, to: Type): boolean {
  if (from.kind !== "pointer" || to.kind !== "pointer") return false;
  if (!isQualified(from.to)) return false;
  // TODO (extension const)
  // Only what the two point to directly is in question. Any deeper, they must be compatible.
  throw needsExtension("const");
}

function innermostElement(type: Type): Type {
  return type.kind === "array" ? innermostElement(type.element) : type;
}
