import { isatty } from "node:tty";
import { printable, printError, STDERR } from "@dragonet/cli";
import { Presets, SingleBar } from "cli-progress";

export interface Progress {
  advance(id: string): void;
  stop(): void;
}

/** A bar with the time left on a terminal, and a line for each submission in a log. */
export function startProgress(total: number): Progress {
  let done = 0;
  if (!isatty(STDERR)) {
    return { advance: (id) => printError(`[${++done}/${total}] ${printable(id)}`), stop: () => {} };
  }
  const format = "{bar} {value}/{total} graded{left}";
  const options = { format, barsize: 30, linewrap: true, clearOnComplete: true };
  const bar = new SingleBar(options, Presets.shades_classic);
  const started = performance.now();
  bar.start(total, 0, { left: "" });
  return {
    advance(): void {
      const seconds = (((performance.now() - started) / ++done) * (total - done)) / 1000;
      const left = seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
      bar.update(done, { left: `, about ${left} left` });
    },
    stop: () => bar.stop(),
  };
}
