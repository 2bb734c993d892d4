// Runs the machine over the tokens, and builds the tree with its actions. Nothing here recurses, so
// input may nest as deeply as memory allows.

import { Machine } from "./machine.ts";
import { expectedAt, recover, type State } from "./recovery.ts";
import { scan } from "./scanner.ts";
import {
  type Action,
  END,
  type Node,
  type Problem,
  type Span,
  type Tables,
  type Token,
  type Value,
} from "./tables.ts";

const MAX_SYNTAX_ERRORS = 50;

export interface Parsed<Tree = Value> {
  /** Null if there is any problem. */
  tree: Tree | null;
  /** In the order of the text. */
  problems: Problem[];
}

export function parse(tables: Tables, text: string, maxErrors = MAX_SYNTAX_ERRORS): Parsed {
  const { tokens, problems } = scan(tables.scanner, text);
  const machine = new Machine(tables.parser);
  const input = [...tokens.map(({ kind }) => kind), END];
  const builder = new Builder(tokens, text.length);
  let errors = 0;
  let state: State | null = { stack: machine.initial, position: 0 };
  while (state && state.position < input.length) {
    const { stack, position }: State = state;
    const terminal = input[position] ?? END;
    const next = machine.step(stack, terminal, errors === 0 ? builder.perform : undefined);
    if (next) {
      if (errors === 0) builder.shift();
      state = { stack: next, position: position + 1 };
      continue;
    }
    errors++;
    const expected = expectedAt(machine, stack);
    const span = tokens[position]?.span ?? { start: text.length, end: text.length };
    problems.push({
      message: `expected ${inWords(expected)}, but found ${terminal}`,
      span,
      expected,
    });
    state = errors < maxErrors ? recover(machine, input, state) : null;
  }
  problems.sort((one, other) => one.span.start - other.span.start);
  return { tree: problems.length === 0 ? builder.result() : null, problems };
}

function inWords(terminals: string[]): string {
  const last = terminals.at(-1) ?? "nothing";
  return terminals.length > 1 ? `${terminals.slice(0, -1).join(", ")} or ${last}` : last;
}

class Builder {
  /** Each value, with the index of its first token. */
  private readonly entries: { value: Value; from: number }[] = [];
  private readonly tokens: Token[];
  private readonly length: number;
  private position = 0;

  constructor(tokens: Token[], length: number) {
    this.tokens = tokens;
    this.length = length;
  }

  shift(): void {
    const value = this.tokens[this.position];
    if (value) this.entries.push({ value, from: this.position++ });
  }

  readonly perform = (action: Action): void => {
    const count =
      action.kind === "node" ? action.fields.length : action.kind === "append" ? 2 : action.count;
    const taken = this.entries.splice(this.entries.length - count);
    const from = taken[0]?.from ?? this.position;
    const values = taken.map(({ value }) => value);
    this.entries.push({ value: combine(action, values, this.spanFrom(from)), from });
  };

  result(): Value {
    return this.entries[0]?.value ?? null;
  }

  /** A phrase with no tokens is an empty span just before the next one. */
  private spanFrom(from: number): Span {
    const start = this.tokens[from]?.span.start ?? this.length;
    const last = from < this.position ? this.tokens[this.position - 1] : undefined;
    return { start, end: last?.span.end ?? start };
  }
}

function combine(action: Action, values: Value[], span: Span): Value {
  switch (action.kind) {
    case "node": {
      const node: Node = { kind: action.name, span };
      action.fields.forEach((field, index) => {
        if (field !== null) node[field] = values[index] ?? null;
      });
      return node;
    }
    case "pick":
      return values[action.index] ?? null;
    case "constant":
      return action.value;
    case "list":
      return values;
    case "append": {
      const [list = null, item = null] = values;
      if (Array.isArray(list)) list.push(item);
      return list;
    }
  }
}
