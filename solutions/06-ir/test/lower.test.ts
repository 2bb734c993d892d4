import { bufferedIo, runTac, verifyTac } from "@dragonet/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generatorInput } from "../../inputs.ts";

function run(source, input = "") {
  const [program] = generatorInput(source);
  expect(verifyTac(program)).toEqual([]);
  const io = bufferedIo(input);
  const outcome = runTac(program, { io, maxSteps: 1e7 });
  return { ...outcome, program, output: new TextDecoder().decode(io.output()) };
}

test.each([
  [
    "too few or too many arguments, never run",
    "int f(); int main(void) { int x = 0; if (x) f() + f(1, 2); return f(7); } int f(int a) { return a; }",
  ],
  [
    "arguments to a definition that lists none",
    "int f() { return 7; } int main(void) { int x = 0; return x ? f(1) : f(); }",
  ],
  [
    "a library function declared another way",
    "int free(); int puts(); int main(void) { int x = 0; if (x) x = free(1, 2) + puts(); return 7; }",
  ],
  [
    "a library name defined another way",
    "void abs(int *p, int v) { *p = v; } int puts; int main(void) { abs(&puts, 7); return puts; }",
  ],
  [
    "a result that was never returned",
    "int f(int a) { if (a) return 7; } int main(void) { f(0); return f(1); }",
  ],
  [
    "names that objects and the IR use",
    "int __proto__ = 3; int constructor(int t1) { int string = t1; { int t1 = 4; return string + t1; } } int main(void) { return constructor(__proto__); }",
  ],
  [
    "structs that are not l-values",
    "struct s { char c; int v[2]; } a = {1, {2, 3}}, b, c; int main(void) { int x = 0; return (c = b = a).v[1] + (x ? b : a).v[0] + (x, c).c + (x ? a : (b = c)).c; }",
  ],
  [
    "void operands",
    "int n; void f(void) { n += 3; } int main(void) { void *p = &n; n ? f() : f(); (void)n, f(); (void)&*p; return n + 1; }",
  ],
  [
    "a call that changes the target of +=",
    "int n = 1; int f(void) { n = 5; return 2; } int main(void) { return n += f(); }",
  ],
  [
    "a char parameter without a prototype in scope",
    "int f(char c) { return c; } int main(void) { int x = 263; return f(x); }",
  ],
  [
    "strings longer and shorter than their arrays",
    'char g[2][2] = {"ab", "c"}; int main(void) { char s[2][3] = {"abc", "d"}; return (s[1][0] - s[0][0]) + s[1][2] + g[1][1] + (g[1][0] - g[0][0]) + 2; }',
  ],
  [
    "a variable in its own initialiser",
    "struct n { struct n *next; int v; }; int main(void) { struct n x = {&x, 7}; return x.next->next->v; }",
  ],
])("%s", (_, source) => {
  expect(run(source)).toMatchObject({ kind: "exit", status: 7 });
});

test("the code for a large array is small", () => {
  const { program, status } = run(`int g[100000] = {2}; char t[100000] = "a";
    int main(void) { int a[100000] = {1}; char s[100000] = "b"; return a[0] + a[99999] + g[0] + s[99999]; }`);
  expect(status).toBe(3);
  expect(JSON.stringify(program).length).toBeLessThan(4000);
});

test("a fault names the line of its operator", () => {
  expect(run("int main(void) {\nint z = 0;\nreturn 1 +\n2 / z\n+ 3;\n}")).toMatchObject({
    fault: "division-by-zero",
    line: 4,
  });
});

// A second method: each random expression comes with a function that evaluates it on big integers.
// `note(e)` prints its argument, and is used only where C fixes the order of evaluation.

const VALUES = { i: -77n, j: 0n, u: 4000000000n, c: -100n };
const wrap = (unsigned, value) => (unsigned ? BigInt.asUintN : BigInt.asIntN)(32, BigInt(value));
const node = (text, unsigned, evaluate) => ({
  text: `(${text})`,
  unsigned,
  evaluate: (notes) => wrap(unsigned, evaluate(notes)),
});

