import { printTypedProgram } from "@dragonet/language/print";
import { expect, test } from "vitest";
import { checkerInput } from "../../inputs.ts";
import { check } from "../src/index.ts";
import * as random from "./random.ts";

const checked = (source) => check(...checkerInput(source));
const codesOf = (source) => checked(source).diagnostics.map(({ code }) => code);

test("every conversion is in the tree", () => {
  const { program } = checked("char *x[100]; unsigned f(unsigned u) { return *x[3] + 2 * u; }");
  expect(printTypedProgram(program)).toBe(`global x : char *[100]
function f : unsigned int (unsigned int)
  parameter u : unsigned int
  block
    return
      binary + : unsigned int
        convert : unsigned int
          dereference : char
            dereference : char *
              binary + : char **
                convert : char **
                  variable x : char *[100]
                constant 3 : int
        binary * : unsigned int
          convert : unsigned int
            constant 2 : int
          variable u : unsigned int
`);
});

test("nothing that is built round one mistake adds a message", () => {
  const pick = random.picker(4);
  for (let run = 0; run < 400; run++) {
    let text = "(~ip)";
    for (let depth = 0; depth < 3; depth++) {
      const larger = random.expression(pick, () => text);
      // A call with no arguments leaves the mistake out.
      if (larger.includes(text)) text = larger;
    }
    // The callee of a random call, and its number of arguments, may be mistakes of their own.
    const codes = codesOf(`${random.PRELUDE}void f(void) { ${text}; }`).filter(
      (code) => code !== "argument-count" && code !== "not-a-function",
    );
    expect(codes, text).toEqual(Array(text.split("~ip").length - 1).fill("invalid-operands"));
  }
});

test("the parts of a declarator are checked in the order that they are written", () => {
  expect(codesOf("int a[sizeof(struct s { int x; })][sizeof(struct s)];")).toEqual([]);
});

test("an item is checked once, however many structs it is tried against", () => {
  const source = "struct a { struct b { struct c { int n; } c; } b; } a[] = {*1};";
  expect(codesOf(source)).toEqual(["invalid-operands"]);
});

test("an initialiser costs as much as its items, not as its object", () => {
  const [{ initializer }] = checked("char big[40000][50000] = {{1}, {2}};").program.globals;
  expect(initializer.map(({ offset }) => offset)).toEqual([0, 50000]);
});

test("a length that an initialiser sets may be too large", () => {
  expect(codesOf("char a[][1 << 30] = {{0}, {0}};")).toEqual(["type-too-large"]);
});

test("a header conflicts with an earlier prototype that lacks its const", () => {
  expect(codesOf("int puts(char *);\n#include <stdio.h>\n")).toEqual(["conflicting-types"]);
  expect(codesOf("int puts();\n#include <stdio.h>\n#include <stdio.h>\n")).toEqual([]);
});

test("a global of type void has no size", () => {
  expect(codesOf("void v; void v; int f(void) { return v; }")).toEqual(["incomplete-type"]);
});
