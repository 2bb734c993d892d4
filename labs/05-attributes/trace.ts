// Lets the playground step through an evaluation. It evaluates nothing itself: it gives the lab's
// evaluator rules that write down when they are run, and on which node.

import type { AttributeTrace, AttributeValue } from "@dragonet/harness/lab/internal";
import { ag, required, type Span, type typed } from "@dragonet/language";
import { constantAspect, constantsOf } from "./src/c/constants.ts";
import { frameAspect } from "./src/c/frames.ts";
import { jumpAspect } from "./src/c/jumps.ts";
import { returnAspect } from "./src/c/returns.ts";
import { type ProgramTree, treeOf } from "./src/c/tree.ts";
import { evaluateOnDemand } from "./src/evaluator/demand.ts";
import { evaluateInPasses } from "./src/evaluator/passes.ts";
import { evaluateTopologically } from "./src/evaluator/topological.ts";

const ASPECTS = new Map<string, (tree: ProgramTree) => ag.Grammar>([
  ["Frame layout", ({ program }) => frameAspect(program.records)],
  ["Jump targets", () => jumpAspect()],
  ["Constants", () => constantAspect()],
  ["Falling off the end", (tree) => returnAspect(constantsOf(tree))],
]);

const METHODS = new Map<string, (grammar: ag.Grammar, tree: ag.Tree) => ag.Outcome>([
  ["On demand", (grammar, tree) => evaluateOnDemand(grammar, tree, goalsOf(grammar, tree))],
  ["Topological", evaluateTopologically],
  ["In passes", evaluateInPasses],
]);

export function traceAttributes(
  program: typed.Program,
  aspect: string,
  method: string,
): AttributeTrace {
  const tree = treeOf(program);
  const grammar = choose(ASPECTS, aspect)(tree);
  // A rule is told only its node's data. In this copy of the tree, that is the node's index.
  const copy: ag.Tree = { nodes: [] };
  for (const node of tree.nodes) {
    const children = node.children.map(({ index }) => required(copy.nodes[index], "child"));
    node.production.build(copy, node.index, children);
  }
  const steps: AttributeTrace["steps"] = [];
  const rules = grammar.rules.map((rule) => recording(rule, tree, steps));
  choose(METHODS, method)({ ...grammar, rules }, copy);
  return {
    aspects: [...ASPECTS.keys()],
    methods: [...METHODS.keys()],
    nodes: tree.nodes.map(describeNode),
    steps,
  };
}

function choose<T>(options: Map<string, T>, name: string): T {
  return options.get(name) ?? required([...options.values()][0], "option");
}

/** Every instance, from the root down, so that the search has somewhere to go. */
function goalsOf({ attributes }: ag.Grammar, tree: ag.Tree): ag.Instance[] {
  const goals: ag.Instance[] = [];
  const pending = [ag.rootOf(tree)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const attribute of attributes) {
      if (attribute.belongsTo(node.production)) goals.push({ node, attribute });
    }
    pending.push(...node.children.toReversed());
  }
  return goals;
}

function recording(rule: ag.Rule, tree: ag.Tree, steps: AttributeTrace["steps"]): ag.Rule {
  const compute = (...inputs: unknown[]): ag.Value => {
    const node = required(tree.nodes[Number(inputs.pop())], "node");
    const value = rule.compute(...inputs, node.data);
    const instance = ({ attribute, child }: ag.Occurrence, value: unknown): AttributeValue => ({
      node: (child === null ? node : node.children[node.production.positionOf(child)])?.index ?? -1,
      attribute: attribute.name,
      value: showValue(value),
    });
    steps.push({
      target: instance(rule.target, value),
      direction: rule.target.attribute.direction,
      reads: rule.reads.map((read, index) => instance(read, inputs[index])),
    });
    return value;
  };
  return { ...rule, compute };
}

/** A record of flags shows those that are set. */
function showValue(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).filter(([, field]) => field !== false);
  return `{${fields.map(([name, field]) => (field === true ? name : `${name}: ${field}`)).join(", ")}}`;
}

function describeNode(node: ag.Node): AttributeTrace["nodes"][number] {
  const { production, data, children } = node;
  const held: { name?: string; operator?: string; value?: unknown; id?: number; span?: Span } =
    typeof data === "object" && data !== null ? data : {};
  // A jump's target is the id of a statement, so those that could be one show theirs.
  const showsId = production.symbol === "Statement" && children.length > 1 && "id" in held;
  const detail = held.name ?? held.operator ?? (showsId ? `#${held.id}` : held.value);
  const isPlain = typeof detail === "string" || typeof detail === "number";
  return {
    label: isPlain ? `${production.name} ${detail}` : production.name,
    children: children.map(({ index }) => index),
    span: held.span ?? null,
  };
}
