// All of a reference's mutants in one sandbox, each behind a switch.
//
// The switches and counters are plain expressions, so a mutant takes the steps that it would take
// if it had been typed, and the cases keep their budgets.

import { InputError } from "@dragonet/harness/files";
import type { Part } from "@dragonet/harness/lab";
import {
  bundle,
  type Case,
  cpuLimit,
  type Host,
  type Reply,
  Sandbox,
  type Sources,
  type Suite,
} from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { z } from "zod";

export const NO_MUTANT = -1;

const SWITCH = /stryMutAct_9fa48\("(\d+)"\)/g;
const COUNTER = /stryCov_9fa48\(([^)]*)\)/g;

const hitsSchema = z.record(z.string(), z.number());

/** How often each mutant's place was reached, by its id. */
export type Hits = z.infer<typeof hitsSchema>;

/** A script either switches or counts: doing both would slow every run. */
export async function buildScript(
  suite: Suite,
  instrumented: Sources,
  host: Host,
  job: "switch" | "count",
): Promise<string> {
  const count = (_: string, ids: string): string =>
    `(${ids.replace(/"(\d+)"/g, "$$hits[$1] = ($$hits[$1] ?? 0) + 1")})`;
  const rewrite = (text: string): string =>
    job === "switch"
      ? text.replace(SWITCH, "($$mutant === $1)").replace(COUNTER, "void 0")
      : text.replace(SWITCH, "false").replace(COUNTER, count);
  const sources = new Map([...instrumented].map(([file, text]) => [file, rewrite(text)]));
  const build = await bundle(sources, host.root, suite.driver);
  if ("problem" in build) throw new InputError(`the mutants do not build: ${build.problem}`);
  // The lab is loaded after the switch is set, since a mutant may be in a table.
  return `(() => {
    let $mutant, $hits = [], loaded;
    const program = ${build.script}
    function call(mutant, part, name, args) {
      $mutant = mutant;
      loaded ??= program.load();
      const stage = loaded.lab[name], driver = loaded.drivers[part];
      return driver ? driver(stage, ...args) : stage(...args);
    }
    function takeHits() {
      const hits = { ...$hits };
      $hits = [];
      return hits;
    }
    return { ...program, load: () => ({ lab: { call, takeHits }, drivers: {} }) };
  })()`;
}

export class Switchboard {
  private readonly sandbox: Sandbox;
  private context = 0;

  constructor(
    private readonly suite: Suite,
    private readonly host: Host,
    script: string,
  ) {
    this.sandbox = new Sandbox(host, script);
  }

  partOf(item: Case): Part {
    return required(
      this.suite.lab.parts.find(({ id }) => id === item.part),
      `part ${item.part}`,
    );
  }

  run(mutant: number, item: Case): Promise<Reply> {
    const names = [item.part, this.partOf(item).export].map((name) => JSON.stringify(name));
    return this.call("call", `[${mutant},${names},${item.args}]`, item.budget);
  }

  /** What has been reached since this was last asked. */
  async takeHits(): Promise<Hits> {
    return hitsSchema.parse(JSON.parse((await this.call("takeHits", "[]", 0)).text));
  }

  /** The next call loads the lab afresh. */
  restart(): void {
    this.context++;
  }

  close(): void {
    this.sandbox.close();
  }

  private call(name: string, args: string, budget: number): Promise<Reply> {
    const cpuSeconds = cpuLimit(budget, { host: this.host, backstops: 0 });
    const context = `${this.context}`;
    return this.sandbox.call({ context, part: "", export: name, args, budget, cpuSeconds });
  }
}
