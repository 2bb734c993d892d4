// Reads the notation of `.ag` cases, which the handout describes.
//
//   file       = { declaration | production | rule | "tree" tree | "goals" name { name } }
//   declaration = ( "inherited" | "synthesized" | "local" ) name ":" { name }
//   production = name ":" name "->" { name ":" name }
//   rule       = name "=" sum
//
// Each takes one line, except that the tree may go on while a bracket is open.

import {
  type Datum,
  FUNCTIONS,
  type GoalSpec,
  type GrammarSpec,
  type OccurrenceSpec,
  type RuleSpec,
  type Term,
  type TreeSpec,
} from "@dragonet/labs/05-attributes/driver/spec";
import { type ag, required } from "@dragonet/language";

export interface Notation {
  grammar: GrammarSpec;
  tree: TreeSpec | null;
  goals: GoalSpec[];
}

const DIRECTIONS: ag.Direction[] = ["inherited", "synthesized", "local"];
const NAME = /^[A-Za-z][\w.]*$/;
const TOKEN = /[A-Za-z][\w.]*|\d+|"[^"\n]*"|->|\{\}|\n|\S/g;

export function readNotation(text: string): Notation {
  return new Reader(text).file();
}

export function readGoal(name: string): GoalSpec {
  const path = name.split(".");
  return { attribute: required(path.pop(), "attribute"), path };
}

class Reader {
  private readonly tokens: string[];
  private position = 0;

  constructor(text: string) {
    this.tokens = `${text.replace(/\/\/.*/g, "")}\n`.match(TOKEN) ?? [];
  }

  file(): Notation {
    const result: Notation = {
      grammar: { attributes: [], productions: [] },
      tree: null,
      goals: [],
    };
    while (this.position < this.tokens.length) {
      if (this.peek() !== "\n") this.line(result);
      this.expect("\n");
    }
    return result;
  }

  private line(result: Notation): void {
    const { attributes, productions } = result.grammar;
    const first = this.name();
    const direction = DIRECTIONS.find((each) => each === first);
    if (direction) {
      const name = this.name();
      this.expect(":");
      attributes.push({ name, direction, owners: this.toEndOfLine(() => this.name()) });
    } else if (first === "tree") {
      result.tree = this.tree();
    } else if (first === "goals") {
      result.goals = this.toEndOfLine(() => readGoal(this.name()));
    } else if (this.accept(":")) {
      const symbol = this.name();
      this.expect("->");
      productions.push({
        name: first,
        symbol,
        children: this.toEndOfLine(() => this.child()),
        rules: [],
      });
    } else {
      required(productions.at(-1), "production above the first rule").rules.push(this.rule(first));
    }
  }

  private child(): [string, string] {
    const name = this.name();
    this.expect(":");
    return [name, this.name()];
  }

  private rule(target: string): RuleSpec {
    this.expect("=");
    const reads: OccurrenceSpec[] = [];
    return { target: occurrence(target), reads, term: this.sum(reads) };
  }

  // sum = product { ( "+" | "-" ) product }
  private sum(reads: OccurrenceSpec[]): Term {
    let term = this.product(reads);
    for (let name = this.peek(); name === "+" || name === "-"; name = this.peek()) {
      this.expect(name);
      term = { kind: "call", name, operands: [term, this.product(reads)] };
    }
    return term;
  }

  // product = factor { "*" factor }
  private product(reads: OccurrenceSpec[]): Term {
    let term = this.factor(reads);
    while (this.accept("*"))
      term = { kind: "call", name: "*", operands: [term, this.factor(reads)] };
    return term;
  }

  // factor = "$" | "(" sum ")" | function "(" sum { "," sum } ")" | name | datum
  private factor(reads: OccurrenceSpec[]): Term {
    if (this.accept("$")) return { kind: "data" };
    if (this.accept("(")) {
      const term = this.sum(reads);
      this.expect(")");
      return term;
    }
    if (!NAME.test(this.peek())) return { kind: "literal", value: this.datum() };
    const word = this.name();
    if (this.peek() !== "(") return { kind: "input", index: reads.push(occurrence(word)) - 1 };
    const name = FUNCTIONS.find((each) => each === word) ?? this.fail(`a function, not ${word},`);
    return { kind: "call", name, operands: this.bracketed(() => this.sum(reads)) };
  }

  // tree = "_" | "repeat" number tree "around" tree | name [ "[" datum "]" ] [ "(" tree { "," tree } ")" ]
  private tree(): TreeSpec {
    if (this.accept("_")) return { kind: "hole" };
    if (this.accept("repeat")) {
      const times = Number(this.datum());
      const layer = this.tree();
      this.expect("around");
      return { kind: "repeat", times, layer, core: this.tree() };
    }
    const production = this.name();
    let data: Datum = 0;
    if (this.accept("[")) {
      data = this.datum();
      this.expect("]");
    }
    const children = this.peek() === "(" ? this.bracketed(() => this.tree()) : [];
    return { kind: "node", production, data, children };
  }

  // datum = [ "-" ] number | string | "{}" | name
  private datum(): Datum {
    if (this.accept("{}")) return [];
    if (this.accept("-")) return -Number(this.datum());
    const token = this.peek();
    if (!/^[\d"]/.test(token)) return this.name();
    this.position++;
    return token.startsWith('"') ? token.slice(1, -1) : Number(token);
  }

  private bracketed<T>(item: () => T): T[] {
    const items: T[] = [];
    this.expect("(");
    do {
      this.accept("\n");
      items.push(item());
    } while (this.accept(","));
    this.expect(")");
    return items;
  }

  private toEndOfLine<T>(item: () => T): T[] {
    const items: T[] = [];
    while (this.peek() !== "\n") items.push(item());
    return items;
  }

  private name(): string {
    const token = this.peek();
    if (!NAME.test(token)) this.fail("a name");
    this.position++;
    return token;
  }

  private peek(): string {
    return this.tokens[this.position] ?? "";
  }

  private accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(JSON.stringify(token));
  }

  private fail(wanted: string): never {
    const line = 1 + this.tokens.slice(0, this.position).filter((token) => token === "\n").length;
    throw new Error(`line ${line}: expected ${wanted} before ${JSON.stringify(this.peek())}`);
  }
}

function occurrence(name: string): OccurrenceSpec {
  const { path, attribute } = readGoal(name);
  return { child: path.length > 0 ? path.join(".") : null, attribute };
}
