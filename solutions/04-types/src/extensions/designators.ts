// Extension `c99`: designators. `.a[2] = x` moves the walk to one part of the object. The items
// after it go on from there, as if the walk had come that far by itself.

import { type ArrayType, type ast, type RecordType, required } from "@dragonet/language";
import { constantValue } from "../constants.ts";
import { anyError, type Context, quote } from "../context.ts";
import { checkValue } from "../expressions.ts";
import { fillElements, fillMembers, fillPart, type Queue } from "../initializers.ts";
import { type Place, partOf } from "../places.ts";

/**
 * Fills the part that `designators` lead to from the next item, and the parts after it from those
 * that follow. Returns how many elements of an array that reaches, or null after a mistake.
 */
export function fillDesignated(
  context: Context,
  place: Place,
  designators: ast.Designator[],
  queue: Queue,
): number | null {
  // #region extension c99
  // Follow one designator at each level. At the last, set `queue.placed` and call `fillPart`. On
  // the way back, let `fillElements` or `fillMembers` go on from the next index; not so in a union.
  const { type } = place;
  const [first, ...rest] = designators;
  if (!first) {
    queue.placed = true;
    fillPart(context, place, queue);
    return 0;
  }
  if (first.kind === "element" && type.kind === "array") {
    const index = elementIndex(context, type, first);
    if (index === null) return null;
    const part = partOf(place, index, type.element, index * context.sizeOf(type.element));
    if (fillDesignated(context, part, rest, queue) === null) return null;
    return fillElements(context, { ...place, type }, queue, index + 1);
  }
  if (first.kind === "field" && type.kind === "record") {
    const index = memberIndex(context, type, first.name);
    if (index === null) return null;
    const member = required(context.records[type.id]?.members[index], "member");
    const part = partOf(place, index, member.type, member.offset);
    // An anonymous member is only a step on the way to the one that was named.
    if (fillDesignated(context, part, member.name ? rest : designators, queue) === null)
      return null;
    if (type.keyword === "struct") fillMembers(context, { ...place, type }, queue, index + 1);
    return 0;
  }
  context.report("invalid-designator", first.span, `${quote(type)} has no ${first.kind}s`);
  return null;
  // #endregion
}

// #region hidden
function elementIndex(
  context: Context,
  type: ArrayType,
  { index: source, span }: ast.Designator & { kind: "element" },
): number | null {
  const written = checkValue(context, source);
  const index = constantValue(written);
  if (index !== null && index >= 0 && index < (type.length ?? Infinity)) return index;
  if (anyError(written)) return null;
  const fault = index === null ? "is not an integer constant" : `is outside ${quote(type)}`;
  context.report("invalid-designator", span, `the index ${fault}`);
  return null;
}

function memberIndex(
  context: Context,
  record: RecordType,
  { text, span }: ast.Name,
): number | null {
  const index = required(context.records[record.id], "layout").members.findIndex(
    ({ name, type }) =>
      name === "" && type.kind === "record"
        ? context.members.get(type.id)?.has(text)
        : name === text,
  );
  if (index >= 0) return index;
  context.report("no-such-member", span, `${quote(record)} has no member '${text}'`);
  return null;
}
// #endregion
