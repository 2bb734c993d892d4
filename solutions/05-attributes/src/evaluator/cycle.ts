// When evaluation gets stuck, a cycle is to blame. This finds one to show.

import { type ag, required } from "@dragonet/language";
import type { Graph, InstanceId } from "./graph.ts";

/** `stuck` has no value, and no rule that has not run is ready to. */
export function findCycle(graph: Graph, stuck: InstanceId): ag.Outcome {
  // #region task findCycle
  // An instance that is stuck reads another that is stuck. Follow them until one comes round
  // again. What came before its first visit only leads to the cycle, and is no part of it.
  const path = new Set<InstanceId>();
  let id = stuck;
  while (!path.has(id)) {
    path.add(id);
    id = required(graph.waitsFor(id), "reason to be stuck");
  }
  return cycleFrom(graph, [...path], id);
  // #endregion
}

/** The cycle at the end of a path, whose last instance reads `start`. */
export function cycleFrom(graph: Graph, path: InstanceId[], start: InstanceId): ag.Outcome {
  return { kind: "cycle", path: path.slice(path.indexOf(start)).map((id) => graph.instance(id)) };
}
