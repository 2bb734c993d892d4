// An LL(1) parser whose stack is a linked list that never changes. A step gives a new stack and
// leaves the old one whole, so recovery can try out a repair and simply forget it.

import { type Action, END, type Goal, type ParserTables } from "./tables.ts";

export interface Stack {
  goal: Goal;
  below: Stack | null;
}

interface Row {
  cases: Map<string, Goal[]>;
  otherwise: Goal[] | null;
}

export class Machine {
  readonly initial: Stack;
  /** Without `END`. */
  readonly terminals: string[];
  private readonly rows = new Map<string, Row>();

  constructor({ start, terminals, choices }: ParserTables) {
    this.terminals = terminals;
    const below: Stack = { goal: { kind: "terminal", name: END }, below: null };
    this.initial = { goal: { kind: "nonterminal", name: start }, below };
    for (const { name, cases, otherwise } of choices) {
      const entries = cases.flatMap(({ on, goals }) => on.map((one) => [one, goals] as const));
      this.rows.set(name, { cases: new Map(entries), otherwise });
    }
  }

  /** The stack after one more terminal, or null if it cannot come next. Nothing follows `END`. */
  step(from: Stack, terminal: string, perform?: (action: Action) => void): Stack | null {
    for (let stack: Stack | null = from; stack; ) {
      const goal: Goal = stack.goal;
      if (goal.kind === "terminal") return goal.name === terminal ? (stack.below ?? stack) : null;
      stack = stack.below;
      if (goal.kind !== "nonterminal") {
        perform?.(goal);
        continue;
      }
      const row = this.rows.get(goal.name);
      const goals = row?.cases.get(terminal) ?? row?.otherwise;
      if (!goals) return null;
      stack = goals.reduceRight<Stack | null>((below, next) => ({ goal: next, below }), stack);
    }
    return null;
  }

  /** The terminals that a goal can begin with. */
  starters(goal: Goal): Iterable<string> {
    if (goal.kind === "terminal") return [goal.name];
    return goal.kind === "nonterminal" ? (this.rows.get(goal.name)?.cases.keys() ?? []) : [];
  }
}
