// Both planners act out a node's visits with names in place of values. This is their notebook.

import type { ag, ags } from "@dragonet/language";
import { type Outline, vertex } from "./dependencies.ts";

export class Progress {
  /** The steps of the visit under way. */
  readonly steps: ags.Step[] = [];
  private readonly known: Set<string>;
  private readonly visited: Map<string, number>;

  /** Begins a visit that brings `inherited`, where `earlier` left off. That is not changed. */
  constructor(
    private readonly outline: Outline,
    readonly production: ag.Production,
    inherited: string[],
    earlier?: Progress,
  ) {
    this.known = new Set([...(earlier?.known ?? []), ...inherited]);
    this.visited = new Map(earlier?.visited);
    this.runReadyRules();
  }

  /** Whether an attribute of a child or (null) of the own node has its value. */
  has(child: string | null, attribute: string): boolean {
    return this.known.has(vertex(child, attribute));
  }

  lastVisitTo(child: string): number | null {
    return this.visited.get(child) ?? null;
  }

  /** Visits a child, and then runs every rule that its results make ready. */
  visit(child: string, visit: number, synthesized: string[]): void {
    this.steps.push({ kind: "visit", child, visit });
    this.visited.set(child, visit);
    for (const attribute of synthesized) this.known.add(vertex(child, attribute));
    this.runReadyRules();
  }

  private runReadyRules(): void {
    const isKnown = ({ child, attribute }: ag.Occurrence): boolean =>
      this.has(child, attribute.name);
    for (let before = -1; before < this.known.size; ) {
      before = this.known.size;
      for (const { target, reads } of this.outline.rulesOf(this.production)) {
        if (isKnown(target) || !reads.every(isKnown)) continue;
        this.steps.push({ kind: "rule", child: target.child, attribute: target.attribute.name });
        this.known.add(vertex(target.child, target.attribute.name));
      }
    }
  }
}
