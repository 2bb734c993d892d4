import { spawnSync } from "node:child_process";

export type Command = [string, ...string[]];

export interface Target {
  name: string;
  ratio: number;
  atMost: number;
  /** The two figures that the ratio came from. */
  from: string;
}

/** Returns its stderr. */
export function execute([program, ...args]: Command): string {
  const { status, stderr, error } = spawnSync(program, args, {
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stderr.toString();
}

/** Median milliseconds. The commands take turns, so that a busy moment slows them all alike. */
export function timeInTurns(commands: Command[], rounds: number): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) {
      const start = performance.now();
      execute(command);
      times[index]?.push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** The CPU time that this process spends on `work`, in milliseconds. */
export function cpuTime(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** The peak resident memory of a Node command, in megabytes. */
export function peakMemory([node, ...args]: Command): number {
  const probe = "process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const stderr = execute([node, "--import", `data:text/javascript,${probe}`, ...args]);
  return Number(stderr.trim().split("\n").at(-1)) / 1024;
}

export function target(name: string, a: number, b: number, unit: string, atMost: number): Target {
  return { name, ratio: a / b, atMost, from: `${a.toFixed(0)} / ${b.toFixed(0)} ${unit}` };
}