// biome-ignore format: one row for each family
const BINARY = {
  "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b,
  "/": (a, b) => a / b, "%": (a, b) => a % b,
  "&": (a, b) => a & b, "|": (a, b) => a | b, "^": (a, b) => a ^ b,
  "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b,
  "==": (a, b) => a === b, "!=": (a, b) => a !== b,
};

function binary([symbol, left, operand]) {
  const nonzero = node(`${operand.text} | 1`, operand.unsigned, () => operand.evaluate() | 1n);
  const right = "/%".includes(symbol) ? nonzero : operand;
  const unsigned = left.unsigned || right.unsigned;
  return node(`${left.text} ${symbol} ${right.text}`, unsigned && !/[<>=]/.test(symbol), () =>
    BINARY[symbol](wrap(unsigned, left.evaluate()), wrap(unsigned, right.evaluate())),
  );
}

const { sequenced } = fc.letrec((tie) => {
  const [pure, inner] = [tie("pure"), tie("sequenced")];
  return {
    pure: fc.oneof(
      { maxDepth: 3 },
      fc
        .constantFrom(...Object.keys(VALUES))
        .map((name) => node(name, name === "u", () => VALUES[name])),
      fc.tuple(fc.constantFrom(...Object.keys(BINARY)), pure, pure).map(binary),
      fc.tuple(fc.constantFrom(...Object.keys(BINARY)), pure, pure).map(binary),
      pure.map((a) => node(`${a.text} >> 3u`, a.unsigned, () => a.evaluate() >> 3n)),
      pure.map((a) => node(`-${a.text}`, a.unsigned, () => -a.evaluate())),
      pure.map((a) => node(`(char)${a.text}`, false, () => BigInt.asIntN(8, a.evaluate()))),
    ),
    sequenced: fc.oneof(
      { maxDepth: 4 },
      pure,
      fc.nat(1).map((value) => node(value, false, () => value)),
      inner.map((a) =>
        node(`note(${a.text})`, false, (notes) => {
          const value = wrap(false, a.evaluate(notes));
          notes.push(value);
          return value;
        }),
      ),
      inner.map((a) => node(`!${a.text}`, false, (notes) => !a.evaluate(notes))),
      fc
        .tuple(inner, inner)
        .map(([a, b]) =>
          node(
            `${a.text} && ${b.text}`,
            false,
            (notes) => !!(a.evaluate(notes) && b.evaluate(notes)),
          ),
        ),
      fc
        .tuple(inner, inner)
        .map(([a, b]) =>
          node(
            `${a.text} || ${b.text}`,
            false,
            (notes) => !!(a.evaluate(notes) || b.evaluate(notes)),
          ),
        ),
      fc
        .tuple(inner, inner, inner)
        .map(([a, b, c]) =>
          node(`${a.text} ? ${b.text} : ${c.text}`, b.unsigned || c.unsigned, (notes) =>
            (a.evaluate(notes) ? b : c).evaluate(notes),
          ),
        ),
    ),
  };
});

test("random expressions agree with direct evaluation, as values and as conditions", () => {
  fc.assert(
    fc.property(sequenced, ({ text, evaluate }) => {
      const { output } = run(`#include <stdio.h>
        int note(int value) { printf("%d ", value); return value; }
        int main(void) {
          int i = ${VALUES.i}, j = ${VALUES.j}; unsigned u = ${VALUES.u}u; char c = ${VALUES.c};
          note(${text});
          if (${text}) note(1); else note(0);
        }`);
      const notes = [];
      notes.push(wrap(false, evaluate(notes)));
      notes.push(evaluate(notes) ? 1 : 0);
      expect(output).toBe(`${notes.join(" ")} `);
    }),
    { seed: 6, numRuns: 150 },
  );
});
