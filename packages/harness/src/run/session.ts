// A lab in a sandbox of its own, for a caller that chooses each case from the last one's verdict.

import { required } from "@dragonet/language";
import { bundle } from "./bundle.ts";
import type { Reply } from "./protocol.ts";
import { type Host, Sandbox } from "./sandbox.ts";
import type { Sources } from "./sources.ts";
import { type Case, type CaseResult, cpuLimit, judgeReply, resultOf, type Suite } from "./suite.ts";
import { type Explain, explainer } from "./trace.ts";

export class Session {
  /** Calls share a context while this stays the same. */
  private context = 0;

  private constructor(
    private readonly suite: Suite,
    private readonly host: Host,
    private readonly sandbox: Sandbox,
    private readonly explain: Explain,
  ) {}

  /** Throws if the lab does not build. */
  static async open(suite: Suite, sources: Sources, host: Host): Promise<Session> {
    const build = await bundle(sources, host.root, suite.driver);
    if ("problem" in build) throw new Error(build.problem);
    const sandbox = new Sandbox(host, build.script);
    return new Session(suite, host, sandbox, explainer(build.locate, suite.id));
  }

  /** With whatever earlier cases have left in the lab's globals, such as its tables. */
  async run(item: Case): Promise<CaseResult> {
    return (await this.call(item)).result;
  }

  /** As the only case of a suite would be run, with its stack trace and logs. */
  async runAlone(item: Case): Promise<CaseResult> {
    this.context++;
    const { result, reply } = await this.call(item);
    return { ...result, ...this.explain(result.message, reply) };
  }

  close(): void {
    this.sandbox.close();
  }

  private async call(item: Case): Promise<{ result: CaseResult; reply: Reply }> {
    const part = required(
      this.suite.lab.parts.find(({ id }) => id === item.part),
      item.part,
    );
    const reply = await this.sandbox.call({
      context: `${this.context}`,
      part: part.id,
      export: part.export,
      args: item.args,
      budget: item.budget,
      cpuSeconds: cpuLimit(item.budget, { host: this.host, backstops: 0 }),
    });
    if (reply.outcome.startsWith("out-of-")) this.context++;
    const result = resultOf(item, judgeReply(reply, part, item));
    return { reply, result: { ...result, steps: reply.steps } };
  }
}
