import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Command, peakMemory, type Target, target, timeInTurns } from "./measure.ts";
import { programOfLength, TEN_LINES } from "./program.ts";

export function benchCompile(folder: string): Target[] {
  const output = join(folder, "out.s");
  const compile = (name: string, text: string): Command => {
    writeFileSync(join(folder, name), text);
    return [process.execPath, "bin/dragonet.cjs", "compile", join(folder, name), "-o", output];
  };
  const tiny = compile("tiny.c", TEN_LINES);
  const small = compile("small.c", programOfLength(2000));
  const large = compile("large.c", programOfLength(20_000));
  const gcc: Command = ["mipsel-linux-gnu-gcc", "-O0", "-S", join(folder, "large.c"), "-o", output];

  const [bare = 0, tinyMs = 0] = timeInTurns([[process.execPath, "-e", "0"], tiny], 31);
  const [smallMs = 0, largeMs = 0, gccMs = 0] = timeInTurns([small, large, gcc], 5);
  const [tinyMb = 0, smallMb = 0, largeMb = 0] = [tiny, small, large].map(peakMemory);
  // Ten times the lines may cost ten times as much, once the fixed cost of starting is taken off.
  return [
    target("compile, 10 lines / node -e 0", tinyMs, bare, "ms", 3),
    target("compile / gcc -O0 -S, 20,000 lines", largeMs, gccMs, "ms", 2),
    target("time, 20,000 / 2,000 lines", largeMs - tinyMs, smallMs - tinyMs, "ms", 10),
    target("memory, 20,000 / 2,000 lines", largeMb - tinyMb, smallMb - tinyMb, "MB", 10),
  ];
}
