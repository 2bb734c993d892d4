// The grammar in docs/language.md is written for people, so this holds it to the parser: every
// sentence drawn from it must parse.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, tokenize } from "@dragonet/solutions/stages";
import fc from "fast-check";
import { expect, test } from "vitest";
import { diagnosticsPage } from "../scripts/diagnostics-page.ts";
import { ROOT } from "./support.ts";

const page = (name) => readFileSync(join(ROOT, "docs", name), "utf8");
const SAMPLES = {
  identifier: "x",
  typename: "size_t",
  integer: "1",
  floating: "1.5",
  character: "'c'",
  string: '"s"',
  include: "\n#include <stdio.h>\n",
};
const CLOSERS = { "(": ")", "[": "]", "{": "}" };

function readRules(text) {
  const words = text.match(/'[^']+'|\w+|::=|\S/g);
  const readAlternatives = (closer) => {
    const alternatives = [[]];
    for (let word = words.shift(); word !== closer; word = words.shift()) {
      if (word === "|") alternatives.push([]);
      else if (CLOSERS[word])
        alternatives.at(-1).push({ bracket: word, of: readAlternatives(CLOSERS[word]) });
      else alternatives.at(-1).push(word);
    }
    return alternatives;
  };
  const rules = new Map();
  while (words.length > 0) rules.set(words.splice(0, 2)[0], readAlternatives(";"));
  return rules;
}

const RULES = readRules(/```ebnf\n([^`]*)```/.exec(page("language.md"))[1]);

/** Once the choices run out, options are left out and the shortest way to the end is taken. */
function derive(item, choices) {
  const SHORTEST = { Statement: 1, Cast: 1, Abstract: 0 };
  const choose = (alternatives, name) =>
    alternatives[(choices.pop() ?? SHORTEST[name] ?? 0) % alternatives.length]
      .map((piece) => derive(piece, choices))
      .join(" ");
  if (RULES.has(item)) return choose(RULES.get(item), item);
  if (typeof item === "string") return SAMPLES[item] ?? /^'(.+)'$/.exec(item)[1];
  if (item.bracket === "(") return choose(item.of);
  const times = (choices.pop() ?? 1) % (item.bracket === "[" ? 2 : 9) === 0 ? 1 : 0;
  return times ? `${choose(item.of)} ${item.bracket === "{" ? derive(item, choices) : ""}` : "";
}

test.each([
  ["Program", (text) => text],
  ["Statement", (text) => `void f(void) { ${text} }`],
])("every %s of the documented grammar parses", (start, wrap) => {
  const choices = fc.array(fc.noBias(fc.nat(999)), { minLength: 50, maxLength: 400, size: "max" });
  fc.assert(
    fc.property(choices, (list) => {
      // Were `x` to become a type, the later uses of it would not be identifiers.
      const text = derive(start, [...list]).replaceAll("typedef", "extern");
      const source = `#include <stddef.h>\n${wrap(text)}`;
      const { tokens, diagnostics } = tokenize(source);
      expect([...diagnostics, ...parse(tokens).diagnostics], source).toEqual([]);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test("docs/diagnostics.md lists today's codes", () => {
  expect(page("diagnostics.md")).toBe(diagnosticsPage());
});
