// Seeded random C, one small program a line. Much of it is invalid on purpose.

import fc from "fast-check";

export type Pick = <Item>(items: readonly Item[]) => Item;

export function picker(seed: number): Pick {
  const [stream] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: 1 });
  return (items) => items[stream.next().value % items.length];
}

export const PRELUDE = `#include <stddef.h>
struct s { char c; int n; int a[2]; struct s *next; } s, t, *sp; struct r { int n; } r;
struct hidden *hp; char c, text[4], *cp; int i, a[3], m[2][3], *ip, **ipp, (*row)[3], (*open)[];
unsigned u, *up; void *vp, nothing(void); int any(), two(char, void *), more(int *, ...);
`;

export const LEAVES = `0 1 2u 'x' "ab" NULL s t sp r hp c text cp i a m ip ipp row open u up vp
  nothing()`.split(/\s+/);

const BINARY = "+ - + - * / % & | ^ << >> < >= == != == && || , = = += -= *= <<=".split(" ");
const TYPES = "void,char,int,unsigned,void *,int *,int (*)[3],int [3],struct s,struct hidden";

/** One operator, applied to operands that `operand` supplies. */
export function expression(pick: Pick, operand: () => string): string {
  const binary = () => `(${operand()} ${pick(BINARY)} ${operand()})`;
  return pick([
    binary,
    binary,
    binary,
    () => `(${pick("- + ~ ! * * & & ++ sizeof".split(" "))} ${operand()})`,
    () => `(${operand()}--)`,
    () => `(${operand()} ? ${operand()} : ${operand()})`,
    () => `(${operand()}[${operand()}])`,
    () => `(${operand()} ${pick([".", "->"])}${pick(["c", "n", "a", "next"])})`,
    () => `((${pick(TYPES.split(","))})${operand()})`,
    () => `${pick(["any", "two", "more", "i"])}(${some(pick, 0, 3, operand).join(", ")})`,
  ])();
}

const NUMBERS = "0 1 2 3 7 31 32 200 65536 2147483647 1u 0x80000000 0xffffffff 'a' sizeof(int)";

export function constant(pick: Pick, operand: () => string): string {
  const operators = "+ - * / % & | ^ << >> < > <= >= == != && ||".split(" ");
  const binary = () => `(${operand()} ${pick(operators)} ${operand()})`;
  return pick([
    () => pick(NUMBERS.split(" ")),
    binary,
    binary,
    () => `(${pick(["-", "+", "~", "!", "(char)", "(int)", "(unsigned)"])}${operand()})`,
    () => `(${operand()} ? ${operand()} : ${operand()})`,
  ])();
}

export function declaration(pick: Pick, name: string, depth = 0): string {
  const parameter = () => declaration(pick, "", depth + 1);
  let text = name;
  for (let count = pick(depth ? [0, 0, 1, 2] : [0, 1, 1, 2, 3]); count > 0; count--) {
    const inner = text.startsWith("*") ? `(${text})` : text;
    text = pick([
      () => `*${text}`,
      () => `${inner}[${pick(["", "", "2", "3"])}]`,
      () => (depth ? `*${text}` : `${inner}(${some(pick, 0, 2, parameter).join(", ")})`),
    ])();
  }
  return `${pick(["int", "int", "int", "int", "char", "void", "struct hidden"])} ${text}`;
}

export const AGGREGATES = "struct p { char k; int v[2]; }; struct q { char w[3]; struct p p; };\n";

/** A definition of `name` whose values are all integers and strings. */
export function initialized(pick: Pick, name: string): string {
  const value = () => pick(["1", "2", "300", "-4", "'x'", "6", "7", '"ab"', '"cde"']);
  const list = (depth: number): string => {
    const item = () => (depth > 0 && pick([true, false, false]) ? list(depth - 1) : value());
    return `{${some(pick, 1, 4, item).join(", ")}}`;
  };
  const base = pick(["char", "int", "struct p", "struct q"]);
  const ranks = pick(["", "[]", "[3]", "[][2]", "[2][3]"]);
  return `${base} ${name}${ranks} = ${pick([value, () => list(1), () => list(3)])()};`;
}

function some(pick: Pick, least: number, most: number, make: () => string): string[] {
  const counts = Array.from({ length: most - least + 1 }, (_, index) => least + index);
  return Array.from({ length: pick(counts) }, make);
}
