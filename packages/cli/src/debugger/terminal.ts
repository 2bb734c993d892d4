// The debugger's prompt. The program shares the terminal, so a line is the program's when it has
// asked for one, and a command otherwise.

import { createInterface } from "node:readline";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { TerminalIo } from "../mips/terminal-io.ts";
import { paint, print, printable } from "../terminal.ts";
import type { Console } from "./session.ts";

export class Terminal implements Console {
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

  constructor(private readonly io: TerminalIo) {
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
      io.midLine = true;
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
    if (this.io.midLine) print();
    this.io.midLine = false;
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
