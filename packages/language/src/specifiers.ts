// Questions about a declaration's specifiers that more than one stage asks.

import type * as ast from "./ast.ts";
import type { Keyword } from "./tokens.ts";

export function hasKeyword(specifiers: ast.Specifier[], keyword: Keyword): boolean {
  return specifiers.some((each) => each.kind === "keyword" && each.keyword === keyword);
}

/** For a member such as `union { int i; char c; };`, with neither tag nor name: its members. */
export function anonymousMembers(member: ast.Declaration): ast.Declaration[] | null {
  if (member.declarators.length > 0) return null;
  const record = member.specifiers.find((specifier) => specifier.kind === "record");
  return record && !record.tag ? record.members : null;
}
