// Extension `typedef`. A typedef name is another spelling of its type, so it leaves no trace.

import {
  type ast,
  hasMoreParts,
  needsExtension,
  type Span,
  type SymbolInfo,
  sameType,
  type Type,
} from "@dragonet/language";
import { type Context, quote } from "../context.ts";
import { libraryEntry } from "../library.ts";

/** Each typedef can double the size of a type, and the checker walks types as trees. */
const MAX_PARTS = 2048;

/** The type that a typedef name stands for so far, if any. */
export function typeNamed(context: Context, symbol: SymbolInfo): Type | undefined {
  return symbol.library ? libraryEntry(symbol.name).type : context.typeOf(symbol.id);
}

export function declareTypedef(context: Context, { span }: ast.Name, type: Type): void {
  const message = `a typedef name may stand for a type of at most ${MAX_PARTS} parts`;
  const isHuge = hasMoreParts(type, MAX_PARTS);
  const kept = isHuge ? context.badType("declarator-too-long", span, message) : type;
  nameType(context, context.symbolAt(span), kept, span);
}

export function nameType(context: Context, symbol: SymbolInfo, type: Type, span: Span): void {
  // TODO (extension typedef)
  // If the name has a type already, this must be the very same: compatible is not enough.
  throw needsExtension("typedef");
}
