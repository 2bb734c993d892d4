// Random statements, one to a line, for the cases about jumps and about paths.

import type { Random } from "@dragonet/harness/lab";
import { bare } from "./numbers.ts";
import {
  assignment,
  conditional,
  constant,
  type Expression,
  type Local,
  logical,
  negation,
  opaque,
  type Point,
  point,
  type Read,
  reading,
  through,
} from "./paths.ts";

/** How often each construct appears. A topic leaves out what other topics mark. */
export interface Mix {
  /** The statement that each function is built around. */
  subject?: "if" | "loop" | "switch";
  /** Declarations, assignments and reads of locals. */
  locals?: number;
  /** How many of those are reads, against 7 assignments. */
  reads?: number;
  /** `sizeof`, `&`, `++`, commas and blocks that hide a name. */
  oddities?: number;
  ifs?: number;
  /** Conditions that fold. */
  constants?: number;
  /** `&&`, `||`, `!` and `?:`. */
  logic?: number;
  /** `return` and `exit`. */
  returns?: number;
  loops?: number;
  /** Which keywords start a loop, if not all three. */
  loopKinds?: string[];
  /** `break` and `continue`. */
  jumps?: number;
  switches?: number;
  gotos?: number;
}

export interface Line {
  text: string;
  reads: Read[];
  /** A `// loop:` or `// target:` comment. */
  note?: string;
}

export interface Statement {
  lines: Line[];
  link(next: Point, exits: Exits): Point;
}

interface Exits {
  break: Point;
  continue: Point;
}

export interface Context {
  depth: number;
  locals: Local[];
  /** The names of the statements that a jump would belong to. */
  break: string | null;
  continue: string | null;
}

const CONSTANTS = [constant("1", true), constant("0", false), constant("(2 > 1)", true)];
const PARAMETER = opaque("n");

function line(text: string, ...expressions: Expression[]): Line {
  return { text, reads: expressions.flatMap(({ reads }) => reads) };
}

export function evaluation(expression: Expression): Statement {
  return {
    lines: [line(`${bare(expression)};`, expression)],
    link: (next) => through(expression, next),
  };
}

export function sequence(items: Statement[]): Statement {
  return {
    lines: items.flatMap(({ lines }) => lines),
    link: (next, exits) => items.reduceRight((after, item) => item.link(after, exits), next),
  };
}

export function indented({ lines }: Statement): Line[] {
  return lines.map((each) => ({ ...each, text: `  ${each.text}` }));
}

/** Makes the statements of one function, whose parameter is `n`. */
export class Statements {
  /** Where each local's declaration leads, and where each label stands. Linking fills these in. */
  readonly declared: [Local, Point][] = [];
  readonly labelled: Point[] = [];
  private labels = 0;
  private targets = 0;

  constructor(
    private readonly random: Random,
    private readonly mix: Mix,
    /** Starts the name of each loop in a note. */
    private readonly prefix: string,
  ) {}

  list(context: Context, fewest: number, most: number): Statement {
    return sequence(this.random.many(fewest, most, () => this.statement(context)));
  }

  subject(context: Context): Statement {
    const { subject } = this.mix;
    if (!subject) return this.statement(context);
    return this.random.node("statement", () =>
      this[subject]({ ...context, depth: context.depth - 1 }),
    );
  }

  declaration(local: Local, value: Expression | null): Statement {
    const text = `int ${local.name}${value ? ` = ${value.text}` : ""};`;
    return {
      lines: [value ? line(text, value) : line(text)],
      link: (next) => {
        const start = value ? through(value, { next: [next], sets: local }) : next;
        this.declared.push([local, start]);
        return { next: [start], sets: local };
      },
    };
  }

  private statement(context: Context): Statement {
    const { random, mix } = this;
    const nested = (weight = 0): number => (context.depth > 0 ? weight : 0);
    const inner = { ...context, depth: context.depth - 1 };
    return random.node("statement", () =>
      random.weighted<() => Statement>([
        [mix.locals ?? 1, () => evaluation(this.effect(context))],
        [mix.returns ?? 0, () => this.ending()],
        [context.break ? (mix.jumps ?? 0) : 0, () => this.jump(context)],
        [nested(mix.ifs), () => this.if(inner)],
        [nested(mix.loops), () => this.loop(inner)],
        [nested(mix.oddities), () => this.block(inner)],
        [nested(mix.switches), () => this.switch(inner)],
        [mix.gotos ?? 0, () => this.gotoOrLabel()],
      ])(),
    );
  }

  private ending(): Statement {
    const text = this.random.chance(0.25) ? "exit(n);" : "return n;";
    return { lines: [line(text)], link: () => point() };
  }

  private jump(context: Context): Statement {
    const kind = context.continue && this.random.chance(0.45) ? "continue" : "break";
    const lines = [{ ...line(`${kind};`), note: `target: ${context[kind]}` }];
    return { lines, link: (_, exits) => exits[kind] };
  }

  private if(context: Context): Statement {
    const test = this.condition(context);
    const first = this.list(context, 1, 2);
    const second = this.random.chance(0.6) ? this.list(context, 1, 2) : sequence([]);
    const rest = second.lines.length > 0 ? [line("} else {"), ...indented(second)] : [];
    return {
      lines: [line(`if (${bare(test)}) {`, test), ...indented(first), ...rest, line("}")],
      link: (next, exits) => test.link(first.link(next, exits), second.link(next, exits)),
    };
  }

