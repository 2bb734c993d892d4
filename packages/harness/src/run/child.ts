// The sandboxed process. It keeps the submission in a `vm` context that holds no object of its own.

import { createInterface } from "node:readline";
import { getHeapStatistics } from "node:v8";
import vm from "node:vm";
import { LIMITS } from "./limits.ts";
import { bareReply, type Call, GUEST, type Request } from "./protocol.ts";
import { createRealm, type Realm, type Setup } from "./realm.ts";

const RUN = new vm.Script(`${GUEST}.run()`);

let setup: Setup | undefined;
let realm: Realm | undefined;

function cpuSecondsUsed(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** `vm` can only watch the clock. If the machine was busy, the call gets longer and starts again. */
function runWithinCpuLimit(call: Call, setup: Setup): string {
  for (let timeout = Math.ceil(call.cpuSeconds * 1100); ; timeout *= 3) {
    if (realm?.name !== call.context) realm = createRealm(call.context, setup);
    realm.guest.prepare(realm.program, call.part, call.export, call.args, call.budget);
    const started = cpuSecondsUsed();
    const reply = runUntil(timeout, realm);
    if (reply === null) realm = undefined;
    if (cpuSecondsUsed() - started >= call.cpuSeconds)
      return JSON.stringify(bareReply("out-of-cpu"));
    if (reply !== null) return reply;
  }
}

/** Null if the time ran out. */
function runUntil(timeout: number, { context }: Realm): string | null {
  try {
    const reply: unknown = RUN.runInContext(context, { timeout, displayErrors: false });
    if (typeof reply === "string") return reply;
    return JSON.stringify(bareReply("threw", "a built-in was changed, and the result was lost"));
  } catch {
    return null;
  }
}

function holdsTooManyBuffers(): boolean {
  return getHeapStatistics().external_memory > LIMITS.bufferMegabytes * 2 ** 20;
}

function handle(request: Request): void {
  if (request.kind === "start") {
    setup = {
      guest: new vm.Script(request.guest),
      program: new vm.Script(request.script),
    };
  } else if (setup) {
    const reply = runWithinCpuLimit(request.call, setup);
    const line = holdsTooManyBuffers() ? JSON.stringify(bareReply("out-of-memory")) : reply;
    process.stdout.write(`${line}\n`);
  }
}

// Node would otherwise inspect the submission's rejected value, and then exit.
process.on("unhandledRejection", () => {});
createInterface({ input: process.stdin }).on("line", (line) => handle(JSON.parse(line)));
