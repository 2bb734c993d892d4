// Cycles of imports. Within one convention a cycle is harmless: its names share their productions.
// Across two, a body would gain more white space each time round, and never stop growing.

import { type modular, notImplemented } from "@dragonet/language";
import { showName } from "./bodies.ts";

export interface Link extends modular.Import {
  /** Whether it puts white space around what it carries. */
  crosses: boolean;
}

/**
 * A cycle through `link` in which some import crosses, or null. In the result, each import's source
 * is the next one's head. `links` holds the imports from each name.
 */
export function findCycle(link: Link, links: Map<string, Link[]>): Link[] | null {
  // TODO findCycle
  // Follow a body from the link's head, and see whether it gets back to the source. A name may
  // have to be visited twice: before anything has crossed, and after.
  throw notImplemented("findCycle");
}
