// Random C expressions of type int, each spelled twice: as it is, and with all its parentheses.
//
// The functions follow the handout's grammar, and do their own grouping. A style switches on only
// the forms that a topic marks. The operands are typed so that gcc can check the programs.

import type { Random } from "@dragonet/harness/lab";

export interface Code {
  text: string;
  grouped: string;
}

export interface Style {
  /** The most binary operators in a row. */
  binary?: number;
  /** Assignments, conditionals and commas. */
  tails?: boolean;
  /** Literals, prefixes and suffixes. */
  operands?: boolean;
  /** Groups, casts and `sizeof`. */
  parentheses?: boolean;
  /** Compound literals. */
  literals?: boolean;
}

/** From loosest to tightest. */
const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"].map(
  (level) => level.split(" "),
);
export const BINARY_OPERATORS = LEVELS.toReversed().flat();
const ASSIGNMENTS = "= += -= *= /= %= &= |= ^= <<= >>=".split(" ");
const TYPES = ["int", "char", "unsigned", "int *", "char[3]", "int (*)[2]"];

const NODE = "struct node { int n, v[2]; struct node *next; };";
const DECLARATIONS: [RegExp, string][] = [
  [/\b(s|q|find)\b/, NODE],
  [/\bs\b/, "struct node s;"],
  [/\bq\b/, "struct node *q;"],
  [/\bfind\b/, "struct node *find(void);"],
  [/\bp\b/, "int *p;"],
  [/\bg\b/, "int g(int, ...);"],
];

/** The lines that declare the names in some generated code, and no others. */
export function declarationsFor(code: string): string[] {
  const integers = [..."abc"].filter((name) => new RegExp(`\\b${name}\\b`).test(code));
  const lines = DECLARATIONS.filter(([use]) => use.test(code)).map(([, line]) => line);
  return integers.length > 0 ? [...lines, `int ${integers.join(", ")};`] : lines;
}

function atom(text: string): Code {
  return { text, grouped: text };
}

/** One node of the tree, from its tokens and its children. */
function node(...parts: (string | Code)[]): Code {
  const codes = parts.map((part) => (typeof part === "string" ? atom(part) : part));
  const grouped = codes.map((code) => code.grouped).join("");
  return { text: codes.map(({ text }) => text).join(""), grouped: `(${grouped})` };
}

function prefixed(operator: string, operand: Code): Code {
  // `- -a` is not `--a`.
  return node(operator, /[+-]/.test(operator) && /^[+-]/.test(operand.text) ? " " : "", operand);
}

function group({ text, grouped }: Code): Code {
  return { text: `(${text})`, grouped };
}

/** The last of the loosest operators is the root, since each level nests to the left. */
function nest(first: Code, rest: [operator: string, operand: Code][]): Code {
  const levels = rest.map(([operator]) => LEVELS.findIndex((level) => level.includes(operator)));
  const at = levels.lastIndexOf(Math.min(...levels));
  const root = rest[at];
  if (!root) return first;
  return node(nest(first, rest.slice(0, at)), ` ${root[0]} `, nest(root[1], rest.slice(at + 1)));
}

type Form = [weight: number | boolean | undefined, make: () => Code];

/** Brackets nest `depth` deep at most. */
export class Expressions {
  private readonly random: Random;
  private readonly style: Style;

  constructor(random: Random, style: Style) {
    this.random = random;
    this.style = style;
  }

  expression(depth: number): Code {
    return this.random.node("expression", () => {
      const first = this.assignment(depth);
      const others = this.tails(depth, () => this.assignment(depth - 1));
      return others.reduce((left, right) => node(left, ", ", right), first);
    });
  }

  assignment(depth: number): Code {
    const targets = this.tails(depth, () => [this.name(), ` ${this.random.pick(ASSIGNMENTS)} `]);
    const tests = this.tails(depth, () => [
      this.binary(0),
      " ? ",
      this.expression(depth - 1),
      " : ",
    ]);
    const nestRight = (right: Code, parts: (string | Code)[]): Code => node(...parts, right);
    return [...targets, ...tests].reduceRight(nestRight, this.binary(depth));
  }

  private tails<Item>(depth: number, make: () => Item): Item[] {
    return this.style.tails && depth >= 0 ? this.random.many(0, depth > 0 ? 2 : 1, make) : [];
  }

