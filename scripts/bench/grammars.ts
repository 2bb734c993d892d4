import { type Command, execute, median, peakMemory, type Target, target } from "./measure.ts";
import { bundleProbe } from "./probe.ts";

const MEGABYTES = 500;
/** Room for the caches and the collector, which a larger input tries harder. */
const SLACK = 1.5;

export function benchGrammars(folder: string): Target[] {
  const script = bundleProbe("grammar-probe", folder);
  const probe = (kind: string, size: number): Command => {
    return [process.execPath, `--max-old-space-size=${MEGABYTES}`, script, kind, String(size)];
  };
  const once = (kind: string, size: number): number => Number(execute(probe(kind, size)));
  const time = (kind: string, size: number): number =>
    median([1, 2, 3].map(() => once(kind, size)));
  const growth = (name: string, kind: string, large: number, small: number, power = 1): Target =>
    target(name, time(kind, large), time(kind, small), "ms", SLACK * (large / small) ** power);

  const { size, milliseconds } = largestFinished((size) => once("nearley", size));
  return [
    growth("GLL on C, 10,000 / 1,000 lines", "c", 10_000, 1000),
    growth("GLL, b^300 / b^150", "recognise", 300, 150, 3),
    target(
      "GLL, memory for b^300 / the limit",
      peakMemory(probe("recognise", 300)),
      MEGABYTES,
      "MB",
      1,
    ),
    target(`GLL with its forest / nearley, b^${size}`, time("count", size), milliseconds, "ms", 1),
    growth("reader, left, 100,000 / 10,000 operands", "left", 100_000, 10_000),
    growth("reader, right, 100,000 / 10,000 operands", "right", 100_000, 10_000),
  ];
}

/** Tries larger and larger sizes, until one runs out of memory. */
function largestFinished(run: (size: number) => number): { size: number; milliseconds: number } {
  let best = { size: 8, milliseconds: run(8) };
  for (;;) {
    try {
      best = { size: best.size + 1, milliseconds: run(best.size + 1) };
    } catch (error) {
      if (/out of memory/.test(String(error))) return best;
      throw error;
    }
  }
}
