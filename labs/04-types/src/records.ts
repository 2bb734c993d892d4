// Structs and unions. The type is only the tag's symbol; a definition adds the members to a table.

import {
  anonymousMembers,
  type ast,
  layOutRecord,
  MAX_TYPE_SIZE,
  type Member,
  qualified,
  type RecordLayout,
  type RecordType,
  type Span,
  type Type,
} from "@dragonet/language";
import { type Context, quote } from "./context.ts";
import { declaredType, nameOf } from "./declarators.ts";
import { isReadOnly } from "./extensions/qualifiers.ts";
import { baseType } from "./specifiers.ts";

interface Field {
  name: string;
  span: Span;
  type: Type;
}

export function recordType(context: Context, specifier: ast.RecordSpecifier): RecordType {
  const { keyword, tag, members, span } = specifier;
  const symbol = context.symbolAt(tag?.span ?? span);
  const type: RecordType = { kind: "record", keyword, id: symbol.id, tag: symbol.name };
  if (members) define(context, type, members, span);
  return type;
}

/** The struct joins the table last, so that it is incomplete among its own members. */
function define(context: Context, type: RecordType, members: ast.Declaration[], span: Span): void {
  const fields: Field[] = [];
  const add = (field: Field, isLast: boolean): void => {
    const member = memberType(context, type, field, isLast && fields.length > 0);
    if (member.kind === "error" || context.isFlawed(member)) context.flawed.add(type.id);
    if (isReadOnly(context, member)) context.readOnly.add(type.id);
    fields.push({ ...field, type: member });
  };
  for (const declaration of members) {
    const base = baseType(context, declaration.specifiers);
    if (anonymousMembers(declaration)) {
      add({ name: "", span: declaration.span, type: base }, false);
    } else if (declaration.declarators.length === 0) {
      if (base.kind !== "error") {
        context.report("empty-declaration", declaration.span, "this declares no member");
      }
      context.flawed.add(type.id);
    }
    for (const item of declaration.declarators) {
      const { text: name, span } = nameOf(item.declarator);
      const isLast = declaration === members.at(-1) && item === declaration.declarators.at(-1);
      add({ name, span, type: declaredType(context, base, item.declarator) }, isLast);
    }
  }
  const layout = layOutRecord(type.keyword, fields, context.records);
  if (layout.size > MAX_TYPE_SIZE && !context.isFlawed(type)) {
    context.report("type-too-large", span, `${quote(type)} is over ${MAX_TYPE_SIZE} bytes`);
    context.flawed.add(type.id);
  }
  context.records[type.id] = layout;
  context.members.set(type.id, membersByName(context, layout));
}

/** `mayBeOpen` says that the member is the last of several. */
function memberType(context: Context, owner: RecordType, field: Field, mayBeOpen: boolean): Type {
  const { name, span, type } = field;
  const isOpenArray = type.kind === "array" && type.length === null;
  if (owner.keyword === "struct" ? isOpenArray && mayBeOpen : context.isFlexible(type)) {
    context.flexible.add(owner.id);
    return type;
  }
  if (context.isFlexible(type)) {
    const message = `${quote(type)} has a flexible array member, so it cannot be in a struct`;
    return context.badType("flexible-array-member", span, message);
  }
  if (context.hasSize(type)) return type;
  if (type.kind === "function") {
    return context.badType("function-member", span, `member '${name}' cannot be a function`);
  }
  const message = `member '${name}' has the incomplete type ${quote(type)}`;
  return context.badType("incomplete-type", span, message);
}

/** What `.` can reach, which includes the members of an anonymous member. */
function membersByName(context: Context, layout: RecordLayout): Map<string, Member> {
  const members = new Map<string, Member>();
  for (const member of layout.members) {
    const { name, type, offset } = member;
    if (name !== "") members.set(name, member);
    if (name !== "" || type.kind !== "record") continue;
    for (const inner of context.members.get(type.id)?.values() ?? []) {
      const lifted = { type: qualified(inner.type, type), offset: offset + inner.offset };
      members.set(inner.name, { name: inner.name, ...lifted });
    }
  }
  return members;
}
