// The counterexamples for one lab's sources: from the cache if it can, and otherwise by a job.

import { messageOf } from "@dragonet/harness/files";
import type { CaseResult, Sources } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { fingerprint, fingerprintSources } from "../fingerprint.ts";
import { findLeads } from "../search/leads.ts";
import { SEARCH } from "../search/search.ts";
import type { Cache } from "./cache.ts";
import {
  type SearchingRunner,
  type SearchJob,
  type SearchResult,
  searchResultSchema,
} from "./job.ts";
import type { PreparedSuite } from "./prepared.ts";

export class Searches {
  /** The members of a group may each hand in the same code. */
  private readonly running = new Map<string, Promise<SearchResult>>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly prepared: Map<string, PreparedSuite>,
    private readonly cache: Cache,
    private readonly runner: SearchingRunner,
    private readonly notify: (text: string) => void,
  ) {}

  /** A fault in the search gives none. Only a failure to write the cache throws. */
  async find(lab: string, sources: Sources, results: CaseResult[]): Promise<SearchResult> {
    const { suite, versions, path: origin } = required(this.prepared.get(lab), lab);
    const leads = findLeads(suite, results);
    if (leads.length === 0) return [];
    // Beside the verdicts, and so dropped with them. A generator can change while no verdict does.
    const name = fingerprint(fingerprintSources(sources), origin, SEARCH);
    const path = `results/${lab}/${fingerprint(versions)}/counterexamples-${name}.json`;
    const cached = this.cache.read(path, searchResultSchema);
    if (cached) return cached;
    const job = { lab, suite: fingerprint(versions), sources: [...sources], leads };
    const found =
      this.running.get(path) ?? this.run(path, job).finally(() => this.running.delete(path));
    this.running.set(path, found);
    return found;
  }

  /** A fault is not kept, so that the next run tries again. */
  private async run(path: string, job: SearchJob): Promise<SearchResult> {
    const found = await this.runner.search(job).catch((error: unknown) => {
      const warning = `A search for counterexamples in ${job.lab} failed, which changes no mark`;
      if (!this.warned.has(job.lab)) this.notify(`${warning}: ${messageOf(error)}`);
      this.warned.add(job.lab);
      return null;
    });
    if (found) this.cache.write(path, found);
    return found ?? [];
  }
}
