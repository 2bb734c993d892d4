// From the typed tree to a tree of the productions in `productions.ts`.

import type { ag, typed } from "@dragonet/language";
import { C, type ExpressionOf, type StatementOf } from "./productions.ts";

export interface ProgramTree extends ag.Tree {
  readonly program: typed.Program;
  /** For each global that has an initialiser, its entries with the node of each value. */
  readonly initializers: { global: typed.Variable; entries: Entry[] }[];
}

interface Entry {
  offset: number;
  value: typed.Expression;
  node: ag.Node;
}

export function treeOf(program: typed.Program): ProgramTree {
  return new Builder(program).unit();
}

class Builder {
  private readonly tree: ProgramTree;
  private readonly definesExit: boolean;
  /** Whether the innermost `switch` has shown a `default` yet. */
  private hasDefault = false;

  constructor(private readonly program: typed.Program) {
    this.tree = { nodes: [], program, initializers: [] };
    this.definesExit = program.functions.some(({ name }) => name === "exit");
  }

  unit(): ProgramTree {
    const { tree, program } = this;
    for (const global of program.globals) {
      const entries = global.initializer?.map(({ offset, value }) => {
        return { offset, value, node: this.expression(value) };
      });
      if (entries) tree.initializers.push({ global, entries });
    }
    const values = tree.initializers.flatMap(({ entries }) => entries.map(({ node }) => node));
    const functions = program.functions.map((definition) => this.function(definition));
    let rest = C.globals.build(tree, null, [this.list(values)]);
    for (const first of functions.reverse())
      rest = C.moreFunctions.build(tree, null, [first, rest]);
    return tree;
  }

  private function(definition: typed.FunctionDefinition): ag.Node {
    const parameters = this.sequence(definition.parameters.map((each) => this.local(each)));
    return C.function.build(this.tree, definition, [parameters, this.statement(definition.body)]);
  }

  private local(variable: typed.Variable): ag.Node {
    return C.local.build(this.tree, variable, [this.entries(variable.initializer ?? [])]);
  }

  private entries(initializer: typed.Initializer): ag.Node {
    return this.list(initializer.map(({ value }) => this.expression(value)));
  }

  private statement(node: typed.Statement | null): ag.Node {
    const { tree } = this;
    switch (node?.kind) {
      case undefined:
      case "empty":
        return C.empty.build(tree, null, []);
      case "block":
        return this.block(node.items.map((item) => this.statement(item)));
      case "local":
        return this.local(node.variable);
      case "expression": {
        const production = this.callsExit(node.expression) ? C.exit : C.evaluate;
        return production.build(tree, null, [this.expression(node.expression)]);
      }
      case "if":
        return C.if.build(tree, node, [
          this.expression(node.condition),
          this.statement(node.consequent),
          this.statement(node.alternative),
        ]);
      case "while":
        return this.loop(node, null);
      case "for": {
        const setup = node.setup.map((item) => this.statement(item));
        return this.block([...setup, this.loop(node, node.step)]);
      }
      case "do":
        return C.do.build(tree, node, [this.statement(node.body), this.expression(node.condition)]);
      case "break":
        return C.break.build(tree, node, []);
      case "continue":
        return C.continue.build(tree, node, []);
      case "return":
        return C.return.build(tree, null, [this.expression(node.value)]);
      case "switch":
        return this.switch(node);
      case "case":
      case "default":
        this.hasDefault ||= node.kind === "default";
        return C.case.build(tree, node, [this.statement(node.body)]);
      case "label":
        return C.label.build(tree, null, [this.statement(node.body)]);
      case "goto":
        return C.goto.build(tree, null, []);
    }
  }

  private switch({ id, subject, body }: StatementOf<"switch">): ag.Node {
    const outer = this.hasDefault;
    this.hasDefault = false;
    const children = [this.expression(subject), this.statement(body)];
    const node = C.switch.build(this.tree, { id, hasDefault: this.hasDefault }, children);
    this.hasDefault = outer;
    return node;
  }

  private loop(node: StatementOf<"while" | "for">, step: typed.Expression | null): ag.Node {
    return C.loop.build(this.tree, node, [
      this.expression(node.condition),
      this.statement(node.body),
      this.expression(step),
    ]);
  }

  private callsExit(node: typed.Expression): boolean {
    if (node.kind !== "call" || this.definesExit) return false;
    return node.callee.kind === "function" && node.callee.name === "exit";
  }

  private expression(node: typed.Expression | null): ag.Node {
    const { tree } = this;
    switch (node?.kind) {
      case undefined:
        return C.omitted.build(tree, null, []);
      case "constant":
        return C.constant.build(tree, node, []);
      case "string":
        return C.string.build(tree, node, []);
      case "variable":
        return C.variable.build(tree, node, []);
      case "function":
        return C.functionName.build(tree, node, []);
      case "convert":
        return C.convert.build(tree, node, [this.expression(node.operand)]);
      case "unary":
        return C.unary.build(tree, node, [this.expression(node.operand)]);
      case "address":
        return C.address.build(tree, node, [this.expression(node.operand)]);
      case "dereference":
        return C.dereference.build(tree, node, [this.expression(node.operand)]);
      case "member":
        return C.member.build(tree, node, [this.expression(node.object)]);
      case "binary":
        return C.binary.build(tree, node, this.pair(node.left, node.right));
      case "logical": {
        const production = node.operator === "&&" ? C.and : C.or;
        return production.build(tree, node, this.pair(node.left, node.right));
      }
      case "conditional":
        return this.conditional(node);
      case "comma":
        return C.comma.build(tree, null, this.pair(node.left, node.right));
      case "assign":
        return node.target.kind === "variable"
          ? C.set.build(tree, node.target, [this.expression(node.value)])
          : C.update.build(tree, null, this.pair(node.target, node.value));
      case "compound-assign":
        return C.update.build(tree, null, this.pair(node.target, node.value));
      case "increment":
        return C.update.build(tree, null, this.pair(node.target, null));
      case "call":
        return this.call(node);
      case "compound-literal":
        return C.literal.build(tree, node, [this.entries(node.initializer)]);
    }
  }

  private conditional(node: ExpressionOf<"conditional">): ag.Node {
    return C.conditional.build(this.tree, node, [
      this.expression(node.condition),
      this.expression(node.consequent),
      this.expression(node.alternative),
    ]);
  }

  private call(node: ExpressionOf<"call">): ag.Node {
    const callee = this.expression(node.callee);
    const values = node.arguments.map((argument) => this.expression(argument));
    return C.call.build(this.tree, null, [callee, this.list(values)]);
  }

  private pair(left: typed.Expression, right: typed.Expression | null): ag.Node[] {
    return [this.expression(left), this.expression(right)];
  }

  private block(items: ag.Node[]): ag.Node {
    return C.block.build(this.tree, null, [this.sequence(items)]);
  }

  private sequence(items: ag.Node[]): ag.Node {
    if (items.length === 0) return this.statement(null);
    return items.reduceRight((rest, first) => C.sequence.build(this.tree, null, [first, rest]));
  }

  private list(items: ag.Node[]): ag.Node {
    const end: ag.Node = C.none.build(this.tree, null, []);
    return items.reduceRight((rest, first) => C.more.build(this.tree, null, [first, rest]), end);
  }
}
