// Valid C for each topic of the `trees` part.
//
// An expression says how it reads, which the preparer checks. A statement is indented by its depth
// in the tree, which a test checks.

import type { Random } from "@dragonet/harness/lab";
import { declarationsFor, Expressions, type Style } from "./expressions.ts";

/** A case is for reading, so a longer line is drawn again. */
const WIDEST = 100;
/** How deep scopes nest inside a function. */
const SCOPES = 2;

export function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A function with this body, after the declarations that it needs. */
export function inFunction(body: string[]): string {
  const lines = ["int f(void) {", ...indent(body), "}"];
  const code = body.map((line) => line.replace(/\/\/.*/, "")).join("\n");
  return `${[...declarationsFor(code), ...lines].join("\n")}\n`;
}

/** Only `return` is used, since it is given. */
export function expressionsCase(random: Random, style: Style, depth: number): string | null {
  const expressions = new Expressions(random, style);
  const codes = random.many(2, 3, () => expressions.expression(depth), 1);
  const wanted = style.literals ? "{" : "(";
  const trivial = codes.every(({ grouped }) => !grouped.includes(wanted));
  if (trivial || codes.some(({ text }) => text.length > WIDEST)) return null;
  return inFunction(
    codes.map((code) => `return ${code.text}; // reads as: return ${code.grouped};`),
  );
}

interface Written {
  lines: string[];
  /** Whether it ends with an `if` that would take the next `else`. */
  open: boolean;
}

interface Place {
  depth: number;
  inLoop: boolean;
}

/** With `jumps`, it has labels, `goto` and `switch` too. */
export function statementsCase(random: Random, style: Style, jumps: boolean): string | null {
  const expressions = new Expressions(random, style);
  const value = (): string => expressions.expression(1).text;
  const optional = (): string => (random.chance(0.6) ? ` ${value()}` : "");
  const closed = (...lines: string[]): Written => ({ lines, open: false });
  const under = (head: string, { lines, open }: Written): Written => ({
    lines: [head, ...indent(lines)],
    open,
  });
  const braced = (lines: string[]): Written => closed("{", ...indent(lines), "}");
  let names = 0;
  const declaration = (): string => `int v${++names} = ${expressions.assignment(0).text};`;

  function statement({ depth, inLoop }: Place): Written {
    const inner = (): Written => statement({ depth: depth - 1, inLoop });
    const body = (): Written => statement({ depth: depth - 1, inLoop: true });
    const item = (): string[] => (random.chance(0.25) ? [declaration()] : inner().lines);
    const setup = (): string => (random.chance(0.4) ? declaration() : `${optional().trim()};`);
    const ifElse = (): Written => {
      const then = inner();
      const first = under(`if (${value()})`, then.open ? braced(then.lines) : then);
      const second = under("else", inner());
      return { ...second, lines: [...first.lines, ...second.lines] };
    };
    const labelled = (): Written => {
      const label = `l${++names}`;
      return under(`${label}:`, random.chance(0.5) ? closed(`goto ${label};`) : inner());
    };
    const arm = (index: number): string[] =>
      under(index === 1 ? "default:" : `case ${index}:`, inner()).lines;
    const nests = Math.max(depth, 0);
    return random.node("statement", () =>
      random.weighted<() => Written>([
        [0.3, () => closed(";")],
        [0.5, () => closed(`${value()};`)],
        [0.2, () => closed(`return ${value()};`)],
        [Number(inLoop), () => closed(random.pick(["break;", "continue;"]))],
        [2 * nests, () => ({ ...under(`if (${value()})`, inner()), open: true })],
        [2 * nests, ifElse],
        [nests, () => under(`while (${value()})`, body())],
        [nests, () => closed(...under("do", body()).lines, `while (${value()});`)],
        [nests, () => under(`for (${setup()}${optional()};${optional()})`, body())],
        [nests, () => braced(random.many(0, 2, item).flat())],
        [jumps ? 4 * nests : 0, labelled],
        [jumps ? 4 * nests : 0, () => under("switch (a)", braced(random.many(1, 3, arm).flat()))],
      ])(),
    );
  }

  const lines = random.many(2, 2, () => statement({ depth: 3, inLoop: false }).lines, 1).flat();
  // Braces and `return` are given, so they alone would show nothing.
  const wanted = jumps ? /:$/ : /^ *(if|while|for|break|continue|\w?;)/;
  return lines.some((line) => wanted.test(line)) ? inFunction(lines) : null;
}

/**
 * Scopes in which `name` is hidden and comes back. Each use parses only under the right reading.
 * A name of the program's own may also be made a type again in an inner scope.
 */
export function typeNamesCase(random: Random, own: boolean): string | null {
  const name = own ? "item" : "size_t";
  let variables = 0;
  const use = (isType: boolean): string =>
    isType ? `${name} ${random.pick(["", "*"])}v${++variables};` : `return ${name};`;

  function items(outer: boolean, depth: number): string[] {
    const declares = depth < SCOPES && random.chance(0.6);
    const isType = declares ? own && !outer : outer;
    const declaration = declares ? [`${isType ? "typedef " : ""}int ${name};`] : [];
    const scopes = random.many(depth > 0 ? 1 : 0, depth, () => [
      ...scope(isType, depth - 1),
      use(isType),
    ]);
    return [...declaration, use(isType), ...scopes.flat()];
  }

  function scope(isType: boolean, depth: number): string[] {
    return random.node("scope", () => {
      const loop = `for (int ${name} = 0; ${name};)`;
      return random.weighted<() => string[]>([
        [4, () => ["{", ...indent(items(isType, depth)), "}"]],
        [1, () => [`${loop} {`, ...indent(items(false, depth)), "}"]],
        // The parser looks for an `else` while the name is still hidden.
        [1, () => [loop, `  if (${name}) ${use(false)}`]],
      ])();
    });
  }

  const definition = (index: number): string[] => {
    const hidden = random.chance(0.3);
    const head = `${name} f${index}(${hidden ? `int ${name}` : "void"}) {`;
    return [head, ...indent(items(!hidden, SCOPES)), "}"];
  };
  const lines = random.many(1, 2, definition, 1).flat();
  if (!lines.some((line) => line.includes(`int ${name}`))) return null;
  return `${[own ? `typedef int ${name};` : "#include <stddef.h>", ...lines].join("\n")}\n`;
}
