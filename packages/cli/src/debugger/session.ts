// The debugger's commands, which turn a typed line into calls on the library's Debugger.

import {
  type Debugger,
  hex,
  type Pause,
  type Position,
  type Watched,
} from "@dragonet/mips/internal";
import type { Loaded } from "../mips/load.ts";
import { faultReport, placeOf, statisticsLines, traceLines, wordText } from "../mips/reports.ts";
import {
  count,
  evaluate,
  listing,
  machineCode,
  memoryLines,
  printValue,
  Refusal,
  registerCalled,
  registerLines,
} from "./inspect.ts";

export interface Console {
  say(lines: string[]): void;
  /** A line for the program, or nothing at the end of its input. */
  programInput(): Promise<Uint8Array | string | undefined>;
  /** Lets a key be noticed, and says whether it was Ctrl-C. */
  interrupted(): Promise<boolean>;
}

interface Command {
  /** The name, then its short forms. */
  names: string[];
  operands: string;
  help: string;
  /** Whether an empty line does it again. */
  repeats?: boolean;
  perform(operands: string[]): string[] | Promise<string[]>;
}

type Point = { description: string } & ({ address: number } | { watched: Watched });

export class Session {
  finished = false;
  private readonly points = new Map<number, Point>();
  private pointsMade = 0;
  private lastMove = "";

  // biome-ignore format: one command a line reads as a table
  private readonly commands: Command[] = [
    this.move(["step", "s"], "run one line, entering calls", () => this.target.step()),
    this.move(["next", "n"], "run one line, and any calls in it", () => this.target.next()),
    this.move(["stepi", "si"], "run one machine instruction", () => this.target.stepInstruction(), true),
    this.move(["finish", "fin"], "run until this function returns", () => this.target.finish()),
    this.move(["continue", "c", "run"], "run to a breakpoint, a watchpoint or the end", () => this.target.continue()),
    this.move(["back", "rs"], "go back one line", () => this.target.back()),
    this.move(["backi", "rsi"], "go back one machine instruction", () => this.target.backInstruction(), true),
    this.move(["reverse", "rc"], "go back to a breakpoint or a watchpoint", () => this.target.reverse()),
    { names: ["break", "b"], operands: "[WHERE]", help: "stop at LINE, FILE:LINE, a label, a function or 0xADDRESS", perform: ([where]) => this.addBreakpoint(where) },
    { names: ["watch", "w"], operands: "WHAT [SIZE]", help: "stop when a register, or 1, 2 or 4 bytes, change", perform: (operands) => this.addWatchpoint(operands) },
    { names: ["delete", "d"], operands: "[N]", help: "remove one breakpoint or watchpoint, or all", perform: ([number]) => this.remove(number) },
    { names: ["points", "info"], operands: "", help: "list the breakpoints and watchpoints", perform: () => this.listPoints() },
    { names: ["print", "p"], operands: "WHAT", help: "show a register, or the word at a label or 8($sp)", perform: (operands) => [printValue(this.target, operands.join(""))] },
    { names: ["registers", "r", "regs"], operands: "[float]", help: "show the registers", perform: ([which]) => registerLines(this.target, which) },
    { names: ["memory", "x", "mem"], operands: "AT [N] [AS]", help: "show words, hex, bytes, floats, doubles or a string", perform: (operands) => memoryLines(this.target, operands) },
    { names: ["where", "bt", "backtrace"], operands: "", help: "show the calls that have not returned", perform: () => traceLines(this.target.frames()) },
    { names: ["list", "l"], operands: "[LINE]", help: "show the source", perform: ([line]) => this.list(line) },
    { names: ["code", "disassemble"], operands: "[AT] [N]", help: "show the machine instructions", perform: (operands) => machineCode(this.target, operands) },
    { names: ["stats"], operands: "", help: "count the instructions run so far", perform: () => [`instructions: ${this.target.steps}`, ...statisticsLines(this.target.statistics(), this.target.steps)] },
    { names: ["restart"], operands: "", help: "start again, with fresh input", perform: () => this.restart() },
    { names: ["help", "h", "?"], operands: "", help: "show this", perform: () => this.help() },
    { names: ["quit", "q", "exit"], operands: "", help: "leave", perform: () => this.quit() },
  ];

  constructor(
    private readonly target: Debugger,
    private readonly sources: Loaded["sources"],
    private readonly console: Console,
  ) {}

  async perform(typed: string): Promise<void> {
    const line = typed.trim() || this.lastMove;
    if (line === "") return;
    const [name = "", ...operands] = line
      .replace(/^step back\b/, "back")
      .replace(/^info (?=reg)/, "")
      .split(/\s+/);
    const command = this.commands.find(({ names }) => names.includes(name));
    this.lastMove = command?.repeats ? line : "";
    try {
      if (command === undefined) throw new Refusal(`there is no command "${name}": try help`);
      this.console.say(await command.perform(operands));
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      this.console.say([refusal.message]);
    }
  }

  /** The line about to run, and the instruction too if asked or if the line is C's and has none. */
  here(instruction = false): string[] {
    const position = this.target.position();
    const location = position.original ?? position.location;
    const [frame] = this.target.frames(1, 0);
    const lines = [`${placeOf(location)} in ${frame?.function}:  ${location.text}`];
    return instruction
      ? [...lines, ...machineCode(this.target, [hex(position.address), "1"])]
      : lines;
  }

