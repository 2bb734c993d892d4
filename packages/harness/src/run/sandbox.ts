// The grader's end of the sandbox: starts the child, sends it calls, and replaces it when it dies.

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { z } from "zod";
import { bundleSandboxFile } from "./bundle.ts";
import { detectIsolation, type Isolation } from "./isolation.ts";
import { LIMITS } from "./limits.ts";
import { bareReply, type Call, GUEST, OUTCOMES, type Reply, type Request } from "./protocol.ts";
import { watch } from "./watchdog.ts";

/** What every sandbox of a run shares. */
export interface Host {
  /** The folder that holds `packages/`. */
  root: string;
  isolation: Isolation;
  childCode: string;
  guestCode: string;
  cpuSeconds: number;
}

export async function createHost(root: string): Promise<Host> {
  const [childCode, guest] = await Promise.all([
    bundleSandboxFile(root, "child.ts", { platform: "node", format: "cjs" }),
    bundleSandboxFile(root, "guest.ts", { format: "iife", globalName: "guest" }),
  ]);
  // A `const` is not a property of `globalThis`, where the submission could find it.
  const guestCode = `const ${GUEST} = (() => { "use strict"; ${guest}; return guest; })(); ${GUEST}`;
  return {
    root,
    isolation: detectIsolation(),
    childCode,
    guestCode,
    cpuSeconds: LIMITS.cpuSeconds,
  };
}

export const replySchema = z.object({
  outcome: z.enum(OUTCOMES),
  text: z.string(),
  stack: z.string(),
  logs: z.string(),
  logFrames: z.string(),
  steps: z.number(),
}) satisfies z.ZodType<Reply>;

const OUT_OF_MEMORY = /out of memory|allocation failed|invalid (\w+ )?(size|length)|bad_alloc/i;

interface Child {
  process: ChildProcessWithoutNullStreams;
  lines: AsyncIterator<string>;
  /** Its last words on stderr, once it has gone. */
  ended: Promise<string>;
}

export class Sandbox {
  private child: Child | undefined;

  constructor(
    private readonly host: Host,
    private readonly script: string,
  ) {}

  /** Throws only for a fault that is not the submission's, and only after a second try. */
  async call(call: Call): Promise<Reply> {
    try {
      return await this.callOnce(call);
    } catch {
      this.close();
      return await this.callOnce(call);
    }
  }

  close(): void {
    this.child?.process.kill("SIGKILL");
    this.child = undefined;
  }

  private async callOnce(call: Call): Promise<Reply> {
    this.child ??= this.start();
    const child = this.child;
    let stuck = false;
    const endWatch = watch(child.process.pid, call.cpuSeconds, () => {
      stuck = true;
      this.close();
    });
    send(child, { kind: "call", call });
    const line = await child.lines.next().finally(endWatch);
    if (!line.done) {
      const parsed = replySchema.safeParse(JSON.parse(line.value));
      const reply = parsed.data ?? bareReply("malformed-output", "a built-in was changed");
      if (reply.outcome === "out-of-memory") this.close();
      return reply;
    }
    this.child = undefined;
    const lastWords = await child.ended;
    if (stuck) return bareReply("out-of-cpu");
    if (OUT_OF_MEMORY.test(lastWords)) return bareReply("out-of-memory");
    throw new Error(`the sandbox stopped: ${lastWords.trim()}`);
  }

  private start(): Child {
    const { isolation, childCode, guestCode } = this.host;
    const [program, ...args] = isolation.command;
    const process = spawn(program, [...args, childCode], { env: {} });
    // A write to a dead child fails, which `callOnce` learns from the end of its output.
    process.stdin.on("error", () => {});
    const lines = createInterface({ input: process.stdout })[Symbol.asyncIterator]();
    const child = { process, lines, ended: lastWordsOf(process) };
    send(child, { kind: "start", guest: guestCode, script: this.script });
    return child;
  }
}

function send(child: Child, request: Request): void {
  child.process.stdin.write(`${JSON.stringify(request)}\n`);
}

function lastWordsOf(process: ChildProcessWithoutNullStreams): Promise<string> {
  let words = "";
  process.stderr.on("data", (chunk) => {
    if (words.length < 10_000) words += chunk;
  });
  return new Promise((resolve) => {
    process.on("error", (error) => resolve(error.message));
    process.on("close", (status, signal) => resolve(words || `${signal ?? `status ${status}`}`));
  });
}
