// Initialisers: from nested braces to a flat list of values with offsets.
//
// Inner braces may be left out, and then a part of the object takes as many items as it needs from
// the list around it. So the *type* drives the walk, and the items are a queue that it draws on.

import {
  type ArrayType,
  type ast,
  ERROR,
  needsExtension,
  notImplemented,
  type RecordType,
  required,
  sameType,
  type Type,
  type typed,
  unqualified,
} from "@dragonet/language";
import { type Context, quote } from "./context.ts";
import { convertByAssignment } from "./conversions.ts";
import { sizedArray } from "./declarators.ts";
import { checkValue, type Syntax } from "./expressions.ts";
import { fillDesignated } from "./extensions/designators.ts";
import { emptyPlace, entriesOf, type Place, partOf, store } from "./places.ts";

/** The items between one pair of braces. */
export interface Queue {
  items: ast.InitializerList["items"];
  next: number;
  /** The next item, if it was checked to see its type. Checking it again would repeat messages. */
  peeked: typed.Expression | null;
  /** Whether the designators of the next item have been followed. */
  placed: boolean;
}

/** The type comes back complete: the initialiser sets the length of `int a[]`. */
export function checkInitializer(
  context: Context,
  type: Type,
  node: ast.Initializer,
): { type: Type; initializer: typed.Initializer } {
  if (type.kind === "error" || context.isFlawed(type)) {
    checkAlone(context, node);
    return { type: context.hasSize(type) ? type : ERROR, initializer: [] };
  }
  const place = emptyPlace(type, 0, () => context.newId());
  const length = fill(context, place, node);
  const initializer = entriesOf(place);
  if (type.kind !== "array" || type.length !== null) return { type, initializer };
  const complete = length === 0 ? ERROR : sizedArray(context, type.element, length, node.span);
  return { type: complete, initializer };
}

/** Fills a place from one initialiser. For an array, returns how many elements that reaches. */
function fill(context: Context, place: Place, node: ast.Initializer): number {
  const { type } = place;
  if (node.kind === "list") return fillFromList(context, place, node);
  if (isCharArray(type) && node.kind === "string") {
    if (node.parenthesized) {
      context.report(
        "invalid-initializer",
        node.span,
        "a string in parentheses cannot fill an array",
      );
    }
    return fillString(context, { ...place, type }, node);
  }
  const value = checkValue(context, node);
  if (type.kind !== "array") {
    fillValue(context, place, value);
  } else if (value.type.kind !== "error") {
    context.report("invalid-initializer", node.span, `${quote(type)} needs a list in braces`);
  }
  return 0;
}

function fillFromList(context: Context, place: Place, { items }: ast.InitializerList): number {
  const queue: Queue = { items, next: 0, peeked: null, placed: false };
  store(place, null);
  let length = isEmpty(queue) ? 0 : fillParts(context, place, queue);
  // A string in braces is the whole array, and nothing may follow it.
  const isFull = place.type.kind === "array" && place.contents.value !== null;
  for (let item = items[queue.next]; item; item = items[queue.next]) {
    const { designators, value } = item;
    const isExcess = designators.length === 0 || isFull;
    if (isExcess) {
      context.report("excess-initializer", value.span, `too many items for ${quote(place.type)}`);
    }
    const reached = isExcess ? null : fillDesignated(context, place, designators, queue);
    if (reached === null) break;
    length = Math.max(length, reached);
  }
  for (const { value } of items.slice(queue.next)) checkAlone(context, value);
  return length;
}

/** Fills the parts of a place in order, until they or the items run out. */
function fillParts(context: Context, place: Place, queue: Queue): number {
  const { type } = place;
  const first = nextItem(queue);
  if (type.kind === "array" && !(isCharArray(type) && first.kind === "string")) {
    return fillElements(context, { ...place, type }, queue, 0);
  }
  if (type.kind === "record") {
    if (type.keyword === "union") fillUnion(context, { ...place, type }, queue);
    else fillMembers(context, { ...place, type }, queue, 0);
    return 0;
  }
  const value = queue.peeked;
  advance(queue);
  if (!value) return fill(context, place, first);
  fillValue(context, place, value);
  return 0;
}

/** Fills one element or member from the queue, which is not empty. */
export function fillPart(context: Context, place: Place, queue: Queue): void {
  const { type } = place;
  const item = nextItem(queue);
  if (type.kind === "array" && type.length === null) {
    const message = "a flexible array member cannot be initialised";
    context.report("flexible-array-member", item.span, message);
  }
  if (item.kind === "list") {
    advance(queue);
    fillFromList(context, place, item);
    return;
  }
  // Only its type tells whether an item is a whole struct or the struct's first member.
  if (type.kind === "record" && item.kind !== "string") {
    const value = queue.peeked ?? checkValue(context, item);
    queue.peeked = value;
    if (sameType(value.type, unqualified(type))) {
      advance(queue);
      fillValue(context, place, value);
      return;
    }
  }
  fillParts(context, place, queue);
}

function nextItem(queue: Queue): ast.Initializer {
  return required(queue.items[queue.next], "initialiser").value;
}

function advance(queue: Queue): void {
  queue.next++;
  queue.peeked = null;
  queue.placed = false;
}

/** An item with designators ends the walk too: it starts again from the nearest braces. */
function isEmpty({ items, next, placed }: Queue): boolean {
  return !placed && items[next]?.designators.length !== 0;
}

function fillValue(context: Context, place: Place, value: typed.Expression): void {
  // TODO fillValue
  // `store` the value, converted as if it were assigned.
  throw notImplemented("fillValue");
}

/** Fills the elements from the index `from` on, and returns the index that it stops at. */
export function fillElements(
  context: Context,
  place: Place<ArrayType>,
  queue: Queue,
  from: number,
): number {
  // TODO fillElements
  // Call `fillPart` for each element, which `partOf` gives you, until the queue `isEmpty` or the
  // array is full. An array of unknown length is never full.
  throw notImplemented("fillElements");
}

export function fillMembers(
  context: Context,
  place: Place<RecordType>,
  queue: Queue,
  from: number,
): void {
  // TODO fillMembers
  // The same for the members of a struct, which are in `context.records`.
  throw notImplemented("fillMembers");
}

function fillUnion(context: Context, place: Place<RecordType>, queue: Queue): void {
  // TODO (extension union)
  // Without a designator, only the first member takes items.
  throw needsExtension("union");
}

/** Returns the array's length. */
function fillString(context: Context, place: Place<ArrayType>, node: Syntax<"string">): number {
  // TODO fillString
  // `store` a `string` node with the type of the array that it fills. An array of unknown length
  // gets room for the NUL. In any other, only the NUL may fail to fit.
  throw notImplemented("fillString");
}

function isCharArray(type: Type): type is ArrayType & { element: { kind: "integer" } } {
  if (type.kind !== "array") return false;
  return type.element.kind === "integer" && type.element.name.endsWith("char");
}

/** Checks the expressions of an initialiser that has no place to go. */
export function checkAlone(context: Context, node: ast.Initializer): void {
  if (node.kind !== "list") checkValue(context, node);
  else for (const { value } of node.items) checkAlone(context, value);
}
