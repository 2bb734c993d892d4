// Which cases reach each mutant, and what the reference answers to each.

import { InputError } from "@dragonet/harness/files";
import { type Case, judgeReply, type Suite } from "@dragonet/harness/run";
import { type Hits, NO_MUTANT, type Switchboard } from "./switchboard.ts";

export interface Probe {
  item: Case;
  /** The reference's result, in wire form. */
  answer: string;
  /** Roughly what one run takes, in steps. */
  cost: number;
  /** The ids of the mutants that it reaches. */
  reaches: Set<number>;
}

export interface Coverage {
  probes: Probe[];
  /**
   * The mutants in code whose work outlasts a case, as a table built on loading or on first use
   * does, each with the parts that run it. Any case of those parts may feel such a mutant.
   */
  lasting: Map<number, Set<string>>;
}

/** What a call costs besides its steps and its text. */
const CALL_COST = 3000;

/** Each part runs twice in one context. Work that outlasts a case is not done again. */
export async function measureCoverage(suite: Suite, counter: Switchboard): Promise<Coverage> {
  const probes: Probe[] = [];
  const lasting = new Map<number, Set<string>>();
  for (const part of suite.lab.parts) {
    const cases = suite.cases.filter((item) => item.part === part.id);
    counter.restart();
    const firstHits = new Map<Case, Hits>();
    for (const item of cases) {
      await counter.run(NO_MUTANT, item);
      firstHits.set(item, await counter.takeHits());
    }
    for (const [item, first] of firstHits) {
      const reply = await counter.run(NO_MUTANT, item);
      const { verdict, message } = judgeReply(reply, part, item);
      if (verdict !== "passed") {
        throw new InputError(`with counters in it, the reference fails ${item.id}: ${message}`);
      }
      const again = await counter.takeHits();
      const ids = Object.keys({ ...first, ...again }).map(Number);
      for (const id of ids.filter((id) => first[id] !== again[id])) {
        lasting.set(id, (lasting.get(id) ?? new Set<string>()).add(part.id));
      }
      const cost = CALL_COST + reply.steps + (item.args.length + reply.text.length) / 2;
      probes.push({
        item,
        answer: reply.text,
        cost,
        reaches: new Set(Object.keys(again).map(Number)),
      });
    }
  }
  return { probes, lasting };
}
