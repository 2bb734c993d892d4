// Reads assembly a statement at a time, straight from the text, with no tokens in between.
//
//   statement  = { name ":" } [ name "=" expression | name { operand [","] } ] ( newline | ";" )
//   operand    = register | string | [expression] "(" register ")" | expression [":" expression]
//   expression = term { ("+" | "-") term }       with at most one label, which is added
//   term       = ["+" | "-"] factor { ("*" | "/") ["+" | "-"] factor }
//   factor     = number | character | name | "(" expression ")"
//
// In the data, a statement may also be operands alone, which carry on the last list.

import { LIMITS } from "../layout.ts";
import type { Dialect } from "../program.ts";
import { F0, registerNumber } from "../registers.ts";
import type { Builder } from "./builder.ts";
import { type DiagnosticCode, Problem, quote } from "./diagnostics.ts";
import { isLinkerNote } from "./directives.ts";
import { formsOf } from "./forms.ts";
import type { Operand, Statement } from "./statement.ts";
import { unknownRegister } from "./suggest.ts";

const NAME_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.$]/.test(String.fromCharCode(code))),
);
const NUMBER = /^(\d+|0x[\da-f]+|0b[01]+)$/i;
const REAL = /([+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity|NaN))[fFdD]?(?![\w.$])/y;
/** SPIM insists on a digit, a point, and a small `e`. */
const SPIM_REAL = /^[+-]?\d+\.\d*(?:e[+-]?\d+)?$/;
const SEGMENT = /^\.k?(?:data|text)$/i;
/** A colon or words that end the line, as in `.data:` and `.text main`. */
const REMARK = /[ \t]*[:a-z_.][\w.: \t]*(?=[#\r\n]|$)/iy;
const NOTE = /(?![ \t]*[:=])[^\n]*/y;
const TAKES_REALS = /^(?:\.float|\.double|li\.[sd])$/i;
/** A number, a character, a string, or else labels with no directive after them. */
const LIST_ITEMS = /[-+\d'"]|\.\d|[\w$][\w.$\p{L}]*(?![\w.$\p{L}])(?![ \t]*[:=.])/uy;
/** What follows the bracket of a base register, and not that of an expression. */
const BASE = /\([ \t]*(?:\$|[a-z]\w{1,3}[ \t]*\))/y;
const LETTER = /\p{L}/u;
const NUMERIC_ESCAPE = /[0-3][0-7]{2}|[0-7]{1,2}|[xX][\da-fA-F]{1,2}/y;
const ESCAPES = new Map(
  Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, '"': 34, "'": 39, "\\": 92 }),
);
/** GNU's names for the condition flags, which SPIM and MARS write as plain numbers. */
const FLAGS = new Map(Array.from({ length: 8 }, (_, flag) => [`$fcc${flag}`, flag]));
const NO_BYTES: readonly number[] = [];
const UTF8 = new TextEncoder();

interface Expression {
  label: string | undefined;
  value: number;
}

function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}

function isNameCharacter(code: number): boolean {
  return code < 128 ? NAME_CHARACTERS[code] === 1 : LETTER.test(String.fromCharCode(code));
}

export class Scanner {
  line = 1;
  /** The directive whose list a line may carry on. Before there is any, MARS assumes words. */
  openList = ".word";
  /** Whether any literal so far would be read differently in the other dialect. */
  ambiguous = false;
  private brackets = 0;
  private position = 0;
  private lineStart = 0;

  constructor(
    private readonly text: string,
    private readonly reading: Dialect,
    private readonly builder: Builder,
    private readonly constants: Map<string, number>,
  ) {}

  get done(): boolean {
    return this.position >= this.text.length;
  }

  /** Reads up to the end of the statement. Gives nothing if it held only labels or a constant. */
  statement(): Statement | undefined {
    while (!this.atStatementEnd()) {
      if (this.accept(",")) continue;
      const { line, column, openList } = this;
      if (this.atListItem(openList)) {
        this.builder.only("mars", "a list that goes on over several lines", column);
        return {
          name: openList,
          operands: this.operands(TAKES_REALS.test(openList)),
          line,
          column,
        };
      }
      const name = this.word();
      if (name === "" || isDigit(name.charAt(0))) {
        const found = name === "" ? this.describeNext() : quote(name);
        throw new Problem("syntax", column, `expected a label or an instruction, not ${found}`);
      }
      if (this.skipIgnored(name, column)) return { name, operands: [], line, column };
      if (this.accept(":")) this.label(name, column);
      else if (this.accept("=")) this.defineConstant(name, column);
      else return { name, operands: this.operands(TAKES_REALS.test(name)), line, column };
    }
    return undefined;
  }

