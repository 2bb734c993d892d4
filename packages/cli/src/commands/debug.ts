// `debug`: a prompt on top of the library's Debugger. The program shares the terminal, so a line is
// the program's when it has asked for one, and a command otherwise.

import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Debugger } from "@dragonet/mips/internal";
import type { Kit } from "../kit.ts";
import { Host } from "../mips/host.ts";
import { type Loaded, languageOf, loadAssembly, loadC, type MachineFlags } from "../mips/load.ts";
import { type Console, Session } from "../mips/session.ts";
import { chooseCompiler } from "../optimiser.ts";
import { paint, print, printable } from "../terminal.ts";
import { UsageError } from "../usage.ts";

export interface DebugOptions extends MachineFlags {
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
  const host = new Host(flags.files);
  const input = flags.input === undefined ? undefined : readFileSync(flags.input);
  const terminal = new Terminal(host);
  const target = new Debugger(program, { ...options, host, input });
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

class Terminal implements Console {
  readonly interactive = process.stdin.isTTY === true && process.stdout.isTTY === true;
  private readonly reader = createInterface({
    input: process.stdin,
    ...(this.interactive && { output: process.stdout }),
    crlfDelay: Number.POSITIVE_INFINITY,
  });
  private readonly typed: string[] = [];
  private closed = false;
  private ctrlC = false;
  private wake = (): void => {};

  constructor(private readonly host: Host) {
    this.reader.on("line", (line) => {
      this.typed.push(line);
      this.reader.setPrompt("");
      this.wake();
    });
    this.reader.on("close", () => {
      this.closed = true;
      this.wake();
    });
    this.reader.on("SIGINT", () => {
      this.ctrlC = true;
      // Throws away whatever has been typed on this line.
      this.reader.write("", { ctrl: true, name: "e" });
      this.reader.write("", { ctrl: true, name: "u" });
      host.midLine = true;
      this.wake();
    });
  }

  say(lines: string[]): void {
    this.endLine();
    // A fault's report is already safe, and may be coloured.
    for (const line of lines) print(line.includes("\n") ? line : printable(line));
  }

  /** Nothing at the end of the input. Ctrl-C asks again. */
  async ask(prompt: string): Promise<string | undefined> {
    for (;;) {
      this.ctrlC = false;
      const line = await this.nextLine(paint("bold", prompt));
      if (!this.ctrlC) return line;
    }
  }

  async programInput(): Promise<string | undefined> {
    const line = await this.nextLine(paint("green", "input> "));
    return line === undefined || line === "^D" ? undefined : `${line}\n`;
  }

  async interrupted(): Promise<boolean> {
    await nextTurn();
    return this.ctrlC;
  }

  close(): void {
    this.endLine();
    this.reader.close();
  }

  private endLine(): void {
    if (this.host.midLine) print();
    this.host.midLine = false;
  }

  private async nextLine(prompt: string): Promise<string | undefined> {
    this.endLine();
    if (this.interactive && !this.closed) {
      this.reader.setPrompt(prompt);
      if (this.typed.length === 0) this.reader.prompt();
    }
    while (this.typed.length === 0 && !this.closed && !this.ctrlC) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    return this.typed.shift();
  }
}
