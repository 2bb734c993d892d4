// Reads regular definitions from text. There is nothing for you to write here.
//
//   line     = ("let" | "token" | "skip") NAME "=" choice
//   choice   = sequence {"|" sequence}
//   sequence = repeat {repeat}
//   repeat   = atom {"*" | "+" | "?"}
//   atom     = NAME | "text" | 'text' | [class] | [^class] | "(" choice ")"
//
// Blank lines and lines that start with `//` are ignored.

import type { regular } from "@dragonet/language";

const LAST_CHARACTER = 0xffff;
const CONTROLS = new Map(Object.entries({ n: "\n", r: "\r", t: "\t", f: "\f", v: "\v" }));
const REPEATS = new Map(Object.entries({ "*": "star", "+": "plus", "?": "optional" } as const));

export function readSpec(text: string): regular.Spec {
  const spec: regular.Spec = { definitions: [], rules: [] };
  const defined = new Set<string>();
  for (const line of text.split("\n").map((line) => line.trim())) {
    if (line === "" || line.startsWith("//")) continue;
    const [, keyword, name, source] = /^(let|token|skip) +([\w-]+) *=(.*)$/.exec(line) ?? [];
    if (name === undefined || source === undefined) {
      throw new Error(`expected "let", "token" or "skip", a name and "=" in: ${line}`);
    }
    const pattern = new PatternReader(source, defined).read();
    if (keyword === "let") {
      if (defined.has(name)) throw new Error(`"${name}" is defined twice`);
      defined.add(name);
      spec.definitions.push({ name, pattern });
    } else {
      spec.rules.push({ name, pattern, skip: keyword === "skip" });
    }
  }
  return spec;
}

class PatternReader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly defined: Set<string>,
  ) {}

  read(): regular.Regex {
    const pattern = this.choice();
    if (this.peek() !== "") throw this.error(`unexpected ${this.peek()}`);
    return pattern;
  }

  private choice(): regular.Regex {
    const first = this.sequence();
    const options = [first];
    while (this.peek() === "|" && this.eat("|")) options.push(this.sequence());
    return options.length === 1 ? first : { kind: "choice", options };
  }

  private sequence(): regular.Regex {
    const first = this.repeat();
    const items = [first];
    while (!["", "|", ")"].includes(this.peek())) items.push(this.repeat());
    return items.length === 1 ? first : { kind: "sequence", items };
  }

  private repeat(): regular.Regex {
    let body = this.atom();
    for (let kind = REPEATS.get(this.peek()); kind; kind = REPEATS.get(this.peek())) {
      this.at++;
      body = { kind, body };
    }
    return body;
  }

  private atom(): regular.Regex {
    const first = this.peek();
    if (this.eat('"') || this.eat("'")) return this.literal(first);
    if (this.eat("[")) return this.characterClass();
    if (this.eat("(")) {
      const inner = this.choice();
      if (!this.eat(")")) throw this.error("expected )");
      return inner;
    }
    const name = /^[\w-]+/.exec(this.text.slice(this.at))?.[0];
    if (name === undefined) throw this.error("expected a name, a literal, a class or (");
    if (!this.defined.has(name)) throw this.error(`"${name}" is not defined above`);
    this.at += name.length;
    return { kind: "name", name };
  }

  private literal(quote: string): regular.Regex {
    const items: regular.Regex[] = [];
    while (!this.eat(quote)) {
      const code = this.character();
      items.push({ kind: "class", ranges: [{ low: code, high: code }] });
    }
    return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items };
  }

  private characterClass(): regular.Regex {
    const negated = this.eat("^");
    const ranges: regular.Range[] = [];
    while (!this.eat("]")) {
      const low = this.character();
      // A hyphen that comes last stands for itself.
      const high = this.text[this.at + 1] !== "]" && this.eat("-") ? this.character() : low;
      if (high < low) throw this.error("the range runs backwards");
      ranges.push({ low, high });
    }
    // Complementing twice sorts the ranges and merges those that touch.
    const others = complement(ranges);
    return { kind: "class", ranges: negated ? others : complement(others) };
  }

  /** One character of a literal or a class: itself, `\n`, `\u00e9`, or `\` and a symbol. */
  private character(): number {
    const escaped = this.eat("\\");
    const character = this.text[this.at++];
    if (character === undefined) throw this.error("a literal or a class is not closed");
    if (!escaped) return character.charCodeAt(0);
    if (character !== "u") return (CONTROLS.get(character) ?? character).charCodeAt(0);
    const digits = this.text.slice(this.at, this.at + 4);
    if (!/^[\da-f]{4}$/i.test(digits)) throw this.error("expected four hexadecimal digits");
    this.at += 4;
    return Number.parseInt(digits, 16);
  }

  /** Skips spaces. Returns the next character, or "" at the end. */
  private peek(): string {
    while (this.text[this.at] === " ") this.at++;
    return this.text[this.at] ?? "";
  }

  private eat(character: string): boolean {
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private error(message: string): Error {
    return new Error(`${message} at offset ${this.at} of the pattern:${this.text}`);
  }
}

function complement(ranges: regular.Range[]): regular.Range[] {
  const gaps: regular.Range[] = [];
  let next = 0;
  for (const { low, high } of ranges.toSorted((a, b) => a.low - b.low)) {
    if (low > next) gaps.push({ low: next, high: low - 1 });
    next = Math.max(next, high + 1);
  }
  if (next <= LAST_CHARACTER) gaps.push({ low: next, high: LAST_CHARACTER });
  return gaps;
}