  private move(names: string[], help: string, begin: () => Pause, byInstruction = false): Command {
    const perform = async ([times]: string[]): Promise<string[]> => {
      let pause: Pause = { reason: "step" };
      for (let left = count(times, 1); left > 0 && pause.reason === "step"; left--) {
        pause = await this.complete(begin());
        if (left > 1 && (await this.console.interrupted())) pause = { reason: "busy" };
      }
      return this.explain(pause, byInstruction);
    };
    return { names, operands: "[N]", help, repeats: true, perform };
  }

  private async complete(first: Pause): Promise<Pause> {
    let pause = first;
    while (pause.reason === "busy" || pause.reason === "input") {
      const input = pause.reason === "input" ? await this.console.programInput() : "";
      if (await this.console.interrupted()) break;
      if (input === undefined) this.target.endInput();
      else this.target.provideInput(input);
      pause = this.target.resume();
    }
    return pause;
  }

  private explain(pause: Pause, byInstruction: boolean): string[] {
    const here = this.here(byInstruction);
    switch (pause.reason) {
      case "step":
        return here;
      case "start":
        return ["this is the start of the program", ...here];
      case "busy":
      case "input":
        return ["interrupted", ...here];
      case "breakpoint": {
        const { address } = this.target.position();
        return [
          `breakpoint ${this.numberOf((point) => "address" in point && point.address === address)}`,
          ...here,
        ];
      }
      case "watchpoint": {
        const { watched, before, after } = pause.change;
        const number =
          this.numberOf((point) => "watched" in point && point.watched === watched) ?? 0;
        const cause = pause.by.original ?? pause.by.location;
        return [
          `watchpoint ${number}: ${this.points.get(number)?.description} went from ${wordText(before)} to ${wordText(after)}`,
          `  changed by ${placeOf(cause)}:  ${cause.text}`,
          ...here,
        ];
      }
      case "ended": {
        const { result } = pause;
        if (result.kind === "exit")
          return [
            `the program exited with status ${result.status} after ${result.steps} instructions`,
          ];
        return [faultReport(result), "the program cannot go on: look around, go back or restart"];
      }
    }
  }

  private numberOf(matches: (point: Point) => boolean): number | undefined {
    return [...this.points].find(([, point]) => matches(point))?.[0];
  }

  private addBreakpoint(where: string | undefined): string[] {
    const position = this.breakAt(where ?? hex(this.target.position().address));
    if (position === undefined) throw new Refusal(`there is no code at "${where}"`);
    const { address, original, location } = position;
    const description = `${placeOf(original ?? location)}:  ${(original ?? location).text}`;
    const number =
      this.numberOf((point) => "address" in point && point.address === address) ??
      ++this.pointsMade;
    this.points.set(number, { description, address });
    return [`breakpoint ${number} at ${description}`];
  }

  private breakAt(where: string): Position | undefined {
    const [, file, line] = /^(?:(.+):)?(\d+)$/.exec(where) ?? [];
    if (line !== undefined) return this.target.breakAtLine(Number(line), file);
    const address = /^\*?(0x[\da-f]+)$/i.exec(where)?.[1];
    return address === undefined
      ? this.target.breakAtLabel(where)
      : this.target.breakAtAddress(Number(address));
  }

  private addWatchpoint([what = "", bytes = "4"]: string[]): string[] {
    const size = ([1, 2, 4] as const).find((each) => String(each) === bytes);
    if (size === undefined) throw new Refusal("a watchpoint covers 1, 2 or 4 bytes");
    const register = registerCalled(this.target, what);
    const watched: Watched =
      register === undefined ? { address: evaluate(this.target, what), size } : { register };
    const description =
      "register" in watched ? watched.register : `${what} (${hex(watched.address)})`;
    this.target.watch(watched);
    this.points.set(++this.pointsMade, { description, watched });
    return [`watchpoint ${this.pointsMade} on ${description}`];
  }

  private remove(which: string | undefined): string[] {
    const numbers = which === undefined ? [...this.points.keys()] : [Number(which)];
    return numbers.map((number) => {
      const point = this.points.get(number);
      if (point === undefined) throw new Refusal(`there is no breakpoint or watchpoint ${which}`);
      if ("address" in point) this.target.removeBreakpoint(point.address);
      else this.target.unwatch(point.watched);
      this.points.delete(number);
      return `deleted ${number}`;
    });
  }

  private listPoints(): string[] {
    const lines = Array.from(
      this.points,
      ([number, point]) =>
        `${number}  ${"address" in point ? "break" : "watch"} ${point.description}`,
    );
    return lines.length > 0 ? lines : ["there are no breakpoints or watchpoints"];
  }

  private list(line: string | undefined): string[] {
    const { original, location } = this.target.position();
    const here = original ?? location;
    const source = this.sources.get(here.file) ?? { name: here.file, text: "" };
    return listing(source, here, count(line, here.line));
  }

  private restart(): string[] {
    this.target.restart();
    return this.here();
  }

  private help(): string[] {
    const rows = this.commands.map(
      ({ names, operands, help }) =>
        `${`${names.slice(0, 2).join(", ")} ${operands}`.padEnd(27)}${help}`,
    );
    return [...rows, "An empty line repeats the last move. Ctrl-C stops a running program."];
  }

  private quit(): string[] {
    this.finished = true;
    return [];
  }
}
