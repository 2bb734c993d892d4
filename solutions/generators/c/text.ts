// Brackets, indentation and long lines.

/** How tightly an expression binds. */
export const LEVEL = {
  assignment: 0,
  conditional: 1,
  logical: 2,
  bitwise: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  prefix: 7,
  postfix: 8,
} as const;

export interface Code {
  text: string;
  level: number;
}

export function atom(text: string): Code {
  return { text, level: LEVEL.postfix };
}

/** The text, in brackets if it binds less tightly than `level`. */
export function operand(code: Code, level: number): string {
  return code.level < level ? `(${code.text})` : code.text;
}

export function prefix(operator: string, code: Code): Code {
  const text = operand(code, LEVEL.prefix);
  const wouldJoin = /[-+&]/.test(operator) && text.startsWith(operator.slice(-1));
  return { text: `${operator}${wouldJoin ? `(${text})` : text}`, level: LEVEL.prefix };
}

export function postfix(code: Code, suffix: string): Code {
  return atom(`${operand(code, LEVEL.postfix)}${suffix}`);
}

/** Only the precedence that every reader knows goes without brackets. */
export function infix(left: Code, operator: string, right: Code): Code {
  const join = (level: number, leftLevel: number, rightLevel = leftLevel): Code => ({
    text: `${operand(left, leftLevel)} ${operator} ${operand(right, rightLevel)}`,
    level,
  });
  if (["*", "/", "%"].includes(operator)) return join(LEVEL.product, LEVEL.product, LEVEL.prefix);
  if (["+", "-"].includes(operator)) return join(LEVEL.sum, LEVEL.sum, LEVEL.product);
  if (["&&", "||"].includes(operator)) return join(LEVEL.logical, LEVEL.comparison);
  if (["&", "|", "^", "<<", ">>"].includes(operator)) return join(LEVEL.bitwise, LEVEL.prefix);
  return join(LEVEL.comparison, LEVEL.sum);
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function braced(opening: string, lines: string[], closing = "}"): string[] {
  return [`${opening} {`.trimStart(), ...indent(lines), closing];
}

const WIDTH = 100;
const WORD = /\/\/.*|(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\S)+/g;

export function wrap(line: string): string {
  if (line.length <= WIDTH) return line;
  const margin = " ".repeat(line.search(/\S/));
  const [first = "", ...words] = line.match(WORD) ?? [];
  const lines: string[] = [];
  let current = margin + first;
  for (const word of words) {
    if (current.length + word.length >= WIDTH) {
      lines.push(current);
      current = `${margin}   `;
    }
    current += ` ${word}`;
  }
  return [...lines, current].join("\n");
}
