// The child stops its own calls, but a few built-ins cannot be interrupted. This watches from
// outside, by CPU time where the system shows it, and otherwise by a very patient clock.

import { readFileSync } from "node:fs";

/** On a busy machine the child may try a call more than once, each time within the limit. */
const LIMITS_ALLOWED = 3;
const PATIENCE_SECONDS = 300;
const TICKS_A_SECOND = 100;

/** Returns a function that ends the watch. */
export function watch(
  pid: number | undefined,
  cpuSeconds: number,
  onStuck: () => void,
): () => void {
  // Reading /proc for every call would cost more than most calls, so the count starts late.
  let baseline: number | undefined;
  const check = (): void => {
    const used = cpuSecondsOf(pid);
    baseline ??= used;
    if (used - baseline > LIMITS_ALLOWED * cpuSeconds) onStuck();
  };
  const poll = setInterval(check, 200);
  const patience = setTimeout(onStuck, PATIENCE_SECONDS * 1000);
  return () => {
    clearInterval(poll);
    clearTimeout(patience);
  };
}

/** For a process and those below it: bubblewrap puts two above Node. Zero where it is unknown. */
function cpuSecondsOf(pid: number | undefined): number {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const [user, system] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(12, 14);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    const own = (Number(user) + Number(system)) / TICKS_A_SECOND;
    return children.map(Number).reduce((sum, child) => sum + cpuSecondsOf(child), own);
  } catch {
    return 0;
  }
}
