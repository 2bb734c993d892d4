// Initialisers: from nested braces to a flat list of values with offsets.
//
// Inner braces may be left out, and then a part of the object takes as many items as it needs from
// the list around it. So the *type* drives the walk, and the items are a queue that it draws on.

import {
  type ArrayType,
  type ast,
  CHAR,
  ERROR,
  needsExtension,
  notImplemented,
  type RecordType,
  required,
  sameType,
  type Type,
  type typed,
} from "@dragonet/language";
import { type Context, quote } from "./context.ts";
import { convertByAssignment } from "./conversions.ts";
import { sizedArray } from "./declarators.ts";
import { checkValue, type Syntax } from "./expressions.ts";

/** The items between one pair of braces. */
interface Queue {
  items: ast.Initializer[];
  next: number;
  /** The next item, if it was checked to see its type. Checking it again would repeat messages. */
  peeked: typed.Expression | null;
}

/** A part of the object being initialised, and the list that its values go on. */
interface Place<PlaceType = Type> {
  type: PlaceType;
  offset: number;
  entries: typed.Initializer;
}

/** The type comes back complete: the initialiser sets the length of `int a[]`. */
export function checkInitializer(
  context: Context,
  type: Type,
  node: ast.Initializer,
): { type: Type; initializer: typed.Initializer } {
  const entries: typed.Initializer = [];
  if (type.kind === "error" || context.isFlawed(type)) {
    checkAlone(context, node);
    return { type: context.hasSize(type) ? type : ERROR, initializer: entries };
  }
  const length = fill(context, { type, offset: 0, entries }, node);
  if (type.kind !== "array" || type.length !== null) return { type, initializer: entries };
  const complete = length === 0 ? ERROR : sizedArray(context, type.element, length, node.span);
  return { type: complete, initializer: entries };
}

/** Fills a place from one initialiser. For an array, returns how many elements that reaches. */
function fill(context: Context, place: Place, node: ast.Initializer): number {
  const { type } = place;
  if (node.kind === "list") return fillFromList(context, place, node);
  if (isCharArray(type) && node.kind === "string")
    return fillString(context, { ...place, type }, node);
  const value = checkValue(context, node);
  if (type.kind !== "array") {
    fillValue(context, place, value);
  } else if (value.type.kind !== "error") {
    context.report("invalid-initializer", node.span, `${quote(type)} needs a list in braces`);
  }
  return 0;
}

function fillFromList(context: Context, place: Place, list: ast.InitializerList): number {
  if (list.items.some(({ designators }) => designators.length > 0)) throw needsExtension("c99");
  const queue: Queue = { items: list.items.map(({ value }) => value), next: 0, peeked: null };
  const length = fillParts(context, place, queue);
  const excess = queue.items.slice(queue.next);
  if (excess[0]) {
    context.report("excess-initializer", excess[0].span, `too many items for ${quote(place.type)}`);
  }
  for (const item of excess) checkAlone(context, item);
  return length;
}

/** Fills the parts of a place in order, until they or the items run out. */
function fillParts(context: Context, place: Place, queue: Queue): number {
  const { type } = place;
  const first = required(queue.items[queue.next], "initialiser");
  if (type.kind === "array" && !(isCharArray(type) && first.kind === "string")) {
    return fillElements(context, { ...place, type }, queue);
  }
  if (type.kind === "record") {
    fillMembers(context, { ...place, type }, queue);
    return 0;
  }
  const value = queue.peeked;
  advance(queue);
  if (!value) return fill(context, place, first);
  fillValue(context, place, value);
  return 0;
}

/** Fills one element or member from the queue, which is not empty. */
function fillPart(context: Context, place: Place, queue: Queue): void {
  const item = required(queue.items[queue.next], "initialiser");
  if (item.kind === "list") {
    advance(queue);
    fillFromList(context, place, item);
    return;
  }
  // Only its type tells whether an item is a whole struct or the struct's first member.
  if (place.type.kind === "record" && item.kind !== "string") {
    const value = queue.peeked ?? checkValue(context, item);
    queue.peeked = value;
    if (sameType(value.type, place.type)) {
      advance(queue);
      fillValue(context, place, value);
      return;
    }
  }
  fillParts(context, place, queue);
}

function advance(queue: Queue): void {
  queue.next++;
  queue.peeked = null;
}

function isEmpty(queue: Queue): boolean {
  return queue.next === queue.items.length;
}

function fillValue(context: Context, place: Place, value: typed.Expression): void {
  // TODO fillValue
  // Add an entry. The value converts as if it were assigned.
  throw notImplemented("fillValue");
}

/** Returns how many elements it filled. */
function fillElements(context: Context, place: Place<ArrayType>, queue: Queue): number {
  // TODO fillElements
  // Call `fillPart` for each element, at its offset, until the queue `isEmpty` or the array is
  // full. An array of unknown length is never full.
  throw notImplemented("fillElements");
}

function fillMembers(context: Context, place: Place<RecordType>, queue: Queue): void {
  // TODO fillMembers
  // The same for the members, which are in `context.records`.
  throw notImplemented("fillMembers");
}

/** Returns the array's length. */
function fillString(context: Context, place: Place<ArrayType>, node: Syntax<"string">): number {
  // TODO fillString
  // Add one entry: a `string` node with the type of the array that it fills. An array of unknown
  // length gets room for the NUL. In any other, only the NUL may fail to fit.
  throw notImplemented("fillString");
}

function isCharArray(type: Type): type is ArrayType & { element: typeof CHAR } {
  return type.kind === "array" && sameType(type.element, CHAR);
}

/** Checks the expressions of an initialiser that has no place to go. */
export function checkAlone(context: Context, node: ast.Initializer): void {
  if (node.kind !== "list") checkValue(context, node);
  else for (const { value } of node.items) checkAlone(context, value);
}
