// Evaluation from a plan. Every decision was made before there was a tree, so nothing here asks
// whether a value is ready. Names are looked up once, when the plan is linked.

import { ag, type ags, required } from "@dragonet/language";

/** The position that stands for a production's own node. */
const SELF = -1;

/** Where the values of an occurrence are kept. */
interface Slot {
  position: number;
  column: (ag.Value | undefined)[];
}

/** A visit: the first instruction for each production, or null if there is nothing to do. */
type Entries = Map<ag.Production, Instruction | null>;

type Instruction = { next: Instruction | null } & (
  | { kind: "rule"; rule: ag.Rule; target: Slot; reads: Slot[] }
  | { kind: "visit"; position: number; entries: Entries }
);

/** Evaluates every instance, running each rule once. */
export function followPlan(grammar: ag.Grammar, tree: ag.Tree, plan: ags.Plan): ag.Outcome {
  const values = new ag.Values(tree.nodes.length);
  const start = required(link(grammar, plan, values)[plan.start], "first visit");
  // #region task followPlan
  // Start at the root's entry in `start`. `runRule` does a rule. For a visit, remember the node and
  // the next instruction on a stack of your own, and go to the child's entry. At null, go back.
  const nodes: ag.Node[] = [];
  const returns: Instruction[] = [];
  let node: ag.Node | undefined = ag.rootOf(tree);
  let instruction = start.get(node.production);
  while (node) {
    if (!instruction) {
      node = nodes.pop();
      instruction = returns.pop();
    } else if (instruction.kind === "rule") {
      runRule(node, instruction);
      instruction = instruction.next;
    } else {
      if (instruction.next) {
        nodes.push(node);
        returns.push(instruction.next);
      }
      node = nodeAt(node, instruction.position);
      instruction = instruction.entries.get(node.production);
    }
  }
  return { kind: "values", values };
  // #endregion
}

function runRule(node: ag.Node, step: Extract<Instruction, { kind: "rule" }>): void {
  step.target.column[nodeAt(node, step.target.position).index] = resultOf(
    node,
    step.rule,
    step.reads,
  );
}

/** Nearly every rule reads at most three things, and those calls allocate nothing. */
function resultOf(node: ag.Node, rule: ag.Rule, reads: Slot[]): ag.Value {
  const { data } = node;
  switch (reads.length) {
    case 0:
      return rule.compute(data);
    case 1:
      return rule.compute(read(node, reads[0]), data);
    case 2:
      return rule.compute(read(node, reads[0]), read(node, reads[1]), data);
    case 3:
      return rule.compute(read(node, reads[0]), read(node, reads[1]), read(node, reads[2]), data);
    default:
      return rule.compute(...readAll(node, reads), data);
  }
}

/** Apart from `resultOf`, which would otherwise pay for this closure on every call. */
function readAll(node: ag.Node, reads: Slot[]): unknown[] {
  return reads.map((slot) => read(node, slot));
}

function read(node: ag.Node, slot: Slot | undefined): ag.Value | undefined {
  return slot?.column[nodeAt(node, slot.position).index];
}

function nodeAt(node: ag.Node, position: number): ag.Node {
  return position === SELF ? node : required(node.children[position], "child");
}

function link(grammar: ag.Grammar, plan: ags.Plan, values: ag.Values): Entries[] {
  const visits = plan.visits.map((): Entries => new Map());
  const productions = new Map(grammar.productions.map((each) => [each.name, each]));
  const key = (production: ag.Production, child: string | null, attribute: string): string =>
    JSON.stringify([production.name, child, attribute]);
  const rules = new Map(
    grammar.rules.map((rule) => {
      const { child, attribute } = rule.target;
      return [key(rule.production, child, attribute.name), rule];
    }),
  );

  const prepend = (owner: ag.Production, step: ags.Step, next: Instruction | null): Instruction => {
    if (step.kind === "visit") {
      const entries = required(visits[step.visit], `visit ${step.visit}`);
      return { kind: "visit", next, position: owner.positionOf(step.child), entries };
    }
    const rule = required(rules.get(key(owner, step.child, step.attribute)), "rule of the plan");
    const slot = ({ child, attribute }: ag.Occurrence): Slot => ({
      position: child === null ? SELF : owner.positionOf(child),
      column: attribute.column(values),
    });
    return { kind: "rule", next, rule, target: slot(rule.target), reads: rule.reads.map(slot) };
  };

  for (const [index, { bodies }] of plan.visits.entries()) {
    for (const { production, steps } of bodies) {
      const owner = required(productions.get(production), `production ${production}`);
      let first: Instruction | null = null;
      for (const step of steps.toReversed()) first = prepend(owner, step, first);
      visits[index]?.set(owner, first);
    }
  }
  return visits;
}
