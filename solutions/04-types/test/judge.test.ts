import { decode, encode } from "@dragonet/harness/wire";
import { equivalence, expressions } from "@dragonet/labs/04-types/lab";
import { INT, pointerTo } from "@dragonet/language";
import { printTypedProgram } from "@dragonet/language/print";
import { describe, expect, test } from "vitest";
import { checkerInput } from "../../inputs.ts";
import { check } from "../src/index.ts";

const GLOBALS = "struct s { char a; int b; } s; char c; unsigned u; int a[2]; void *v;";
const checked = (body) =>
  decode(encode(check(...checkerInput(`${GLOBALS} void f(void) { ${body} }`))));
const judge = (output, { program }) => expressions.judge(expressions.output.parse(output), program);
const firstOf = ({ program }) => program.functions[0].body.items[0];

describe("the judge of classes", () => {
  test.each([
    [[["c"], ["b", "a"]], ""],
    [[["a", "b", "c"]], "a and c have different types, but are in one class"],
    [[["a"], ["b"], ["c"]], "a and b have the same type, but are in two classes"],
    [[["a", "b"]], "c is in no class"],
    [[["a", "b"], ["c"], ["a"]], "a is listed twice"],
    [[["a", "b"], ["c"], []], "a class is empty"],
    [[["a", "b"], ["c"], ["z"]], '"z" is not a variable'],
  ])("%j", (classes, message) => {
    expect(equivalence.judge(classes, [["a", "b"], ["c"]]).message).toBe(message);
  });
});

describe("the judge of trees", () => {
  // A cast in the first program stands for a conversion that another checker might add.
  test.each([
    ["u = (unsigned)u + (unsigned)1u;", "u = u + 1u;"],
    ["u = u + (int)c;", "u = u + c;"],
    ["c = (int)c;", "c = c;"],
    ["if ((int)c) u = !(int)c || (int)c;", "if (c) u = !c || c;"],
    ["for (; ; (void)u) (void)c, c;", "for (; ; u) c, c;"],
  ])("takes %s for %s", (spelled, plain) => {
    expect(judge(checked(spelled), checked(plain)).verdict).toBe("passed");
  });

  test("a global that is missing or repeated is named", () => {
    const output = checked("c;");
    const [first, ...rest] = output.program.globals;
    const said = (globals) =>
      judge({ ...output, program: { ...output.program, globals } }, output).message;
    expect(said(rest)).toBe(`\`globals\` lacks "${first.name}"`);
    expect(said([first, first, ...rest])).toBe(`\`globals\` should not have "${first.name}" twice`);
  });

  test("ids, spans, tags and the order of globals are free", () => {
    const text = encode(checked("s.b = a[c];"))
      .replace(/"id":(\d+),"span"/g, '"id":-1$1,"span"')
      .replace(/"line":\d+/g, '"line":99')
      .replaceAll('"tag":"s"', '"tag":""');
    const output = decode(text);
    output.program.globals.reverse();
    expect(judge(output, checked("s.b = a[c];")).verdict).toBe("passed");
  });

  test.each([
    ["u = (char)u;", "u = u;", "expected the static variable u"],
    ["if ((char)u) ;", "if (u) ;", "but got a conversion of type 'char'"],
    ["c + u;", "c + c;", "binary + should have type 'int', but has 'unsigned int'"],
    ["c += u;", "c += c;", "the operation of the assignment += should have type 'int'"],
    ["c++;", "++c;", "expected prefix ++"],
    ["c; c;", "c;", "expected nothing, but got the statement 'expression'"],
    ["c;", "c; c;", "expected the statement 'expression', but got nothing"],
    ["int x[2] = {1};", "int x[2] = {1, 2};", "2 initial values"],
    ["*c;", "c;", "did not expect invalid-operands"],
  ])("does not take %s for %s", (actual, expected, message) => {
    expect(judge(checked(actual), checked(expected)).message).toContain(message);
  });

  test.each([
    [
      "a lost conversion",
      (node) => Object.assign(node, { left: node.left.operand }),
      "a conversion",
    ],
    [
      "a repeated id",
      (node) => Object.assign(node.right, { id: node.id }),
      "two nodes have the id",
    ],
    [
      "a wrong layout",
      (_, { records }) => Object.values(records)[0].members[1].offset++,
      "offset 4",
    ],
    ["a lost global", (_, { globals }) => globals.pop(), '`globals` lacks "v"'],
    ["a doubled global", (_, { globals }) => globals.fill(globals[0]), '`globals` lacks "c"'],
  ])("notices %s", (_, spoil, message) => {
    const output = checked("c + 1;");
    spoil(firstOf(output).expression, output.program);
    expect(judge(output, checked("c + 1;")).message).toContain(message);
  });
});

describe("deep results", () => {
  /** The program of `u + u;` with a sum of many terms in its place, and that sum's first term. */
  function longSum(terms) {
    const output = checked("u + u;");
    const statement = firstOf(output);
    const sum = statement.expression;
    for (let id = 100; id < 100 + 2 * terms; id += 2) {
      const right = { ...sum.right, id: id + 1 };
      statement.expression = { ...sum, id, left: statement.expression, right };
    }
    return { output, first: sum.left };
  }

  test("a sum of 20,000 terms is validated, compared and printed", () => {
    const { output, first } = longSum(20_000);
    const expected = longSum(20_000).output;
    expect(judge(output, expected).verdict).toBe("passed");
    expect(printTypedProgram(output.program).length).toBeLessThan(130 * 40_000);
    first.type = INT;
    expect(judge(output, expected).verdict).toBe("wrong-result");
    first.type = { kind: "integer", name: "huge" };
    const [issue] = expressions.output.safeParse(output).error.issues;
    expect(issue.path).toEqual(["(some integer node)", "name"]);
  });

  test("a type 50,000 pointers deep is wrong, in a short message", () => {
    const output = checked("v;");
    const { expression } = firstOf(output);
    for (let depth = 0; depth < 50_000; depth++) expression.type = pointerTo(expression.type);
    expect(judge(output, checked("v;")).message).toMatch(/but has '<a long pointer type>'$/);
  });

  test.each([null, 3, {}, { program: {}, diagnostics: [] }])("%j is malformed", (output) => {
    expect(expressions.output.safeParse(output).success).toBe(false);
  });
});
