import type { Figure } from "@dragonet/harness/lab";
import { ml } from "@dragonet/language";
import * as read from "../notation/programs.ts";
import * as reference from "../src/index.ts";
import * as examples from "../views/examples.ts";
import { overloadFigure, tableFigure } from "../views/figures.ts";
import { effectMessages, faultMessages, showMessages } from "../views/messages.ts";
import { Recorder } from "../views/steps.ts";

function listing(caption: string, ...lines: string[]): Figure {
  return { kind: "code", language: "text", caption, text: lines.join("\n") };
}

function steps(text: string): Figure {
  const recorder = new Recorder(text);
  recorder.run(...read.readProgram(text));
  const rows = recorder.steps.map((step) => [
    step.text,
    step.scope.map((entry) => entry.join(" : ")).join("; "),
  ]);
  return { kind: "table", caption: `Inferring ${text}.`, header: ["Step", "Environment"], rows };
}

function typesOf(...texts: string[]): Figure {
  const rows = texts.map((text) => {
    const { type, errors } = reference.infer(...read.readProgram(text));
    return [
      text,
      ml.showLettered(type),
      showMessages(text, faultMessages(errors)).join("; ").replaceAll("`", '"'),
    ];
  });
  return {
    kind: "table",
    caption: "What inference says.",
    header: ["Term", "Type", "Errors"],
    rows,
  };
}

function comparisons(...texts: string[]): Figure {
  const rows = texts.map((text) => {
    const { subtype, join, meet } = reference.compareTypes(
      ...read.readComparison(`widen Z < R; ${text}`),
    );
    return [text, subtype ? "yes" : "no", ml.showLettered(join), ml.showLettered(meet)];
  });
  return {
    kind: "table",
    caption: "With Z ≤ R.",
    header: ["Claim", "Holds", "Join", "Meet"],
    rows,
  };
}

function solutions(...texts: string[]): Figure {
  const rows = texts.map((text) => [
    text,
    ml.showSolution(reference.solve(read.readEquations(text))),
  ]);
  return {
    kind: "table",
    caption: "Each unifier, or the first clash.",
    header: ["Equations", "Answer"],
    rows,
  };
}

function effects(text: string): Figure {
  const result = reference.checkExceptions(read.readStatement(text));
  return listing(
    `Its type is ${ml.showSet(result.throws)}.`,
    text,
    "",
    ...showMessages(text, effectMessages(result)),
  );
}

export const figures: Record<string, () => Figure> = {
  table: () => tableFigure(reference.coercionTable(...read.readOrder(examples.NUMBERS))),
  overloading: () => {
    const args = read.readOverloading(examples.PRODUCTS);
    return overloadFigure(...args, reference.resolveOverloads(...args));
  },
  unifiers: () => solutions(examples.EQUATION, "a * a = int * bool;", "a = list(b); b = list(a);"),
  prelude: () => listing("The declarations that every case starts with.", read.PRELUDE.trim()),
  steps: () => steps(examples.IDENTITY),
  terms: () => typesOf("fun x -> let y = x in y", "fun x -> x x", "3 3", examples.TWO_ERRORS),
  comparisons: () =>
    comparisons("R -> Z <= Z -> R", "Z -> Z <= R -> R", "Z * R <= R * Z", "Z -> Z <= Z"),
  effects: () => effects(examples.HANDLERS),
  "answer-table": () =>
    tableFigure(
      reference.coercionTable(
        ...read.readOrder(
          "widen int < float; widen int < wide; widen long < float; widen long < wide;",
        ),
      ),
    ),
  "answer-unifiers": () => solutions("a * b = list(b) * list(c);", "a -> list(a) = list(b) -> b;"),
  "answer-terms": () =>
    typesOf(
      "fun f g x -> f (g x)",
      "let f = fun x -> x in (f 1, f true)",
      "(fun f -> (f 1, f true)) (fun x -> x)",
    ),
  "answer-levels": () => steps("fun f -> let g = fun x -> f x in g"),
  "answer-comparisons": () => comparisons("(Z -> R) -> Z <= (R -> Z) -> R"),
};
