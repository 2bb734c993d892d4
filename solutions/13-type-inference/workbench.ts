// It imports the reference file by file, and so does not wait for labs 5 and 12 to be released.

import type { Panel, Workbench } from "@dragonet/harness/lab";
import { ml } from "@dragonet/language";
import * as read from "./notation/programs.ts";
import { NotationError } from "./notation/words.ts";
import { coerce, coercionTable } from "./src/coercion.ts";
import { checkExceptions } from "./src/exceptions.ts";
import { solve } from "./src/ml/unify.ts";
import { resolveOverloads } from "./src/overloading.ts";
import { checkDefinitions } from "./src/subtypes/check.ts";
import { runGuarded } from "./src/subtypes/run.ts";
import * as examples from "./views/examples.ts";
import { overloadFigure, tableFigure } from "./views/figures.ts";
import {
  effectMessages,
  faultMessages,
  type Message,
  overloadMessages,
  showCoerced,
} from "./views/messages.ts";
import { MAX_STEPS, Recorder, stepFigures } from "./views/steps.ts";

type Panels = Panel<"program">[];

function note(text: string): Panel<"program"> {
  return { kind: "note", text };
}

function problems(messages: Message[]): Panels {
  return messages.map(({ text, span }) => ({
    kind: "problem",
    input: "program",
    message: `line ${span.line}, column ${span.column}: ${text}`,
    span,
  }));
}

function result(caption: string, text: string): Panel<"program"> {
  return { kind: "code", language: "text", caption, text };
}

function inferencePanels(text: string): Panels {
  const recorder = new Recorder(text);
  const { type, errors } = recorder.run(...read.readProgram(text));
  const steps = recorder.steps.map((step) => ({
    text: step.text,
    figures: stepFigures(text, step),
  }));
  const caption =
    steps.length < MAX_STEPS
      ? "?1, ?2 and so on are fresh variables."
      : `Only the first ${MAX_STEPS} steps are shown.`;
  return [
    note(`The type is ${ml.showLettered(type)}.`),
    ...problems(faultMessages(errors)),
    { kind: "steps", caption, steps },
  ];
}

function coercionPanels(text: string): Panels {
  const [types, widenings, leaves, nodes] = read.readCoercion(text);
  for (const { name, operands, span } of nodes) {
    const isTyped = leaves.some((leaf) => leaf.name === name && types.includes(leaf.result));
    if (operands.length === 1) throw new NotationError("an operator needs two operands", span);
    if (operands.length === 0 && !isTyped)
      throw new NotationError(`${name} has no type of the table`, span);
  }
  const table = coercionTable(types, widenings);
  const coerced = coerce(table, leaves, nodes);
  return [
    ...problems(faultMessages(coerced.errors)),
    result("With its conversions.", showCoerced(nodes, coerced)),
    tableFigure(table),
  ];
}

function overloadPanels(text: string): Panels {
  const args = read.readOverloading(text);
  const resolution = resolveOverloads(...args);
  return [...problems(overloadMessages(...args, resolution)), overloadFigure(...args, resolution)];
}

function subtypePanels(text: string): Panels {
  const definitions = read.readDefinitions(text);
  const { types, errors } = checkDefinitions(definitions);
  const rows = definitions.map(({ name }, i) => [name, ml.showLettered(types[i])]);
  const table: Panel<"program"> = {
    kind: "table",
    caption: "The type of each body.",
    header: ["Definition", "Type"],
    rows,
  };
  if (errors.length > 0 || !definitions.some(({ name }) => name === "main")) {
    return [...problems(faultMessages(errors)), table];
  }
  const run = runGuarded(definitions);
  if (run.kind === "value") return [note(`main is ${run.text}.`), table];
  return [
    ...problems([
      { code: run.kind, span: run.span, text: `at run time, this refuses ${run.text}` },
    ]),
    table,
  ];
}

function exceptionPanels(text: string): Panels {
  const effects = checkExceptions(read.readStatement(text));
  return [note(`The type is ${ml.showSet(effects.throws)}.`), ...problems(effectMessages(effects))];
}

function view(
  title: string,
  panels: (text: string) => Panels,
): Workbench<"program">["views"][number] {
  const show = ({ program }: Record<"program", string>): Panels => {
    try {
      return panels(program);
    } catch (error) {
      if (!(error instanceof NotationError)) throw error;
      return [
        { kind: "problem", input: "program", message: error.problem, span: error.span },
        note(
          `Each tab has its own notation. The examples that start with “${title}” are for this one.`,
        ),
      ];
    }
  };
  return { title, show };
}

const workbench: Workbench<"program"> = {
  title: "Inference workbench",
  summary:
    "Type an ML term, and step through the inference of its type. The other tabs read the lab's other languages.",
  inputs: { program: "Program" },
  examples: Object.entries({
    "ML: polymorphism": examples.IDENTITY,
    "ML: recursion": examples.LENGTH,
    "ML: what let may not generalise": "fun x -> let y = x in y",
    "ML: the occurs check": "fun x -> x x",
    "ML: two errors": examples.TWO_ERRORS,
    Coercion: `${examples.NUMBERS}val i : integer;\nval r : real;\nval d : double;\n(i + r) * d`,
    Overloading: examples.PRODUCTS,
    Unification: examples.EQUATION,
    Subtypes: examples.RECIPROCAL,
    Exceptions: examples.HANDLERS,
  }).map(([name, program]) => ({ name, texts: { program } })),
  views: [
    view("ML", inferencePanels),
    view("Coercion", coercionPanels),
    view("Overloading", overloadPanels),
    view("Unification", (text) => [
      result(
        "The most general unifier, or the clash.",
        ml.showSolution(solve(read.readEquations(text))),
      ),
    ]),
    view("Subtypes", subtypePanels),
    view("Exceptions", exceptionPanels),
  ],
};

export default workbench;