  private binary(depth: number): Code {
    const { random, style } = this;
    const most = style.binary ?? 0;
    let level: string[] = BINARY_OPERATORS;
    const first = this.operand(depth);
    const rest = random.many(Math.floor(most / 2), most, (): [string, Code] => {
      // Two neighbours of one level show which way it nests.
      const operator = random.pick(random.chance(0.35) ? level : BINARY_OPERATORS);
      level = LEVELS.find((operators) => operators.includes(operator)) ?? level;
      return [operator, this.operand(depth)];
    });
    return nest(first, rest);
  }

  private operand(depth: number): Code {
    return this.random.node("operand", () => {
      const { random, style } = this;
      const inner = (): Code => this.operand(depth - 1);
      const nests = Number(depth > 0);
      const [operands, parentheses] = [style.operands && nests, style.parentheses && nests];
      return this.oneOf([
        [depth > 0 && (operands || parentheses) ? 0.1 : 1, () => this.leaf()],
        [operands, () => prefixed(random.pick(["-", "+", "~", "!"]), inner())],
        [operands, () => this.place(depth)],
        [operands, () => prefixed(random.pick(["++", "--"]), this.place(depth))],
        [operands, () => node(this.suffixedPlace(depth), random.pick(["++", "--"]))],
        [operands, () => this.call(depth)],
        [parentheses, () => group(this.expression(depth - 1))],
        [parentheses, () => node(`(${random.pick(TYPES.slice(0, 3))})`, inner())],
        [parentheses, () => this.sizeOf(inner())],
        [style.parentheses && (nests ? 0.2 : 1), () => node(`sizeof(${random.pick(TYPES)})`)],
        [style.literals && 2 * nests, () => this.compoundLiteral(depth)],
      ]);
    });
  }

  private oneOf(forms: Form[]): Code {
    return this.random.weighted(forms.map(([weight, make]) => [Number(weight ?? 0), make]))();
  }

  private name(): Code {
    return atom(this.random.pick([..."abc"]));
  }

  private leaf(): Code {
    return this.oneOf([
      [3, () => this.name()],
      [2, () => atom(String(this.random.integer(1, 9)))],
      [this.style.operands, () => atom(this.random.pick(["'x'", "'\\n'", "'0'"]))],
    ]);
  }

  /** The operand cannot be a cast, which needs parentheses of its own. */
  private sizeOf(operand: Code): Code {
    const isCast = /^\((int|char|unsigned)\)/.test(operand.text);
    return node("sizeof ", isCast ? group(operand) : operand);
  }

  private call(depth: number): Code {
    const others = (): (string | Code)[] => [", ", this.argument(depth - 1)];
    return node("g(", this.assignment(depth - 1), ...this.random.many(0, 2, others).flat(), ")");
  }

  private argument(depth: number): Code {
    const { random } = this;
    if (!random.chance(0.3)) return this.assignment(depth);
    return atom(random.many(1, 3, () => random.pick(['"x"', '""', '"y\\t"']), 1).join(" "));
  }

  private place(depth: number): Code {
    return this.oneOf([
      [1, () => this.suffixedPlace(depth)],
      [0.3, () => prefixed("*", node("p", this.random.pick(["++", "--"])))],
      [0.3, () => prefixed("*", node(this.random.pick(["++", "--"]), "p"))],
      [0.4, () => prefixed("*", prefixed("&", this.suffixedPlace(depth)))],
    ]);
  }

  private suffixedPlace(depth: number): Code {
    const index = (array: Code): Code => node(array, "[", this.expression(depth - 1), "]");
    return this.oneOf([
      [1, () => this.name()],
      [1, () => index(atom("p"))],
      [1, () => this.member("n")],
      [1, () => index(this.member("v"))],
    ]);
  }

  private member(name: string): Code {
    const { random } = this;
    let [object, operator] = random.pick<[Code, string]>([
      [atom("s"), "."],
      [atom("q"), "->"],
      [node("find()"), "->"],
    ]);
    random.many(0, 2, () => {
      const indexed = operator === "->" && random.chance(0.5);
      object = indexed ? node(object, "[0]") : node(object, operator, "next");
      operator = indexed ? "." : "->";
    });
    return node(object, operator, name);
  }

  private compoundLiteral(depth: number): Code {
    const item = (index: number): (string | Code)[] => [
      this.random.chance(0.3) ? `[${index}] = ` : "",
      this.assignment(depth - 1),
      ", ",
    ];
    const list = node("(int[]){ ", ...this.random.many(1, 2, item, 1).flat(), "}");
    return node(list, "[", this.expression(depth - 1), "]");
  }
}
