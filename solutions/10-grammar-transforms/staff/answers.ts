// Cases whose every answer is written in them, as `// expect: INPUT => ANSWER`. In either half,
// `(n,+)^2` stands for `n + n +`.
//
// A case for `fragments` is YAML: `compose` is a fragment, or a list to `chain` or `unite`, and a
// fragment has `rules` and perhaps `clears` and `exports`. One for `reader` or `printer` is data
// declarations, with `// type: T` for the reader.

import { type CaseFile, preparer } from "@dragonet/harness/lab";
import { type Recipe, spaced } from "@dragonet/labs/10-grammar-transforms/driver";
import * as lab from "@dragonet/labs/10-grammar-transforms/lab";
import { type cfg, readGrammarFile, required } from "@dragonet/language";
import { parse } from "yaml";
import { z } from "zod";
import { expectations } from "../../02-parser/staff/grammars.ts";
import { expandInput, lines } from "../../09-general-parsing/staff/prepare.ts";
import { readDeclarations, readPrefixValue, readType } from "./declarations.ts";

const names = z.array(z.string()).default([]);

const recipe: z.ZodType<Recipe> = z.lazy(() =>
  z.union([
    z
      .strictObject({ rules: z.string(), clears: names, exports: names })
      .transform(({ rules, ...others }) => ({ ...others, productions: productionsOf(rules) })),
    z
      .strictObject({ chain: z.array(recipe).min(2) })
      .transform(({ chain }) => chain.reduce((one, other): Recipe => ({ chain: [one, other] }))),
    z
      .strictObject({ unite: z.array(recipe).min(2) })
      .transform(({ unite }) => unite.reduce((one, other): Recipe => ({ unite: [one, other] }))),
  ]),
);

const fragmentsCase = z.strictObject({ compose: recipe, greedy: z.boolean().default(false) });

function productionsOf(text: string): cfg.Production[] {
  return readGrammarFile(text).rules.flatMap(({ name: head, alternatives }) =>
    alternatives.map(({ items }) => ({
      head,
      body: items.map((item): cfg.GrammarSymbol => {
        if (item.kind !== "terminal" && item.kind !== "nonterminal") {
          throw new Error("a fragment's rules have no brackets or actions");
        }
        return { kind: item.kind, name: item.name };
      }),
    })),
  );
}

function answersOf(file: CaseFile): lab.Answers {
  return expectations(file).map((line) => {
    const [input = "", answer] = ` ${line}`.split(" => ");
    return { input: input.trim(), answer: expandInput(required(answer, "`=>`")).join(" ") };
  });
}

const fragmentsPreparer = preparer(lab.fragmentsPart, (file) => {
  const { compose, greedy } = fragmentsCase.parse(parse(file.text));
  const expected = answersOf(file);
  return { args: [compose, greedy, expected.map(({ input }) => expandInput(input))], expected };
});

const readerPreparer = preparer(lab.readerPart, (file) => {
  const type = readType(required(lines("type", file)[0], "`// type:` line"));
  const expected = answersOf(file);
  const texts = expected.map(({ input }) => expandInput(input).join(" "));
  return { args: [readDeclarations(file.text), type, texts], expected };
});

const printerPreparer = preparer(lab.printerPart, (file) => {
  const declarations = readDeclarations(file.text);
  const expected = answersOf(file).map(({ input, answer }) => ({ input, answer: spaced(answer) }));
  const values = expected.map(({ input }) => readPrefixValue(expandInput(input), declarations));
  return { args: [declarations, values], expected };
});

export const answerPreparers = [fragmentsPreparer, readerPreparer, printerPreparer];
