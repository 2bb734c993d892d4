// `compile` and `run`, through the built command.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dragonet, scratch } from "./support.ts";

const { folder, write } = scratch();
const options = { cwd: folder };

const ECHO = `#include <stdio.h>
int main(void) { int n; scanf("%d", &n); printf("%d\\n", n * 6); return 3; }
`;
write("echo.c", ECHO);

function compile(text, ...flags) {
  write("a.c", text);
  return dragonet(["compile", "a.c", ...flags], options);
}

function run(text, ...flags) {
  write("a.c", text);
  return dragonet(["run", "a.c", ...flags], options);
}

test("C, its three-address code and its assembly all run alike", async () => {
  await dragonet(["compile", "echo.c", "--emit", "ir", "-o", "echo.tac"], options);
  await dragonet(["compile", "echo.c", "-o", "echo.s"], options);
  for (const file of ["echo.c", "echo.tac", "echo.s"]) {
    const result = await dragonet(["run", file], { ...options, input: "7" });
    expect(result).toEqual({ status: 3, stdout: "42\n", stderr: "" });
  }
});

test.each(["tokens", "ast", "symbols", "types", "attributes", "ir", "asm"])(
  "--emit %s prints text, or JSON when asked",
  async (form) => {
    expect((await compile(ECHO, "--emit", form)).stdout).toContain("main");
    expect(JSON.parse((await compile(ECHO, "--emit", form, "--json")).stdout)).toBeTruthy();
  },
);

test("a diagnostic has its place, its code, the line and a caret", async () => {
  const { status, stdout, stderr } = await compile("int main(void) {\n\treturn count;\n}\n");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(
    /^a\.c:2:9: error: .*count.* \[[a-z-]+\]\n\treturn count;\n\t {7}\^~~~~\n$/,
  );
});

test.each([
  ["int f(void);\nint main(void) { return f(); }", /a\.c:2:25: .*\[undefined-function\]/],
  ["extern int n;\nint main(void) { return n; }", /a\.c:2:25: .*\[undefined-variable\]/],
  ["int f(void) { return 1; }", /a\.c:1:26: .*\[missing-main\]/],
  [`int main(void) { return 0${" + 1".repeat(30_000)}; }`, /a\.c:1:\d+: .*25000.*\[too-deep\]/],
  ["", /a\.c:1:1: error/],
  ["\0\x01\x1b[2J\xff", /a\.c:1:2: error/],
  [" ".repeat(5e6), /larger than the limit of 4 MB/],
])("refuses bad program %#, briefly and at its place", async (text, message) => {
  const { status, stderr } = await compile(text);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain("\x1b");
  expect(stderr.length).toBeLessThan(2000);
});

describe.each([[[]], [["-O"]]])("names that nothing defines, with flags %j", (flags) => {
  const program = (body) => `extern int n; int f(void);\nint main(void) { int k = 0; ${body} }`;

  test("may be used in dead code", async () => {
    const body = `if (0) f(); while (0) n++; k = 1 ? k + 4 : n; k += 0 && f();
      goto out; f(); out: return k + (1 || n); n = f();`;
    expect(await run(program(body), ...flags)).toMatchObject({ status: 5 });
  });

  test.each([
    ["if (k) f();", "function"],
    ["if (0) f(); return f();", "function"],
    ["goto in; if (0) { in: k = n; }", "variable"],
    ["switch (k) { case 1: break; case 0: k++; f(); }", "function"],
  ])("are refused in %s", async (body, kind) => {
    const { status, stderr } = await run(program(body), ...flags);
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`a\\.c:2:\\d+: .*\\[undefined-${kind}\\]`));
  });
});

test("a file must declare something, itself or through a header", async () => {
  const macros = await compile("#include <limits.h>\n#include <stdbool.h>\n", "--emit", "ast");
  expect(macros.stderr).toMatch(/a\.c:\d+:\d+: error: .*\[nothing-declared\]/);
  const types = await compile("#include <limits.h>\n#include <stddef.h>\n", "--emit", "ast");
  expect(types.status).toBe(0);
});

describe("deep programs", () => {
  const nest = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);
  test.each([
    ["a sum of 10,000 terms", `return x${" + x".repeat(9999)};`, 10_000 % 256],
    ["a sum of 24,000 terms", `return x${" + x".repeat(23_999)};`, 24_000 % 256],
    ["1,000 parentheses", `return ${nest("(x + ", "x", ")", 1000)};`, 1001 % 256],
    ["1,000 blocks", nest("{ int y = x; x = y + 1; ", "return x;", "}", 1000), 1001 % 256],
    ["1,000 loops", `${"while (x) ".repeat(1000)}return 9;`, 9],
    ["5,000 else-ifs", `${"if (!x) return 1; else ".repeat(5000)}return 8;`, 8],
    ["10,000 conjuncts", `return x${" && x".repeat(9999)};`, 1],
    ["1,000 stars", `int ${"*".repeat(1000)}p = 0; return !p;`, 1],
  ])("%s", async (_name, body, status) => {
    const result = await run(`int main(void) { int x = 1; ${body} }`);
    expect(result).toEqual({ status, stdout: "", stderr: "" });
  });

  test.each(["ast", "types"])("--emit %s prints a sum of 10,000 terms", async (form) => {
    const text = `int f(int x) { return x${" + x".repeat(9999)}; }`;
    expect((await compile(text, "--emit", form)).status).toBe(0);
    expect(JSON.parse((await compile(text, "--emit", form, "--json")).stdout)).toBeTruthy();
  });
});

test.each([
  ["int main(void) { for (;;); }", "step-limit"],
  ["int main(void) { int *p = 0; return *p; }", "address"],
  ["int main(void) { int x = 0; return 1 / x; }", "zero"],
])("a fault exits with 70: %s", async (text, cause) => {
  const { status, stderr } = await run(text, "--max-steps", "1000");
  expect(status).toBe(70);
  expect(stderr).toContain(cause);
});

test("--check-convention catches a clobbered register", async () => {
  write("bad.s", "main: jal f\n li $v0, 10\n syscall\nf: li $s0, 5\n jr $ra\n");
  const plain = await dragonet(["run", "bad.s", "--stats"], options);
  expect(plain).toMatchObject({ status: 0, stderr: expect.stringMatching(/^instructions: 5\n/) });
  const checked = await dragonet(["run", "bad.s", "--check-convention"], options);
  expect(checked.status).toBe(70);
  expect(checked.stderr).toContain("$s0");
});

test.each([
  [["compile", "absent.c"], 1, "absent.c: no such file"],
  [["compile", "."], 1, "is a folder"],
  [["compile", "echo.c", "-o", "no/such/folder.s"], 1, "no such file or folder"],
  [["compile", "echo.c", "-o", "./echo.c"], 2, "would overwrite the source"],
  [["compile", "echo.c", "--emit", "elf"], 2, "Allowed choices"],
  [["compile"], 2, "missing required argument"],
  [["run", "echo.c", "echo.c"], 2, "one .c file"],
  [["run", "echo.c", "--max-steps", "-1"], 2, "whole number"],
  [["test", "99"], 2, "there is no lab"],
  [["serve", "."], 1, "there is no site"],
  [["fly"], 2, "unknown command"],
])("%j exits with %i", async (args, status, message) => {
  const result = await dragonet(args, options);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(readFileSync(`${folder}/echo.c`, "utf8")).toBe(ECHO);
});
