// The stages recurse over trees, which is the clearest way to write them. The rare program that is
// too deep for Node's stack is compiled again in a thread with a large one, so that no other
// program pays for starting that thread.

import { InputError } from "@dragonet/harness/files";

const STACK_MEGABYTES = 256;

/** `command` must do nothing that shows before it has finished recursing. */
export async function withLargeStack(command: () => Promise<number>): Promise<number> {
  try {
    return await command();
  } catch (error) {
    if (!(error instanceof RangeError) || !/call stack/.test(error.message)) throw error;
  }
  const { isMainThread, Worker } = await import("node:worker_threads");
  const [, script, ...argv] = process.argv;
  if (!isMainThread || !script) throw new InputError("the program nests too deeply to compile");
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES };
  const worker = new Worker(script, { argv, resourceLimits, trackUnmanagedFds: false });
  return new Promise((resolve, reject) => worker.on("exit", resolve).on("error", reject));
}
