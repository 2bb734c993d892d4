import fc from "fast-check";
import { expect, test } from "vitest";
import { parseProgram, printProgram } from "../src/text/index.ts";
import { programSchema } from "../src/validate.ts";
import { awkwardPrograms, mainOf, parsed } from "./support.ts";

test("any program parses back from its text, and matches the schema", () => {
  fc.assert(
    fc.property(awkwardPrograms, (program) => {
      expect(parsed(printProgram(program))).toEqual(program);
      expect(programSchema.parse(program)).toEqual(program);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("damaged text gives a program or located errors", () => {
  const damage = fc.array(
    fc.tuple(fc.nat(), fc.nat(6), fc.string({ unit: "binary", maxLength: 2 })),
  );
  fc.assert(
    fc.property(awkwardPrograms, damage, (original, edits) => {
      let text = printProgram(original);
      for (const [place, length, insertion] of edits) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + insertion + text.slice(at + length);
      }
      const { program, errors } = parseProgram(text);
      expect(program === null).toBe(errors.length > 0);
      const lines = text.split(/\r\n|\r|\n/);
      for (const { line, column } of errors) {
        expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
      }
    }),
    { seed: 2, numRuns: 200 },
  );
});

test("spacing, comments, hexadecimal and a spelt-out i32 change nothing", () => {
  const loose = `\ufeff// heading\r\nglobal g size 4 align 1 { // data\r\n0:" //\\x41"\r\n}
    function f( i32 a ):i32{\n\n b=i32 a>>u 0x1f//shift\n c = b -1\n i32[@g+0]=c\nreturn -1\n}`;
  expect(printProgram(parsed(loose))).toBe(`global g size 4 align 1 {
    0: " //A"
}

function f(a): i32 frame 0 {
    b = a >>u 31
    c = b - 1
    [@g] = c
    return -1
}
`);
});

test.each([
  [mainOf("t = 1 +"), "3:8 expected a temporary or a number, but found the end of the line"],
  [mainOf("t = a ? b"), "3:7 expected an operator, but found '?'"],
  [mainOf("if a + b goto x"), "3:6 expected a comparison, but found '+'"],
  [mainOf("call f(a b)"), "3:10 expected ',' or ')', but found 'b'"],
  [mainOf("goto a b"), "3:8 expected the end of the line, but found 'b'"],
  [mainOf("1 = 2"), "3:1 expected an instruction, but found '1'"],
  [mainOf("t = é"), "3:5 expected a temporary or a number, but found U+00E9"],
  ["function f(): void {\nreturn", "1:1 this function has no closing '}'"],
  ["function f() {\nreturn\n}", "1:14 expected ':', but found '{'"],
  ["int main() {\nreturn 0;\n}", "1:1 expected 'global' or 'function', but found 'int'"],
  [
    'global g size 1 align 1 {\n0: "\\q"\n}',
    `2:5 expected printable ASCII, an escape or '"', but found '\\'`,
  ],
])("one mistake gives one error: %j", (text, expected) => {
  const { errors } = parseProgram(text);
  expect(errors.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual([
    expected,
  ]);
});

test("errors stop at 100", () => {
  expect(parseProgram(mainOf("?;".repeat(5000))).errors).toHaveLength(100);
});

test("a string of a million bytes parses back", () => {
  const data = [
    { offset: 0, kind: "bytes", bytes: `${"a".repeat(900_000)}${"\0".repeat(100_000)}` },
  ];
  const program = { globals: [{ name: "g", size: 1e6, alignment: 1, data }], functions: [] };
  expect(parsed(printProgram(program))).toEqual(program);
});

test("a location maps back to its line of the text", () => {
  const { lineOf } = parseProgram(`global g size 1 align 1\n${mainOf("line 9;t = 1;;return t")}`);
  expect(lineOf({ function: "main", instruction: 1 })).toBe(7);
  expect(lineOf({ function: "main", instruction: null })).toBe(2);
  expect(lineOf({ function: null, instruction: null, global: "g" })).toBe(1);
  expect(lineOf({ function: "printf", instruction: 1 })).toBeNull();
});

test.each([
  { op: "halt" },
  { op: "return" },
  { op: "move", type: "i8", result: "t", value: 1 },
  { op: "move", type: "i32", result: "t", value: null },
  { op: "load", type: "i32", result: "t", address: { kind: "slot", name: "s" } },
])("the schema refuses %j", (instruction) => {
  const program = parsed(mainOf("return 0"));
  program.functions[0].body.push(instruction);
  expect(programSchema.safeParse(program).success).toBe(false);
});
