// Cycles of imports. Within one convention a cycle is harmless: its names share their productions.
// Across two, a body would gain more white space each time round, and never stop growing.

import type { modular } from "@dragonet/language";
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
  // #region task findCycle
  // Follow a body from the link's head, and see whether it gets back to the source. A name may
  // have to be visited twice: before anything has crossed, and after.
  const visits: Visit[] = [{ link, crossed: link.crosses, from: null }];
  const seen = new Set<string>();
  for (const visit of visits) {
    const name = showName(visit.link.head);
    if (visit.crossed && name === showName(link.source)) return pathTo(visit);
    const key = `${name} ${visit.crossed}`;
    if (seen.has(key)) continue;
    seen.add(key);
    for (const next of links.get(name) ?? []) {
      visits.push({ link: next, crossed: visit.crossed || next.crosses, from: visit });
    }
  }
  return null;
  // #endregion
}

// #region hidden
interface Visit {
  link: Link;
  crossed: boolean;
  from: Visit | null;
}

function pathTo(last: Visit): Link[] {
  const path: Link[] = [];
  for (let visit: Visit | null = last; visit; visit = visit.from) path.push(visit.link);
  return path;
}
// #endregion
