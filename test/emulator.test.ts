// `run` and `debug` on assembly, through the built command.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, dragonet, scratch } from "./support.ts";

const { folder, write } = scratch();
const options = { cwd: folder };

test("a MARS program includes a file, and an error in it names that file", async () => {
  write("src/lib/io.asm", ".macro show %x\nli $a0, %x\nli $v0, 34\nsyscall\n.end_macro\n");
  write("src/main.asm", '.include "lib/io.asm"\nshow 255\n');
  expect(await dragonet(["run", "src/main.asm"], options)).toEqual({
    status: 0,
    stdout: "0x000000ff",
    stderr: "",
  });
  write("src/lib/io.asm", ".macro show %x\nli $ao, %x\n.end_macro\n");
  const { status, stderr } = await dragonet(["run", "src/main.asm"], options);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /^src.lib.io.asm:2:4: error: .*did you mean '\$a0'.*\nli \$ao, %x\n {3}\^/,
  );
});

test("files open only under the granted folder", async () => {
  const names = ["made.txt", "../escaped.txt", "link/escaped.txt", "dangling", "."];
  const data = names.map((name, n) => `n${n}: .asciiz "${name}"`);
  const code = names.map(
    (_, n) => `la $a0, n${n}; li $a1, 1; li $v0, 13; syscall; move $a0, $v0; li $v0, 1; syscall
      la $a1, n0; li $a2, 4; li $v0, 15; syscall`,
  );
  write("files.s", `.data\n${data.join("\n")}\n.text\n${code.join("\n")}`);
  write("granted/other.txt", "");
  symlinkSync(folder, join(folder, "granted/link"));
  symlinkSync(join(folder, "escaped.txt"), join(folder, "granted/dangling"));
  expect(await dragonet(["run", "files.s"], options)).toMatchObject({
    stdout: "-1-1-1-1-1",
    stderr: expect.stringContaining("--files"),
  });
  expect((await dragonet(["run", "files.s", "--files", "granted"], options)).stdout).toBe(
    "3-1-1-1-1",
  );
  expect(readFileSync(join(folder, "granted/made.txt"), "utf8")).toBe("made");
  expect(existsSync(join(folder, "escaped.txt"))).toBe(false);
});

test("output appears before the input that answers it, and during an endless loop", async () => {
  write(
    "ask.s",
    "li $a0, '?'; li $v0, 11; syscall; li $v0, 5; syscall; move $a0, $v0; li $v0, 1; syscall\nx: b x",
  );
  const child = spawn(
    process.execPath,
    [BIN, "run", "ask.s", "--max-steps", "1000000000000"],
    options,
  );
  try {
    expect(String(await once(child.stdout, "data"))).toBe("?");
    child.stdin.write("7\n");
    expect(String(await once(child.stdout, "data"))).toBe("7");
  } finally {
    child.kill();
  }
});

const CRASH = `#include <stdio.h>
int total;
int ratio(int n) {
  total += n;
  return 10 / n;
}
int main(void) {
  int n;
  scanf("%d", &n);
  ratio(n);
  return ratio(0);
}
`;

test("a fault in C shows the lines of the C", async () => {
  write("crash.c", CRASH);
  const { status, stderr } = await dragonet(["run", "crash.c"], { ...options, input: "5" });
  expect(status).toBe(70);
  expect(stderr).toMatch(/^crash.c:5: fault: .*\n {4}return 10 \/ n;\n/);
  expect(stderr).toContain("#0 ratio at crash.c:5\n    #1 main at crash.c:11\n");
});

test("debug takes commands and the program's input from one stream", async () => {
  write("crash.c", CRASH);
  const input =
    "watch total\ncontinue\n5\nwhere\nback\nprint total\nx nowhere\ndelete\nbreak 11\nc\nc\n";
  const { status, stdout } = await dragonet(["debug", "crash.c"], { ...options, input });
  expect(status).toBe(0);
  const expected = [
    "went from 0x00000000 \\(0\\) to 0x00000005 \\(5\\)",
    "changed by crash.c:4",
    "#1 main at crash.c:10",
    "crash.c:4 in ratio",
    "= 0x00000000 \\(0\\)",
    'no register or label "nowhere"',
    "breakpoint 2\ncrash.c:11 in main",
    "division-by-zero",
  ];
  expect(stdout).toMatch(new RegExp(expected.join(".*"), "s"));
});
