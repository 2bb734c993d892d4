// Structs. The type is only the tag's symbol; a definition adds the members to a table.

import {
  type ast,
  layOutRecord,
  MAX_TYPE_SIZE,
  needsExtension,
  type RecordType,
  type Span,
  type Type,
} from "@dragonet/language";
import { type Context, quote } from "./context.ts";
import { declaredType, nameOf } from "./declarators.ts";
import { baseType, loneRecord } from "./specifiers.ts";

interface Field {
  name: string;
  type: Type;
}

export function recordType(context: Context, specifier: ast.RecordSpecifier): RecordType {
  const { keyword, tag, members, span } = specifier;
  if (keyword === "union") throw needsExtension("union");
  const symbol = context.symbolAt(tag?.span ?? span);
  const type: RecordType = { kind: "record", keyword, id: symbol.id, tag: symbol.name };
  if (members) define(context, type, members, span);
  return type;
}

/** The struct joins the table last, so that it is incomplete among its own members. */
function define(context: Context, type: RecordType, members: ast.Declaration[], span: Span): void {
  const fields: Field[] = [];
  for (const declaration of members) {
    const base = baseType(context, declaration.specifiers);
    if (declaration.declarators.length === 0) {
      if (base.kind !== "error") reportNameless(context, declaration);
      context.flawed.add(type.id);
    }
    for (const item of declaration.declarators) {
      const name = nameOf(item.declarator);
      const isLast = declaration === members.at(-1) && item === declaration.declarators.at(-1);
      const declared = declaredType(context, base, item.declarator);
      const member = memberType(context, name, declared, isLast && fields.length > 0);
      if (member.kind === "error" || context.isFlawed(member)) context.flawed.add(type.id);
      fields.push({ name: name.text, type: member });
    }
  }
  const layout = layOutRecord(type.keyword, fields, context.records);
  if (layout.size > MAX_TYPE_SIZE && !context.isFlawed(type)) {
    context.report("type-too-large", span, `${quote(type)} is over ${MAX_TYPE_SIZE} bytes`);
    context.flawed.add(type.id);
  }
  context.records[type.id] = layout;
  context.members.set(type.id, new Map(layout.members.map((member) => [member.name, member])));
}

function reportNameless(context: Context, declaration: ast.Declaration): void {
  if (loneRecord(declaration)?.tag === null) {
    const message = "anonymous struct members are not in the language: give this one a name";
    context.report("anonymous-member", declaration.span, message);
  } else {
    context.report("empty-declaration", declaration.span, "this declares no member");
  }
}

function memberType(context: Context, name: ast.Name, type: Type, mayBeFlexible: boolean): Type {
  const { text, span } = name;
  if (context.hasSize(type)) return type;
  if (type.kind === "function") {
    return context.badType("function-member", span, `member '${text}' cannot be a function`);
  }
  if (type.kind === "array" && mayBeFlexible) {
    const message = `flexible array members are not in the language: give '${text}' a length`;
    return context.badType("flexible-array-member", span, message);
  }
  const message = `member '${text}' has the incomplete type ${quote(type)}`;
  return context.badType("incomplete-type", span, message);
}