  private loop(context: Context): Statement {
    const { random } = this;
    const name = `${this.prefix}${this.targets++}`;
    const kind = random.pick(this.mix.loopKinds ?? ["while", "do", "for"]);
    const test =
      kind === "for" && random.chance(0.4) ? constant("", true) : this.condition(context);
    const step = kind === "for" ? this.step(context) : opaque("");
    const body = this.list({ ...context, break: name, continue: name }, 1, 3);
    const head =
      kind === "for"
        ? line(`for (; ${bare(test)}; ${bare(step)}) {`, test, step)
        : line(`while (${bare(test)}) {`, test);
    const [open, close] =
      kind === "do" ? [line("do {"), line(`} while (${bare(test)});`, test)] : [head, line("}")];
    return {
      lines: [{ ...open, note: `loop: ${name}` }, ...indented(body), close],
      link: (next) => {
        const top = point();
        const again = through(step, top);
        const first = body.link(again, { break: next, continue: again });
        top.next.push(test.link(first, next));
        return kind === "do" ? first : top;
      },
    };
  }

  /** It mostly reads, since what matters is which paths lead to it. */
  private step(context: Context): Expression {
    if (context.locals.length === 0 || !this.random.chance(0.7)) return this.effect(context);
    const read = reading(this.random.pick(context.locals));
    return opaque(`n -= ${read.text}`, read);
  }

  /** A block whose own local hides one from outside. */
  private block(outer: Context): Statement {
    const { name } = this.random.pick(outer.locals);
    const local = { name, escapes: false };
    const context = { ...outer, locals: [local, ...outer.locals.filter((l) => l.name !== name)] };
    const value = this.random.chance(0.4) ? this.value(context, 1) : null;
    const body = sequence([this.declaration(local, value), this.list(context, 1, 3)]);
    return { lines: [line("{"), ...indented(body), line("}")], link: body.link };
  }

  private switch(context: Context): Statement {
    const { random } = this;
    const name = `${this.prefix}${this.targets++}`;
    const bodies = random.many(1, 3, () => this.list({ ...context, break: name }, 1, 2), 1);
    const fallback = random.chance(0.6) ? random.integer(0, bodies.length - 1) : null;
    const arms = bodies.flatMap((body, index) => [
      { ...line(index === fallback ? "default:;" : `case ${index}:;`), note: `target: ${name}` },
      ...indented(body),
    ]);
    return {
      lines: [{ ...line("switch (n) {"), note: `loop: ${name}` }, ...arms, line("}")],
      link: (next, exits) => {
        const choice = fallback === null ? point(next) : point();
        let after = next;
        for (const body of bodies.toReversed()) {
          after = body.link(after, { ...exits, break: next });
          choice.next.push(after);
        }
        return choice;
      },
    };
  }

  private gotoOrLabel(): Statement {
    if (this.labels > 0 && this.random.chance(0.7)) {
      const label = this.random.integer(1, this.labels);
      return { lines: [line(`goto l${label};`)], link: () => point() };
    }
    return {
      lines: [line(`l${++this.labels}:;`)],
      link: (next) => {
        this.labelled.push(next);
        return next;
      },
    };
  }

  /** What an expression statement does. */
  private effect(context: Context): Expression {
    const { random, mix } = this;
    if (context.locals.length === 0) return opaque("n--");
    const local = random.pick(context.locals);
    const use = (value: Expression): Expression => opaque(`use(${value.text})`, value);
    const oddities = mix.oddities ?? 0;
    return random.weighted<() => Expression>([
      [7, () => assignment(local, random.chance(0.25) ? this.value(context, 1) : PARAMETER)],
      [mix.reads ?? 2, () => use(reading(local))],
      [(mix.logic ?? 0) / 2, () => use(this.value(context, 2))],
      [oddities, () => opaque(`${local.name}${random.pick(["++", " += n"])}`, reading(local))],
      [oddities / 2, () => opaque(`use(sizeof ${local.name})`)],
      [oddities / 2, () => escaping(local)],
    ])();
  }

  private condition(context: Context): Expression {
    const { random, mix } = this;
    return random.weighted<() => Expression>([
      [4, () => PARAMETER],
      [mix.constants ?? 0, () => random.pick(CONSTANTS)],
      [context.locals.length > 0 ? 1 : 0, () => this.value(context, 0)],
      [4 * (mix.logic ?? 0), () => this.value(context, 2)],
    ])();
  }

  private value(context: Context, depth: number): Expression {
    const { random, mix } = this;
    const local = (): Local => random.pick(context.locals);
    const inner = (): Expression => this.value(context, depth - 1);
    const locals = context.locals.length > 0 ? 1 : 0;
    const logic = depth * (mix.logic ?? 0);
    const pair = (operator: string): Expression => {
      const [left, right] = [assignment(local(), PARAMETER), reading(local())];
      const [first, second] = random.chance(0.4) ? [right, left] : [left, right];
      return opaque(`(${first.text}${operator}${second.text})`, first, second);
    };
    return random.node("expression", () =>
      random.weighted<() => Expression>([
        [2, () => PARAMETER],
        [locals / 2, () => reading(local())],
        [3 * locals, () => assignment(local(), PARAMETER)],
        [(mix.constants ?? 0) / 2, () => random.pick(CONSTANTS)],
        [mix.oddities ?? 0, () => pair(", ")],
        [3 * logic, () => logical(random.pick(["&&", "||"] as const), inner(), inner())],
        [logic, () => negation(inner())],
        [logic, () => conditional(inner(), inner(), inner())],
      ])(),
    );
  }
}

function escaping(local: Local): Expression {
  local.escapes = true;
  return opaque(`use(&${local.name} != 0)`);
}