  /** Moves to the next statement, or to the next line if this statement was not read to its end. */
  advance(): void {
    this.brackets = 0;
    if (this.accept(";")) return;
    const newline = this.peek() === "\n" ? this.position : this.text.indexOf("\n", this.position);
    this.position = newline < 0 ? this.text.length : newline + 1;
    this.lineStart = this.position;
    this.line++;
  }

  /** Passes over the rest of a directive's line if MARS would not read it, and says whether it did. */
  private skipIgnored(name: string, column: number): boolean {
    if (!name.startsWith(".") || this.builder.pinned === "spim") return false;
    const pattern = SEGMENT.test(name) ? REMARK : isLinkerNote(name) ? NOTE : undefined;
    const rest = pattern && this.lookingAt(pattern);
    if (rest === undefined || this.constants.has(rest.trim())) return false;
    this.builder.only("mars", name, column);
    this.position += rest.length;
    return true;
  }

  private atListItem(directive: string): boolean {
    const item = this.builder.segment === "data" ? this.lookingAt(LIST_ITEMS) : undefined;
    if (item === undefined) return false;
    if (!/^[a-z_$]/i.test(item)) return true;
    return directive === ".word" && formsOf(item.toLowerCase()) === undefined;
  }

  private defineConstant(name: string, column: number): void {
    this.constants.set(name, this.constant());
    this.builder.only("spim", "a constant defined with =", column);
  }

