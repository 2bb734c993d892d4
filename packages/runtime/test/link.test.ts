import { LIBRARY } from "@dragonet/language";
import { assemble, run } from "@dragonet/mips";
import { parseProgram } from "@dragonet/tac/text";
import { expect, test } from "vitest";
import { ASSEMBLY } from "../generated/assembly.ts";
import { IR } from "../generated/ir.ts";
import { bufferedIo, O32, runAssembly, runTac, verifyTac } from "../src/index.ts";
import { isLibraryFunction, linkAssembly } from "../src/internal.ts";
import { NATIVES } from "../src/natives.ts";
import { reachable } from "../src/pieces.ts";
import { SYSTEM } from "../src/system.ts";

const FUNCTIONS = LIBRARY.filter(({ kind }) => kind === "function").map(({ name }) => name);
const publicLabels = (text) => text.match(/^c_\w+(?=:)/gm);

test.each([
  ["assembly", [...SYSTEM, ...ASSEMBLY]],
  ["three-address code", [...NATIVES, ...IR]],
])("the %s has every function, each name once, and nothing unused", (_, pieces) => {
  expect(new Set(pieces.map(({ name }) => name)).size).toBe(pieces.length);
  expect(reachable(pieces, FUNCTIONS)).toEqual(pieces);
});

test("the whole library links into one text that assembles and runs", () => {
  const mentions = FUNCTIONS.map((name) => `la $t0, c_${name}\n`).join("");
  const text = linkAssembly(`c_main:\n${mentions}li $a0, 7\nj c_exit`);
  const { program } = assemble([{ name: "all.s", text }]);
  expect(run(program, bufferedIo(), { convention: O32 })).toMatchObject({ status: 7 });
});

test("only what is used is linked", () => {
  const text = linkAssembly("c_main: j c_puts");
  expect(text.match(/^rt_\w+(?=:)/gm).sort()).toEqual(["rt_puts", "rt_strlen", "rt_write"]);
  expect(publicLabels(text)).toEqual(["c_main", "c_puts"]);
});

test.each([
  ["jal c_abs # c_abs:", true],
  ['.ascii "\\" c_abs:"\njal c_abs', true],
  ['.ascii "#"; jal c_abs', true],
  ["L0.c_abs: jal c_abs", true],
  ["jal c_abs\n  c_abs : jr $ra", false],
  [".comm c_abs, 4\nla $t0, c_abs", false],
  ["# jal c_abs", false],
  ["jal c_abs.1", false],
])("%j needs the library's abs: %s", (text, needed) => {
  expect(linkAssembly(text).includes("rt_abs:")).toBe(needed);
});

test("constants and private functions are not library functions", () => {
  expect(["puts", "EOF", "write", "pad"].filter(isLibraryFunction)).toEqual(["puts"]);
});

test("errors and faults are at the generator's own lines", () => {
  const options = { io: bufferedIo(), file: "mine.s" };
  expect(runAssembly("c_main:\njal c_printf\nfly", options)).toMatchObject({
    kind: "not-assembled",
    diagnostics: [{ file: "mine.s", line: 3 }],
  });
  expect(runAssembly("c_main:\n\nlw $t0, 0($zero)\njal c_printf", options)).toMatchObject({
    kind: "fault",
    location: { file: "mine.s", line: 3 },
  });
});

const mainOf = (body) => parseProgram(`function main(): i32 {\n${body}\n}`).program;

test("the verifier knows the library's signatures, and not its private names", () => {
  const codes = (call) => verifyTac(mainOf(`${call}\nreturn 0`)).map(({ code }) => code);
  expect(codes("call printf(0, 1, 2)")).toEqual([]);
  expect(codes("call puts(0, 1)")).toEqual(["bad-call"]);
  expect(codes("call write(0, 1)")).toEqual(["unknown-function"]);
});

test("a fault in the library is traced to the line that called it", () => {
  const outcome = runTac(mainOf("line 9\nn = call strlen(0)\nreturn n"), { io: bufferedIo() });
  expect(outcome).toMatchObject({ function: "strlen", line: null, callers: [{ line: 9 }] });
});

test.each([
  ['.ascii "%d %5s 100%"', false],
  ['.ascii "%-8.*lf"', true],
  ['.ascii "%."\n.ascii "3G"', true],
  ["mov.d $f12, $f0", true],
])("%j needs printf's floating conversions: %s", (text, needed) => {
  expect(linkAssembly(`jal c_printf\n${text}`).includes("rt_round_decimal:")).toBe(needed);
});

test("the interpreter's library serves programs whose globals lie differently", () => {
  for (const size of [4, 4000]) {
    const { program } = parseProgram(`global padding size ${size} align 4
      global format size 4 align 1 {\n 0: "%#x"\n}
      function main(): i32 {\n p = &[@format]\n call printf(p, ${size})\n return 0\n}`);
    const io = bufferedIo();
    runTac(program, { io });
    expect(new TextDecoder().decode(io.output())).toBe(`0x${size.toString(16)}`);
  }
});
