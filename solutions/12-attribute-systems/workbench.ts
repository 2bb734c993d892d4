import type { Panel, Workbench } from "@dragonet/harness/lab";
import type { TreeSpec } from "@dragonet/labs/05-attributes/driver/spec";
import type { SystemSpec } from "@dragonet/labs/12-attribute-systems/driver/spec";
import { System } from "@dragonet/labs/12-attribute-systems/driver/system";
import { compile, type Grammar } from "./src/index.ts";
import { CIRCULAR, CROSSED, LEAST, NUMBERING, OPPOSITE, SQUARES } from "./views/examples.ts";
import { NotationError, readSystem } from "./views/notation.ts";
import {
  dependencyFigure,
  describeLoop,
  graphsFigure,
  planFigure,
  rulesFigure,
  witnessFigure,
} from "./views/panels.ts";

type Panels = Panel<"grammar">[];

interface Typed {
  spec: SystemSpec;
  system: System;
  grammar: Grammar;
  /** The nonterminal of the first production. */
  start: string;
}

const MAX_DRAWN_NODES = 60;

function note(text: string): Panel<"grammar"> {
  return { kind: "note", text };
}

/** A mistake in the notation or the aspects takes the place of the view. */
function view(
  title: string,
  show: (typed: Typed) => Panels,
): Workbench<"grammar">["views"][number] {
  return {
    title,
    show({ grammar: text }) {
      try {
        const spec = readSystem(text);
        const start = spec.productions[0]?.symbol;
        if (start === undefined) return [note("Type a production, such as leaf : Tree ->")];
        const system = new System(spec);
        return show({ spec, system, grammar: compile(system.whole), start });
      } catch (error) {
        const problem = { kind: "problem", input: "grammar" } as const;
        if (error instanceof NotationError) {
          return [{ ...problem, message: error.reason, span: error.span }];
        }
        if (!(error instanceof Error)) throw error;
        return error.message.split("\n").map((message) => ({ ...problem, message }));
      }
    },
  };
}

/** `hole` is the size of what fills a hole. */
function sizeOf(tree: TreeSpec, hole: number): number {
  if (tree.kind === "hole") return hole;
  if (tree.kind === "node") return tree.children.reduce((sum, each) => sum + sizeOf(each, hole), 1);
  if (tree.times > MAX_DRAWN_NODES) return Number.POSITIVE_INFINITY;
  let size = sizeOf(tree.core, hole);
  for (let count = 0; count < tree.times && size <= MAX_DRAWN_NODES; count++) {
    size = sizeOf(tree.layer, size);
  }
  return size;
}

function dependencies({ spec, system, grammar }: Typed): Panels {
  if (!spec.tree) return [note("Add a line such as: tree root(leaf)")];
  if (sizeOf(spec.tree, 0) > MAX_DRAWN_NODES) {
    return [note(`A tree of more than ${MAX_DRAWN_NODES} nodes is not drawn.`)];
  }
  const term = system.term(spec.tree);
  const caption = "An arrow leads to the instance that reads. A cycle, if there is one, is marked.";
  const lowered = grammar.lowered(term.production.symbol).grammar;
  return [dependencyFigure(caption, lowered, grammar.plant(term).tree)];
}

function generatedRules({ grammar }: Typed): Panels {
  const figure = rulesFigure("The rules that are generated, overridden or wrapped.", grammar);
  const isEmpty = figure.kind === "table" && figure.rows.length === 0;
  return [isEmpty ? note("Every rule is used just as it is written.") : figure];
}

function circularity({ grammar, start }: Typed): Panels {
  const summary = grammar.testAbsolutely();
  const merged = graphsFigure("The merged graphs.", summary);
  if (!summary.loop) return [note("The grammar is absolutely non-circular."), merged];
  const loop = note(`It is not absolutely non-circular. ${describeLoop(summary.loop)}`);
  const witness = grammar.testExactly(start);
  if (!witness) return [note(`No tree of ${start} has a cycle.`), loop, merged];
  const lowered = grammar.lowered(start).grammar;
  if (witness.nodes.length > MAX_DRAWN_NODES) {
    return [note(`The grammar is circular, in a tree of ${witness.nodes.length} nodes.`), merged];
  }
  return [note("The grammar is circular."), witnessFigure(lowered, witness), merged];
}

function plans({ grammar, start }: Typed): Panels {
  const planners = [
    ["ordered", "ordered"],
    ["kennedy-warren", "Kennedy–Warren"],
  ] as const;
  return planners.map(([planner, name]) => {
    const plan = grammar.plan(start, planner);
    if (plan.kind === "plan") return planFigure(`The ${name} plan.`, plan);
    return note(`There is no ${name} plan. ${describeLoop(plan.loop)}`);
  });
}

const workbench: Workbench<"grammar"> = {
  title: "Attribute-grammar workbench",
  summary:
    "Type aspects and a tree in the notation of lab 12's cases. The first production gives the start symbol.",
  inputs: { grammar: "Aspects and a tree" },
  examples: [
    { name: "Numbering leaves", texts: { grammar: NUMBERING } },
    { name: "A macro", texts: { grammar: SQUARES } },
    { name: "Two visits", texts: { grammar: LEAST } },
    { name: "Opposite chains", texts: { grammar: OPPOSITE } },
    { name: "Non-circular, but not absolutely", texts: { grammar: `${CROSSED}\ntree start(x)\n` } },
    { name: "Circular", texts: { grammar: `${CIRCULAR}\ntree start(both(x, y))\n` } },
  ],
  views: [
    view("Dependency graph", dependencies),
    view("Generated rules", generatedRules),
    view("Circularity", circularity),
    view("Visit plan", plans),
  ],
};

export default workbench;
