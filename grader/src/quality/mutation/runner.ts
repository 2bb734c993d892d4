// Finding, as quickly as possible, a hidden case on which a mutant loses marks.
//
// Most mutants share one context, where the reference's tables are built and its code is already
// compiled. One in a table gets a context of its own, and so does one that damages the shared one.

import { type Judgement, PASSED } from "@dragonet/harness/lab";
import { type Case, type Host, judgeReply, type Sources, type Suite } from "@dragonet/harness/run";
import { type Coverage, measureCoverage, type Probe } from "./coverage.ts";
import type { Mutant } from "./mutants.ts";
import { buildScript, NO_MUTANT, Switchboard } from "./switchboard.ts";

/** How much likelier a case is to catch a mutant for having caught a neighbour. */
const NEIGHBOUR_ODDS = { scope: 20, file: 3, lab: 0.3 };

export type Judge = (item: Case) => Promise<Judgement>;

export class MutantRunner {
  private readonly catches = new Map<Probe, Mutant[]>();
  /** The parts whose tables the shared context has built. */
  private readonly warmed = new Set<string>();

  private constructor(
    private readonly coverage: Coverage,
    private readonly shared: Switchboard,
    private readonly own: Switchboard,
  ) {}

  static async open(suite: Suite, instrumented: Sources, host: Host): Promise<MutantRunner> {
    const script = await buildScript(suite, instrumented, host, "switch");
    const counting = await buildScript(suite, instrumented, host, "count");
    const counter = new Switchboard(suite, host, counting);
    const coverage = await measureCoverage(suite, counter).finally(() => counter.close());
    const board = (): Switchboard => new Switchboard(suite, host, script);
    return new MutantRunner(coverage, board(), board());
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
    const catcher =
      (await this.examine(mutant, async (judge) => {
        for (const probe of probes)
          if ((await judge(probe.item)).verdict !== "passed") return probe;
        return undefined;
      })) ?? (await this.tryCold(mutant, probes));
    if (catcher) this.catches.set(catcher, [...(this.catches.get(catcher) ?? []), mutant]);
    return catcher?.item.id;
  }

  /** `study` asks for whichever verdicts it needs. It may be called a second time, to start again. */
  async examine<T>(mutant: Mutant, study: (judge: Judge) => Promise<T>): Promise<T> {
    const probes = new Map(this.probesFor(mutant).map((probe) => [probe.item, probe]));
    if (!this.coverage.lasting.has(mutant.id)) {
      let failed: Probe | undefined;
      const finding = await study(async (item) => {
        const probe = probes.get(item);
        if (!probe) return PASSED;
        if (!this.warmed.has(item.part)) await this.shared.run(NO_MUTANT, item);
        this.warmed.add(item.part);
        const judgement = await grade(this.shared, mutant.id, probe);
        if (judgement.verdict !== "passed") failed = probe;
        return judgement;
      });
      if (!failed || (await this.isSound(failed))) return finding;
    }
    this.own.restart();
    return study(async (item) => {
      const probe = probes.get(item);
      return probe ? grade(this.own, mutant.id, probe) : PASSED;
    });
  }

  close(): void {
    this.shared.close();
    this.own.close();
  }

  /** A mutant that stops a table from being built does no harm where it is built already. */
  private async tryCold({ id }: Mutant, probes: Probe[]): Promise<Probe | undefined> {
    if (this.coverage.lasting.has(id)) return undefined;
    this.own.restart();
    for (const part of new Set(probes.map(({ item }) => item.part))) {
      const probe = probes.find(({ item }) => item.part === part);
      if (probe && (await grade(this.own, id, probe)).verdict !== "passed") return probe;
    }
    return undefined;
  }

  /** A failure in the shared context counts only if the reference still gives its answer there. */
  private async isSound({ item, answer }: Probe): Promise<boolean> {
    if ((await this.shared.run(NO_MUTANT, item)).text === answer) return true;
    this.shared.restart();
    this.warmed.clear();
    return false;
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
}

async function grade(board: Switchboard, id: number, probe: Probe): Promise<Judgement> {
  const reply = await board.run(id, probe.item);
  if (reply.outcome === "returned" && reply.text === probe.answer) return PASSED;
  return judgeReply(reply, board.partOf(probe.item), probe.item);
}
