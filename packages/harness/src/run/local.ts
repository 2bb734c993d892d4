// A student's lab in this process, for a compiler that calls its stages one after another. It sees
// the same globals as in the grader, but nothing here is a boundary: it is for one's own code only.

import vm from "node:vm";
import { bundle } from "./bundle.ts";
import type { Reply } from "./protocol.ts";
import { createRealm } from "./realm.ts";
import { type Host, replySchema } from "./sandbox.ts";
import type { Sources } from "./sources.ts";
import { explainer } from "./trace.ts";

export interface LocalLab {
  /** `args` is in wire form. Unless the call returned, `text` ends with a stack trace. */
  call(name: string, args: string, budget: number): Pick<Reply, "outcome" | "text" | "logs">;
}

export async function loadLocally(
  id: string,
  sources: Sources,
  host: Host,
): Promise<LocalLab | { problem: string }> {
  const build = await bundle(sources, host.root, null);
  if ("problem" in build) return build;
  const scripts = { guest: new vm.Script(host.guestCode), program: new vm.Script(build.script) };
  const explain = explainer(build.locate, id);
  return {
    call(name, args, budget): ReturnType<LocalLab["call"]> {
      const { guest, program } = createRealm(id, scripts);
      guest.prepare(program, "", name, args, budget);
      const reply = replySchema.parse(JSON.parse(guest.run() ?? "null"));
      const stopped = `stopped after ${budget.toLocaleString("en")} loop turns and calls`;
      const { message, logs } = explain(
        reply.outcome === "out-of-steps" ? stopped : reply.text,
        reply,
      );
      return { outcome: reply.outcome, text: message, logs };
    },
  };
}
