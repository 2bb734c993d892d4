// Pieces of a C function that carry their own flow graph.
//
// A graph is linked backwards: a piece is told the points that follow it, and gives its first
// point. The warnings are then found by searching for paths, as the handout defines them, which is
// not how the reference finds them.

export interface Local {
  name: string;
  /** Whether its address is taken anywhere. */
  escapes: boolean;
}

export interface Point {
  next: Point[];
  /** A path from the local's declaration stops here: it is set, or declared afresh. */
  sets?: Local;
  read?: Read;
}

/** One mention of a local that reads it. */
export interface Read {
  local: Local;
}

export interface Expression {
  text: string;
  reads: Read[];
  /** Null if it does not fold. */
  truth: boolean | null;
  link(ifTrue: Point, ifFalse: Point): Point;
}

export function point(...next: Point[]): Point {
  return { next };
}

/** Links an expression whose value is not tested. */
export function through(expression: Expression, next: Point): Point {
  return expression.link(next, next);
}

export function constant(text: string, truth: boolean): Expression {
  return { text, reads: [], truth, link: (yes, no) => (truth ? yes : no) };
}

/** Evaluates its operands in order, and may then go either way. */
export function opaque(text: string, ...operands: Expression[]): Expression {
  return {
    text,
    reads: operands.flatMap(({ reads }) => reads),
    truth: null,
    link: (yes, no) => operands.reduceRight((next, each) => through(each, next), point(yes, no)),
  };
}

export function reading(local: Local): Expression {
  const read = { local };
  return { ...opaque(local.name), reads: [read], link: (yes, no) => ({ next: [yes, no], read }) };
}

export function assignment(local: Local, value: Expression): Expression {
  return {
    ...opaque(`(${local.name} = ${value.text})`, value),
    link: (yes, no) => through(value, { next: [yes, no], sets: local }),
  };
}

export function negation(operand: Expression): Expression {
  return {
    ...opaque(`!${operand.text}`, operand),
    truth: operand.truth === null ? null : !operand.truth,
    link: (yes, no) => operand.link(no, yes),
  };
}

export function logical(operator: "&&" | "||", left: Expression, right: Expression): Expression {
  const isAnd = operator === "&&";
  return {
    ...opaque(`(${left.text} ${operator} ${right.text})`, left, right),
    truth: left.truth === isAnd ? right.truth : left.truth,
    link: (yes, no) => {
      const second = right.link(yes, no);
      return isAnd ? left.link(second, no) : left.link(yes, second);
    },
  };
}

export function conditional(test: Expression, first: Expression, second: Expression): Expression {
  const truth = test.truth === null ? null : (test.truth ? first : second).truth;
  return {
    ...opaque(`(${test.text} ? ${first.text} : ${second.text})`, test, first, second),
    truth,
    link: (yes, no) => {
      const join = truth === null ? point(yes, no) : point(truth ? yes : no);
      return test.link(through(first, join), through(second, join));
    },
  };
}

/** The points on paths from `starts`. With a local, a path ends where that is set. */
export function reachable(starts: Point[], local?: Local): Set<Point> {
  const seen = new Set(starts);
  for (const { next, sets } of seen) {
    if (!local || sets !== local) for (const each of next) seen.add(each);
  }
  return seen;
}
