// `debug`: a prompt on top of the library's Debugger.

import { readFileSync } from "node:fs";
import { Debugger } from "@dragonet/mips/internal";
import { Session } from "../debugger/session.ts";
import { Terminal } from "../debugger/terminal.ts";
import type { Kit } from "../kit.ts";
import { type Loaded, languageOf, loadAssembly, loadC, type MachineFlags } from "../mips/load.ts";
import { TerminalIo } from "../mips/terminal-io.ts";
import { chooseCompiler } from "../optimiser.ts";
import { UsageError } from "../usage.ts";

interface DebugOptions extends MachineFlags {
  /** A file that holds the program's input. */
  input?: string;
}

export async function debugCommand(
  files: string[],
  options: DebugOptions,
  kit: Kit,
): Promise<number> {
  const language = languageOf(files);
  if (language !== "c" && language !== "assembly")
    throw new UsageError("debug takes one .c file, or any number of .s files");
  const [file = ""] = files;
  const loaded =
    language === "c"
      ? loadC(file, options, await chooseCompiler(kit, options))
      : loadAssembly(files, options);
  if (loaded === null) return 1;
  await converse(loaded, options);
  return 0;
}

async function converse({ program, options, sources }: Loaded, flags: DebugOptions): Promise<void> {
  const io = new TerminalIo(flags.files);
  const input = flags.input === undefined ? undefined : readFileSync(flags.input);
  const terminal = new Terminal(io);
  const target = new Debugger(program, { ...options, host: io, input });
  const session = new Session(target, sources, terminal);
  try {
    if (terminal.interactive) terminal.say(["Type help for the commands."]);
    if (options.original && !target.stepsByOriginal)
      terminal.say([
        "The generated code has no `# line N` comments, so lines are those of the assembly.",
      ]);
    terminal.say(session.here());
    while (!session.finished) await session.perform((await terminal.ask("(dragonet) ")) ?? "quit");
  } finally {
    target.close();
    terminal.close();
  }
}
