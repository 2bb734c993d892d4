// Every case says in its `// expect:` lines what the answer is, and the reference must agree.

import {
  type CaseFile,
  commentsLabelled,
  type Part,
  type Prepared,
  type Preparer,
  preparer,
} from "@dragonet/harness/lab";
import * as parts from "@dragonet/labs/13-type-inference/lab";
import { ml, required } from "@dragonet/language";
import * as read from "../notation/programs.ts";
import * as reference from "../src/index.ts";
import { Substitution } from "../src/ml/substitution.ts";
import { atLevel, construct } from "../src/ml/types.ts";
import {
  effectMessages,
  faultMessages,
  overloadMessages,
  quote,
  showCoerced,
  showMessages,
} from "../views/messages.ts";

/** `// repeat N: TEXT` stands for N copies of TEXT, in which `#` counts from 1 and `@` from 0. */
export function expandRepeats(text: string): string {
  return text.replace(/^\/\/ repeat (\d+): (.*)$/gm, (_, count: string, line: string) =>
    Array.from({ length: Number(count) }, (_, i) =>
      line.replaceAll("#", `${i + 1}`).replaceAll("@", `${i}`),
    ).join(" "),
  );
}

function stated(file: CaseFile): string {
  return commentsLabelled("expect", file)
    .map(({ text }) => text)
    .join("\n");
}

function refuse(file: CaseFile, actual: string): never {
  throw new Error(`the case expects\n${stated(file)}\nbut the reference gives\n${actual}`);
}

function confirmed<Output, Expected>(
  part: Part<Output, Expected>,
  prepare: (text: string) => Prepared<NoInfer<Expected>> & { lines: string[] },
): Preparer {
  return preparer(part, (file) => {
    const { lines, ...prepared } = prepare(expandRepeats(file.text));
    return lines.join("\n") === stated(file) ? prepared : refuse(file, lines.join("\n"));
  });
}

function prepareTerm(text: string): Prepared<ml.Inferred> & { lines: string[] } {
  const args = read.readProgram(text);
  const expected = reference.infer(...args);
  return {
    args,
    expected,
    lines: [ml.showLettered(expected.type), ...showMessages(text, faultMessages(expected.errors))],
  };
}

/** A unifier may be stated with any names, so here it is the judge that compares. */
function prepareEquations(file: CaseFile): Prepared<Parameters<typeof parts.unify.judge>[1]> {
  const equations = read.readEquations(file.text);
  const sides = construct(
    "sides",
    equations.flat().map((side) => atLevel(side, 0)),
  );
  const variables = new Substitution().variablesIn(sides, 0).map(({ name }) => name);
  const expected = { variables, solution: reference.solve(equations) };
  if (parts.unify.judge(readSolution(stated(file)), expected).verdict !== "passed") {
    refuse(file, ml.showSolution(expected.solution));
  }
  return { args: [equations], expected };
}

function readSolution(text: string): ml.Solution {
  const [label, rest = ""] = text.split(":");
  const equations = read.readEquations(rest);
  if (label !== "mismatch" && label !== "occurs") {
    return { kind: "unifier", bindings: equations.map(([{ name }, type]) => [name, type]) };
  }
  const [left, right] = required(equations[0], "pair that clashes");
  return { kind: label, left, right };
}

export const preparers: Preparer[] = [
  confirmed(parts.table, (text) => {
    const args = read.readOrder(text);
    const expected = reference.coercionTable(...args);
    const lines = expected.joins.map((row) => row.map((join) => join ?? "-").join(" "));
    return { args, expected, lines };
  }),
  confirmed(parts.coerce, (text) => {
    const [types, widenings, leaves, nodes] = read.readCoercion(text);
    const table = reference.coercionTable(types, widenings);
    const result = reference.coerce(table, leaves, nodes);
    const lines = [showCoerced(nodes, result), ...showMessages(text, faultMessages(result.errors))];
    return { args: [table, leaves, nodes], expected: { ...result, nodes }, lines };
  }),
  confirmed(parts.overload, (text) => {
    const [signatures, nodes] = read.readOverloading(text);
    const result = reference.resolveOverloads(signatures, nodes);
    const { candidates, outcome } = result;
    const ending =
      outcome.kind === "resolved"
        ? [outcome.chosen.map((place) => signatures[place]?.result).join(" ")]
        : showMessages(text, overloadMessages(signatures, nodes, result));
    const lines = [candidates.map(ml.showSet).join(" "), ...ending];
    return { args: [signatures, nodes], expected: { ...result, nodes }, lines };
  }),
  preparer(parts.unify, prepareEquations),
  confirmed(parts.infer, prepareTerm),
  confirmed(parts.grammar, prepareTerm),
  confirmed(parts.subtypes, (text) => {
    const args = read.readComparison(text);
    const expected = reference.compareTypes(...args);
    return {
      args,
      expected,
      lines: [
        `${expected.subtype}; join ${ml.showLettered(expected.join)}; meet ${ml.showLettered(expected.meet)}`,
      ],
    };
  }),
  confirmed(parts.definitions, (text) => {
    const definitions = read.readDefinitions(text);
    const expected = reference.checkDefinitions(definitions);
    const lines = [
      expected.types.map(ml.showLettered).join(", "),
      ...showMessages(text, faultMessages(expected.errors)),
    ];
    return { args: [definitions], expected, lines };
  }),
  confirmed(parts.refinements, (text) => {
    const definitions = read.readDefinitions(text);
    const [error] = showMessages(
      text,
      faultMessages(reference.checkDefinitions(definitions).errors),
    );
    if (error) throw new Error(`the case is ill-typed: ${error}`);
    const expected = reference.runGuarded(definitions);
    const refusal = expected.kind === "violation" ? ` is not in ${quote(text, expected.span)}` : "";
    return { args: [definitions], expected, lines: [expected.text + refusal] };
  }),
  confirmed(parts.exceptions, (text) => {
    const program = read.readStatement(text);
    const expected = reference.checkExceptions(program);
    return {
      args: [program],
      expected,
      lines: [ml.showSet(expected.throws), ...showMessages(text, effectMessages(expected))],
    };
  }),
];
