// Finding, as quickly as possible, a hidden case on which a mutant loses marks.
//
// Most mutants share one context, where the reference's tables are built and its code is already
// compiled. One in a table gets a context of its own, and so does one that damages the shared one.

import { type Case, type Host, judgeReply, type Sources, type Suite } from "@dragonet/harness/run";
import { type Coverage, measureCoverage, type Probe } from "./coverage.ts";
import type { Mutant } from "./mutants.ts";
import { buildScript, NO_MUTANT, Switchboard } from "./switchboard.ts";

/** How much likelier a case is to catch a mutant for having caught a neighbour. */
const NEIGHBOUR_ODDS = { scope: 20, file: 3, lab: 0.3 };

export class Trials {
  private readonly catches = new Map<Probe, Mutant[]>();
  /** The parts whose tables the shared context has built. */
  private readonly warmed = new Set<string>();

  private constructor(
    private readonly coverage: Coverage,
    private readonly shared: Switchboard,
    private readonly own: Switchboard,
  ) {}

  static async open(suite: Suite, instrumented: Sources, host: Host): Promise<Trials> {
    const script = await buildScript(suite, instrumented, host, "switch");
    const counting = await buildScript(suite, instrumented, host, "count");
    const counter = new Switchboard(suite, host, counting);
    const coverage = await measureCoverage(suite, counter).finally(() => counter.close());
    const board = (): Switchboard => new Switchboard(suite, host, script);
    return new Trials(coverage, board(), board());
  }

  isReached(mutant: Mutant): boolean {
    return this.probesFor(mutant).length > 0;
  }

  /** The id of a `wanted` case that it fails. The case called `likely` is tried first. */
  async findCatcher(
    mutant: Mutant,
    wanted: (item: Case) => boolean,
    likely: string | undefined,
  ): Promise<string | undefined> {
    const probes = this.probesFor(mutant)
      .filter(({ item }) => wanted(item))
      .map((probe) => ({ probe, rank: probe.item.id === likely ? 0 : this.rank(probe, mutant) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ probe }) => probe);
    const catcher = this.coverage.lasting.has(mutant.id)
      ? await this.tryAlone(mutant, probes)
      : await this.tryShared(mutant, probes);
    if (catcher) this.catches.set(catcher, [...(this.catches.get(catcher) ?? []), mutant]);
    return catcher?.item.id;
  }

  close(): void {
    this.shared.close();
    this.own.close();
  }

  private probesFor({ id }: Mutant): Probe[] {
    const parts = this.coverage.lasting.get(id);
    return this.coverage.probes.filter(
      ({ item, reaches }) => reaches.has(id) || parts?.has(item.part),
    );
  }

  /** The cost of a case over its chance of success. */
  private rank(probe: Probe, { id, file, scope }: Mutant): number {
    let odds = probe.reaches.has(id) ? 1 : 0.2;
    for (const other of this.catches.get(probe) ?? []) {
      const nearness = other.file !== file ? "lab" : other.scope === scope ? "scope" : "file";
      odds += NEIGHBOUR_ODDS[nearness];
    }
    return probe.cost / odds;
  }

  private async tryAlone(mutant: Mutant, probes: Probe[]): Promise<Probe | undefined> {
    this.own.restart();
    for (const probe of probes) if (await loses(this.own, mutant.id, probe)) return probe;
    return undefined;
  }

  private async tryShared(mutant: Mutant, probes: Probe[]): Promise<Probe | undefined> {
    for (const probe of probes) {
      if (!this.warmed.has(probe.item.part)) await this.shared.run(NO_MUTANT, probe.item);
      this.warmed.add(probe.item.part);
      if (!(await loses(this.shared, mutant.id, probe))) continue;
      // It counts only if the context is sound: the reference still gives its answer there.
      if ((await this.shared.run(NO_MUTANT, probe.item)).text === probe.answer) return probe;
      this.shared.restart();
      this.warmed.clear();
      return this.tryAlone(mutant, probes);
    }
    return undefined;
  }
}

async function loses(board: Switchboard, id: number, { item, answer }: Probe): Promise<boolean> {
  const reply = await board.run(id, item);
  if (reply.outcome === "returned" && reply.text === answer) return false;
  return judgeReply(reply, board.partOf(item), item).verdict !== "passed";
}
