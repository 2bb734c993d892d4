// Extension `c99`: designators. `.a[2] = x` moves the walk to one part of the object. The items
// after it go on from there, as if the walk had come that far by itself.

import {
  type ArrayType,
  type ast,
  needsExtension,
  type RecordType,
  required,
} from "@dragonet/language";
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
  // TODO (extension c99)
  // Follow one designator at each level. At the last, set `queue.placed` and call `fillPart`. On
  // the way back, let `fillElements` or `fillMembers` go on from the next index; not so in a union.
  throw needsExtension("c99");
}
