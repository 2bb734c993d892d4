// The kit's passes over the syntax tree. They are tested here because they need a parser.

import { checkSubset, walk } from "@dragonet/language";
import { findTooDeep } from "@dragonet/language/internal";
import { printProgram } from "@dragonet/language/print";
import { expect, test } from "vitest";
import { resolverInput } from "../../inputs.ts";

const tree = (source) => resolverInput(source)[0];

test("core words pass in any mixture", () => {
  const source = "unsigned a = 1u; int unsigned b = 0x80000000; int char c; int p(char *, ...);";
  expect(checkSubset(tree(source))).toEqual([]);
});

test("no extension allows the widest types", () => {
  const found = checkSubset(tree("long long a; long double b;"));
  expect(found.map(({ code }) => code)).toEqual(["long-long", "long-double"]);
});

test("the walk reaches an expression wherever it stands", () => {
  const source = `enum { E = 1 }; struct { int m[2]; } s[] = { [3].m = { 4 } };
    int f(int p[5]) {
      if (6) 7; else while (8) do 9; while (10);
      for (int i = 11; 12; 13) switch (14) case 15: default: l: return 16;
      (17 ? -18 : &*19), (20++ = 21), (22 += 23 && 24 + 25), 26(27)[28].m;
      (int[29])30, sizeof 31, sizeof(int[32]), (int[33]){34};
    }`;
  const seen = [];
  walk(tree(source), (node) => {
    if (node.kind === "integer") seen.push(node.value);
  });
  expect(seen).toEqual(Array.from({ length: 34 }, (_, index) => index + 1));
});

test("the first node past the depth limit is found", () => {
  expect(findTooDeep(tree("int x = -~!1;"), 3)?.column).toBe(11);
  expect(findTooDeep(tree("int x = -~!1;"), 5)).toBeNull();
});

test("the outline shows each node and its anchor", () => {
  expect(printProgram(tree("int *f() { for (; a;) a->b++; }"))).toBe(`function definition <1:1>
  keyword int <1:1>
  declarator f
    function <1:7>
    pointer <1:5>
  block <1:10>
    for (; condition; ) <1:12>
      identifier a <1:19>
      expression <1:29>
        increment postfix ++ <1:27>
          member ->b <1:24>
            identifier a <1:23>
`);
});
