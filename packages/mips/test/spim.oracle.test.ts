import { expect, test } from "vitest";
import { execute } from "./support.ts";
import { runTools, sample } from "./tools.ts";

test.each([
  ["sort.s", "6\n31\n-4\n 15\njunk\n2147483647\n-4\n"],
  ["digits.s", "dragon\n"],
  ["digits.s", `${"a line longer than the buffer ".repeat(3)}\n`],
  ["digits.s", ""],
  ["roots.s", "2\n0.1\n1e21\n-4\n123456.789\n1e-7\n0\n"],
])("%s behaves as in spim on %j", (name, input) => {
  const text = sample(name);
  const { stdout, status } = runTools({ "t.s": text }, ["spim -file t.s"], input);
  const output = stdout.toString().replace(/^.*Loaded: [^\n]*\n/s, "");
  expect(output).not.toBe("");
  expect(execute(text, {}, input)).toMatchObject({ kind: "exit", status, output });
});
