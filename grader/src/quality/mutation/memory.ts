// What earlier runs found, so that a run after a small change is short.

import type { Case, Suite } from "@dragonet/harness/run";
import { encode } from "@dragonet/harness/wire";
import { z } from "zod";
import type { Course } from "../../course/course.ts";
import { rootsOf } from "../../course/labs.ts";
import type { Cache } from "../../engine/cache.ts";
import { localCache } from "../../engine/public-suite.ts";
import { fingerprint } from "../../fingerprint.ts";
import type { Mutant } from "./mutants.ts";

const findingSchema = z.object({
  scopeVersion: z.string(),
  /** The id of the case that caught the mutant. */
  catcher: z.string().nullable(),
  /** How long the list of cases was. */
  known: z.number(),
});

const storedSchema = z.object({
  format: z.literal(1),
  /** A fingerprint of every hidden case that there has been, oldest first. */
  cases: z.array(z.string()),
  findings: z.array(z.tuple([z.string(), findingSchema])),
});

export function mutationCache(course: Course): Cache {
  return localCache(["mutation", rootsOf(course)]);
}

export class Memory {
  private readonly path: string;
  private readonly cases: string[];
  private readonly findings: Map<string, z.infer<typeof findingSchema>>;
  /** Each present case's place in `cases`, by its id. */
  private readonly places = new Map<string, number>();

  constructor(
    private readonly cache: Cache,
    suite: Suite,
  ) {
    this.path = `mutants/${suite.id}.json`;
    const stored = cache.read(this.path, storedSchema);
    this.cases = stored?.cases ?? [];
    this.findings = new Map(stored?.findings);
    for (const { id, args, expected } of suite.cases) {
      const version = fingerprint(args, encode(expected));
      if (!this.cases.includes(version)) this.cases.push(version);
      this.places.set(id, this.cases.indexOf(version));
    }
  }

  lastCatcher({ key }: Mutant): string | undefined {
    return this.findings.get(key)?.catcher ?? undefined;
  }

  /** The case that caught it, if neither that case nor the mutant's declaration has changed. */
  standingCatcher(mutant: Mutant): string | undefined {
    const catcher = this.lastCatcher(mutant);
    return catcher !== undefined && this.predates(catcher, mutant) ? catcher : undefined;
  }

  hasSurvived(mutant: Mutant, { id }: Case): boolean {
    return this.lastCatcher(mutant) === undefined && this.predates(id, mutant);
  }

  record({ key, scopeVersion }: Mutant, catcher: string | undefined): void {
    this.findings.set(key, { scopeVersion, catcher: catcher ?? null, known: this.cases.length });
  }

  save(): void {
    this.cache.write(this.path, { format: 1, cases: this.cases, findings: [...this.findings] });
  }

  /** Whether the case was there when the mutant, as it is now, was last tried. */
  private predates(id: string, { key, scopeVersion }: Mutant): boolean {
    const finding = this.findings.get(key);
    const place = this.places.get(id);
    return finding?.scopeVersion === scopeVersion && place !== undefined && place < finding.known;
  }
}
