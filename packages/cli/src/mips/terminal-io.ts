// The world that a running program sees: this terminal, the clock, and one folder if it is granted.

import {
  closeSync,
  constants,
  lstatSync,
  openSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isatty } from "node:tty";
import { codeOf, InputError } from "@dragonet/harness/files";
import type { Io } from "@dragonet/mips";
import type { FileMode, OpenFile } from "@dragonet/mips/internal";
import { paint, printable, printError, readStdin, STDERR, STDOUT, writeAll } from "../terminal.ts";

const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND } = constants;
const FLAGS: Record<FileMode, number> = {
  read: O_RDONLY,
  write: O_WRONLY | O_CREAT | O_TRUNC,
  append: O_WRONLY | O_CREAT | O_APPEND,
  update: O_RDWR | O_CREAT,
};
const LONGEST_READ = 64 * 2 ** 20;
const NEWLINE = 10;

export class TerminalIo implements Io {
  /** Whether the program has left its last line unfinished. */
  midLine = false;
  readonly read = readStdin;
  readonly now = Date.now;
  private readonly root: string | undefined;
  private warned = false;

  constructor(private readonly folder?: string) {
    if (folder !== undefined && !statSync(folder).isDirectory())
      throw new InputError(`${folder} is not a folder`);
    this.root = folder === undefined ? undefined : realpathSync(folder);
  }

  write(bytes: Uint8Array, descriptor = STDOUT): void {
    writeAll(descriptor, bytes);
    if (bytes.length > 0) this.midLine = bytes.at(-1) !== NEWLINE;
  }

  writeError(bytes: Uint8Array): void {
    this.write(bytes, STDERR);
  }

  /** Writes a message of our own, on a line of its own if it shares a screen with the output. */
  report(message: string): void {
    printError(this.midLine && isatty(STDOUT) ? `\n${message}` : message);
    this.midLine = false;
  }

  sleep(milliseconds: number): void {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  }

  open(name: string, mode: FileMode): OpenFile | undefined {
    const { root } = this;
    const path = root === undefined ? null : attempt(() => pathWithin(root, name));
    if (path !== null) return path === undefined ? undefined : attempt(() => openFile(path, mode));
    const reason =
      root === undefined ? "grant its folder with --files DIR" : `it is outside ${this.folder}`;
    const note = `the program may not open ${printable(JSON.stringify(name))}: ${reason}`;
    if (!this.warned) this.report(`${paint("yellow", "note:", STDERR)} ${note}`);
    this.warned = true;
    return undefined;
  }
}

/** Where a name leads once links are followed, or null if that is not under `root`. */
function pathWithin(root: string, name: string): string | null {
  const wanted = resolve(root, name);
  const exists = lstatSync(wanted, { throwIfNoEntry: false }) !== undefined;
  const real = exists
    ? realpathSync(wanted)
    : join(realpathSync(dirname(wanted)), basename(wanted));
  const route = relative(root, real);
  return route.split(sep)[0] === ".." || isAbsolute(route) ? null : real;
}

function openFile(path: string, mode: FileMode): OpenFile | undefined {
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return undefined;
  const descriptor = openSync(path, FLAGS[mode]);
  return {
    read: (max) =>
      attempt(() => {
        const buffer = new Uint8Array(Math.min(max, LONGEST_READ));
        return buffer.slice(0, readSync(descriptor, buffer));
      }),
    write: (bytes) =>
      attempt(() => {
        writeAll(descriptor, bytes);
        return true;
      }) ?? false,
    close: () => closeSync(descriptor),
  };
}

/** The system's refusal is the program's to handle, as a result of -1. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (codeOf(error) !== undefined) return undefined;
    throw error;
  }
}
