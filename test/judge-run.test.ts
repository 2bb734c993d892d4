import { expect, test } from "vitest";
import { compareRun } from "../labs/judge-run.ts";

test.each([
  ["a byte that is not UTF-8", "a\xffb\n", '"a\\xffb\\n"'],
  ["a carriage return", "a b\r\n", '"a b\\x0d\\n"'],
  ["a no-break space", "a\xc2\xa0b\n", '"a\\xc2\\xa0b\\n"'],
  ["a tab", "a\tb\n", '"a\\tb\\n"'],
  ["a null byte", "a b\0\n", '"a b\\x00\\n"'],
  ["a trailing space", "a b \n", '"a b \\n"'],
  ["no newline", "a b", '"a b"'],
])("output with %s fails its case, and the message shows it", (_name, bytes, shown) => {
  const run = { output: Buffer.from(bytes, "latin1"), status: 0 };
  expect(compareRun(run, { output: "a b\n", status: 0 })).toEqual({
    verdict: "wrong-result",
    message: `line 1 of the output: expected "a b\\n", but got ${shown}`,
  });
});