  private lookingAt(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  private label(name: string, column: number): void {
    if (registerNumber(name) !== undefined) {
      throw new Problem("syntax", column, `${name} is a register, so it cannot be a label`);
    }
    this.builder.define(name, this.line, column);
  }

  private operands(reals: boolean): Operand[] {
    const operands: Operand[] = [];
    while (!this.atStatementEnd()) {
      if (this.accept(",")) continue;
      if (operands.length === LIMITS.listLength) {
        throw this.problem("too-large", `more than ${LIMITS.listLength} operands in one statement`);
      }
      operands.push((reals ? this.real() : undefined) ?? this.operand());
    }
    return operands;
  }

  private real(): Operand | undefined {
    REAL.lastIndex = this.position;
    const [written = "", digits] = REAL.exec(this.text) ?? [];
    if (digits === undefined) return undefined;
    if (!SPIM_REAL.test(written)) this.builder.hintsAtMars = true;
    const plain = operand("real", 0, Number(digits), undefined, this.column);
    this.position = REAL.lastIndex;
    return this.repeated(plain);
  }

  private operand(): Operand {
    const { column } = this;
    const first = this.peek();
    if (first === '"')
      return this.repeated({ ...operand("string", 0, 0, undefined, column), bytes: this.quoted() });
    if (first === "(" && this.atBase())
      return operand("indexed", this.base(), 0, undefined, column);
    const register = first === "$" ? this.register() : undefined;
    if (register !== undefined && register >= F0)
      return operand("float-register", register - F0, 0, undefined, column);
    if (register !== undefined) return operand("register", register, 0, undefined, column);

    const { label, value } = this.expression();
    // To MARS a comma is only space, even in `8,($sp)`.
    const comma = this.accept(",");
    this.skipSpace();
    if (this.peek() === "(" && (!comma || this.atBase()))
      return operand("indexed", this.base(), value, label, column);
    const plain = operand(label === undefined ? "integer" : "label", 0, value, label, column);
    return this.repeated(plain);
  }

  private repeated(plain: Operand): Operand {
    return this.accept(":") ? { ...plain, repeat: this.constant() } : plain;
  }

  /** Reads a register if one is next. A label may start with `$` too. */
  private register(): number | undefined {
    const start = this.position;
    const register = registerNumber(this.word());
    if (register === undefined) this.position = start;
    return register;
  }

  private atBase(): boolean {
    const start = this.lookingAt(BASE);
    return start !== undefined && !this.constants.has(start.slice(1, -1).trim());
  }

  private base(): number {
    this.accept("(");
    this.skipSpace();
    const register = this.register();
    if (register === undefined || register >= F0) {
      const { column } = this;
      const name = this.word();
      if (name.startsWith("$") || registerNumber(`$${name}`) !== undefined)
        throw unknownRegister(name, column);
      throw new Problem("syntax", column, "expected a register, such as $sp, between the brackets");
    }
    if (this.accept(")")) return register;
    throw this.problem("syntax", `expected ')', not ${this.describeNext()}`);
  }

  private constant(): number {
    const { column } = this;
    const { label, value } = this.expression();
    if (label === undefined) return value;
    throw new Problem("syntax", column, `${quote(label)} is not a constant`);
  }

  private expression(): Expression {
    const sum: Expression = { label: undefined, value: 0 };
    this.term(sum, 1);
    while (this.atOperator(sum)) this.term(sum, this.sign());
    return sum;
  }

  private atOperator(sum: Expression): boolean {
    const spaced = this.skipSpace();
    const next = this.peek();
    if (next !== "-") return next === "+";
    // Commas are optional, so `1 -2` is two operands, while `1-2` and `table -4` are one.
    return !spaced || sum.label !== undefined || !isDigit(this.text.charAt(this.position + 1));
  }

  private sign(): number {
    if (this.accept("-")) return -1;
    this.accept("+");
    return 1;
  }

  private term(sum: Expression, outerSign: number): void {
    const sign = outerSign * this.sign();
    this.skipSpace();
    const { column } = this;
    const term = this.product();
    if (typeof term === "number") {
      if (sign * term < -(2 ** 31) || term >= 2 ** 32) {
        throw new Problem("out-of-range", column, "this number does not fit in 32 bits");
      }
      sum.value = (sum.value + sign * term) | 0;
    } else if (sign > 0 && sum.label === undefined) {
      sum.label = term;
    } else {
      // The distance between two labels above in the data is known, wherever the data goes.
      const [to, from] = [sum.label ?? "", term].map((name) => this.builder.labels.get(name));
      if (sign > 0 || to?.segment !== "data" || from?.segment !== "data") {
        throw new Problem("syntax", column, "an address is one label plus or minus a number");
      }
      sum.label = undefined;
      sum.value += to.offset - from.offset;
    }
  }

  private product(): number | string {
    let left = this.atom();
    while (typeof left === "number") {
      const start = this.position;
      const times = this.accept("*");
      if (!times && !this.accept("/")) {
        // The space before a minus sign has a meaning.
        this.position = start;
        break;
      }
      const sign = this.sign();
      this.skipSpace();
      const right = this.atom();
      if (typeof right === "string" || (!times && right === 0))
        throw this.problem("syntax", `cannot ${times ? "multiply" : "divide"} by ${right}`);
      left = sign * (times ? left * right : Math.trunc(left / right));
    }
    return left;
  }

  private bracketed(): number {
    if (this.brackets === LIMITS.nesting)
      throw this.problem("too-large", `more than ${LIMITS.nesting} open brackets`);
    this.brackets++;
    const value = this.constant();
    this.brackets--;
    if (this.accept(")")) return value;
    throw this.problem("syntax", `expected ')', not ${this.describeNext()}`);
  }

  /** A number, or the name of a label. */
  private atom(): number | string {
    const { column } = this;
    if (this.peek() === "'") return this.character();
    if (this.accept("(")) return this.bracketed();
    const word = this.word();
    if (word === "" && /[‘’“”]/.test(this.peek()))
      throw this.problem("syntax", "this is a word processor's curly quote: use a straight one");
    if (word === "")
      throw this.problem("syntax", `expected an operand, not ${this.describeNext()}`);
    if (!isDigit(word.charAt(0))) return this.constants.get(word) ?? FLAGS.get(word) ?? word;
    if (word.startsWith("0") && /^0[0-7]{2,}$/.test(word)) {
      this.ambiguous = true;
      return Number.parseInt(word, this.reading === "mars" ? 8 : 10);
    }
    if (NUMBER.test(word)) return Number(word);
    throw new Problem("bad-literal", column, `${quote(word)} is not an integer`);
  }

  private character(): number {
    const { column } = this;
    const first = this.text.charCodeAt(this.position + 1);
    const bytes = this.quoted();
    if (bytes.length === 1) return bytes[0] ?? 0;
    // MARS has one byte for each of Latin-1's letters, where UTF-8 has two.
    if (bytes.length === 2 && first >= 0x80 && first <= 0xff) return first;
    throw new Problem("bad-literal", column, "a character literal holds exactly one byte");
  }

  private quoted(): number[] {
    const { column } = this;
    const delimiter = this.peek();
    const bytes: number[] = [];
    this.position++;
    while (this.peek() !== delimiter) {
      if (this.peek() === "\n") throw new Problem("bad-literal", column, `no closing ${delimiter}`);
      const escaped = this.peek() === "\\" ? this.escape(bytes) : undefined;
      if (escaped !== undefined) bytes.push(escaped);
      else if (this.peek() !== "\n") this.plainCharacter(bytes);
    }
    this.position++;
    return bytes;
  }

  private plainCharacter(bytes: number[]): void {
    const point = this.text.codePointAt(this.position) ?? 0;
    const accented = point >= 0x80 && point <= 0xff;
    if (accented) this.ambiguous = true;
    if (point < 0x80 || (accented && this.reading === "mars")) bytes.push(point);
    else bytes.push(...UTF8.encode(String.fromCodePoint(point)));
    this.position += point > 0xffff ? 2 : 1;
  }

  /** Gives nothing for an unknown escape, of which SPIM keeps the backslash and MARS drops it. */
  private escape(bytes: number[]): number | undefined {
    const simple = ESCAPES.get(this.text.charAt(this.position + 1));
    if (simple !== undefined) {
      this.position += 2;
      return simple;
    }
    NUMERIC_ESCAPE.lastIndex = this.position + 1;
    const digits = NUMERIC_ESCAPE.exec(this.text)?.[0];
    if (digits === undefined) {
      this.ambiguous = true;
      if (this.reading === "spim") bytes.push(this.text.charCodeAt(this.position));
      this.position++;
      return undefined;
    }
    this.position += 1 + digits.length;
    return isDigit(digits.charAt(0)) ? Number.parseInt(digits, 8) : Number(`0${digits}`);
  }

  private word(): string {
    const { text, position: start } = this;
    let end = start;
    while (end < text.length && isNameCharacter(text.charCodeAt(end))) end++;
    this.position = end;
    return text.slice(start, end);
  }

  private get column(): number {
    return this.position - this.lineStart + 1;
  }

  /** The end of the text reads as a newline. */
  private peek(): string {
    return this.position < this.text.length ? this.text.charAt(this.position) : "\n";
  }

  private accept(character: string): boolean {
    this.skipSpace();
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  /** Says whether there was any. */
  private skipSpace(): boolean {
    const start = this.position;
    while (!this.done && isSpace(this.text.charCodeAt(this.position))) this.position++;
    return this.position > start;
  }

  private atStatementEnd(): boolean {
    this.skipSpace();
    const next = this.peek();
    return next === "\n" || next === "#" || next === ";";
  }

  private describeNext(): string {
    if (this.atStatementEnd()) return "the end of the line";
    const point = this.text.codePointAt(this.position) ?? 0;
    if (point > 32 && point < 127) return quote(this.peek());
    return `the character U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  }

  private problem(code: DiagnosticCode, message: string): Problem {
    return new Problem(code, this.column, message);
  }
}

/** Besides the usual: any Unicode space, the byte order mark, and the Ctrl-Z that ends a DOS file. */
function isSpace(code: number): boolean {
  if (code > 32) return code > 127 && /[\s\u200b]/.test(String.fromCharCode(code));
  return code === 32 || code === 9 || code === 13 || code === 12 || code === 26;
}

function operand(
  kind: Operand["kind"],
  register: number,
  value: number,
  label: string | undefined,
  column: number,
): Operand {
  return { kind, register, value, label, bytes: NO_BYTES, repeat: 1, column };
}
