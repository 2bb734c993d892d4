// Writing to a terminal, or to whatever stands in for one.

import { readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { styleText } from "node:util";
import { codeOf } from "@dragonet/harness/files";

export const STDOUT = 1;
export const STDERR = 2;

type Style = "bold" | "dim" | "red" | "green" | "yellow";

export function paint(style: Style, text: string, descriptor = STDOUT): string {
  const wanted = isatty(descriptor) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return wanted ? styleText(style, text, { validateStream: false }) : text;
}

/** Keeps someone else's text from moving the cursor or recolouring the screen. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
}

export function print(line = ""): void {
  writeAll(STDOUT, `${line}\n`);
}

export function printError(line: string): void {
  writeAll(STDERR, `${line}\n`);
}

export function printWarning(text: string): void {
  printError(`${paint("yellow", "warning:", STDERR)} ${printable(text)}`);
}

/** Synchronous, because a running program never yields to Node's streams. */
export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) {
    done += whenReady(() => writeSync(descriptor, bytes, done));
  }
}

export function readStdin(max: number): Uint8Array {
  const buffer = new Uint8Array(Math.min(max, 65536));
  const count = whenReady(() => readSync(0, buffer));
  return buffer.subarray(0, count);
}

function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const code = codeOf(error);
      if (code === "EOF") return 0;
      // The reader has had enough, as in `dragonet compile big.c | head`.
      if (code === "EPIPE") process.exit(0);
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
