// Cases for `tokens`: lexemes of C in no grammatical order, with at most one planted error. Each
// topic's lexemes lie among plain names and brackets, so that it needs no other topic's work.

import type { Random } from "@dragonet/harness/lab";
import { PUNCTUATORS, STANDARD_HEADERS } from "@dragonet/language";
import * as lexemes from "./lexemes.ts";
import { placesLine } from "./places.ts";

/** Text that gives no token: a blank, a comment or a dropped directive. */
type Piece = lexemes.Good | lexemes.Bad | string;
type Line = Piece[];

/** None of these can be part of a longer lexeme, so they need no blank beside them. */
const SEPARATORS = [..." ;,(){}[]"];
const BRACKETS = new Map(Object.entries({ "<:": "[", ":>": "]", "<%": "{", "%>": "}" }));
const SPELLINGS = [...PUNCTUATORS, ...BRACKETS.keys()];

export function wordSoup(random: Random): string {
  const group = (): Piece[] =>
    random.chance(0.5) ? punctuatorRun(random) : [lexemes.keywordOrNearly(random)];
  return soup(random, group, lexemes.badWord, "kinds");
}

/** Punctuators with nothing between them, cut afresh by taking the longest that fits. */
function punctuatorRun(random: Random): Piece[] {
  let rest = random.many(2, 4, () => random.pick(SPELLINGS), 1).join("");
  // These would start a comment, a directive or a trigraph.
  rest = rest.replace(/\/(?=[/*])|%(?=:)|\?(?=\?)/g, "$&;");
  const run: Piece[] = [];
  while (rest !== "") {
    const fitting = SPELLINGS.filter((spelling) => rest.startsWith(spelling));
    const source = fitting.reduce((a, b) => (b.length > a.length ? b : a));
    run.push({ kind: "punctuator", source, text: BRACKETS.get(source) ?? source });
    rest = rest.slice(source.length);
  }
  return run;
}

export function numberSoup(random: Random): string {
  const group = (): Piece[] => [(random.chance(0.3) ? lexemes.floating : lexemes.integer)(random)];
  return soup(random, group, lexemes.badNumber);
}

export function floatingSoup(random: Random): string {
  return caseOf([
    ["// extensions: floating"],
    ...linesOf(random, () => [lexemes.floating(random)]),
  ]);
}

export function literalSoup(random: Random): string {
  const group = (): Piece[] => [(random.chance(0.4) ? lexemes.character : lexemes.string)(random)];
  return soup(random, group, lexemes.badLiteral);
}

export function commentSoup(random: Random): string {
  const inside = (): string =>
    random
      .many(0, 4, () => random.pick(["*", "/", " ", "x", "\n", "/*", "//", '"', "**"]))
      .join("")
      .replaceAll("*/", "* /");
  const name = (): Piece => lexemes.identifier(random);
  const lines = linesOf(random, () => [name(), `/*${inside()}*/`, name()]);
  for (const line of lines) if (random.chance(0.4)) line.push(random.pick(["//", "// /*", "//*"]));
  if (random.chance(0.3)) lines.push([{ source: `/*${inside()}`, error: "unclosed-comment" }]);
  return caseOf(lines);
}

export function directiveSoup(random: Random): string {
  const blank = (): string => random.pick(["", "", " ", "\t"]);
  const hash = (): string => random.pick(["#", "#", "%:"]) + blank();
  const include = (): Line => {
    const value = random.pick(STANDARD_HEADERS);
    return [blank(), { kind: "include", source: `${hash()}include${blank()}<${value}>`, value }];
  };
  const other = (): Line =>
    random.pick<() => Line>([
      () => lineOf(random, () => [lexemes.identifier(random)]),
      () => [blank(), `${hash()}${random.pick(["pragma once", "pragma @ $ #", "pragma", ""])}`],
    ])();
  const lines = random.many(2, 3, () => [include(), ...random.many(0, 1, other)], 1).flat();
  if (!random.chance(0.5)) return caseOf(lines);
  return caseOf(planted(random, lines, badDirective(random, hash())));
}

function badDirective(random: Random, hash: string): Line {
  const header = random.pick(STANDARD_HEADERS);
  const operands = ["", `< ${header}>`, `<${header}> x`, `<${header}`, `<my${header}>`, header];
  const others = ["define x y", "undef x", "ifdef x", "endif", `includes <${header}>`, "pragmas"];
  return random.pick<Line>([
    [{ source: hash + random.pick(others), error: "unsupported-directive" }],
    [{ source: `${hash}include ${random.pick(operands)}`, error: "unsupported-include" }],
    [lexemes.identifier(random), " ", { source: hash, error: "stray-character" }],
  ]);
}

export function recoverySoup(random: Random): string {
  const name = (): Piece[] => [lexemes.identifier(random)];
  if (random.chance(0.15)) {
    // Only at the end of the file can a backslash be last and not be a splice.
    const cut = caseOf([...linesOf(random, name), [lexemes.unclosedLiteral(random)]]);
    return `${cut.slice(0, -1)}\\`;
  }
  const bad = random.chance(0.5)
    ? [lexemes.unclosedLiteral(random)]
    : [lexemes.stray(random), ...lineOf(random, name)];
  const lines = planted(random, linesOf(random, name), [...lineOf(random, name), ...bad]);
  return caseOf([...lines, lineOf(random, name)]);
}

const TRIGRAPHS = Object.entries({ "(": "[", ")": "]", "<": "{", ">": "}", "-": "~" });

export function positionSoup(random: Random): string {
  const ending = (): string => random.pick(["\n", "\r\n", "\r"]);
  const blank = (): string =>
    random.chance(0.4) ? ending() : random.pick([" ", "\t", "  ", "\f", "\v"]);
  const token = (): { source: string; text: string } => {
    if (random.chance(0.2)) {
      const [last, text] = random.pick(TRIGRAPHS);
      return { source: `??${last}`, text };
    }
    const [head, tail] = [lexemes.identifier(random).source, lexemes.identifier(random).source];
    return { source: head + (random.chance(0.3) ? `\\${ending()}` : "") + tail, text: head + tail };
  };
  // The two lines of comments above the text are stood in for, to count lines from the top.
  const above = "//\n//\n";
  let text = above;
  const starts: number[] = [];
  const append = (): string => {
    const next = token();
    starts.push(text.length);
    text += next.source + random.many(1, 3, blank, 1).join("");
    return next.text;
  };
  const tokens = random.many(5, 8, append, 1);
  const places = placesLine(text, [...starts, text.length]);
  return `// tokens: ${tokens.join(" ")}\n${places}\n${text.slice(above.length)}`;
}

/** Lines of a topic's lexemes. Half of the time, one of its errors is planted among them. */
function soup(
  random: Random,
  group: () => Piece[],
  bad: (random: Random) => lexemes.Bad,
  view?: "kinds",
): string {
  const lines = linesOf(random, group);
  if (!random.chance(0.5)) return caseOf(lines, view);
  return caseOf(planted(random, lines, [bad(random), " ", ...group()]), view);
}

function linesOf(random: Random, group: () => Piece[]): Line[] {
  return random.many(2, 3, () => lineOf(random, group), 1);
}

function lineOf(random: Random, group: () => Piece[]): Line {
  const separator = (): Piece => {
    const source = random.pick(SEPARATORS);
    return source === " " ? source : { kind: "punctuator", source };
  };
  const item = (): Piece[] => [...group(), separator()];
  return random.many(2, 3, item, 1).flat();
}

function planted(random: Random, lines: Line[], bad: Line): Line[] {
  return lines.toSpliced(random.integer(0, lines.length), 0, bad);
}

function caseOf(lines: Line[], view?: "kinds"): string {
  const tokens = lines.flat().filter((piece) => typeof piece !== "string" && "kind" in piece);
  const values = tokens.flatMap(({ value }) => value ?? []);
  const header = [`// tokens: ${tokens.map(({ text, source }) => text ?? source).join(" ")}`];
  if (view) header.push(`// kinds: ${tokens.map(({ kind }) => kind).join(" ")}`);
  if (values.length > 0) header.push(`// values: ${values.join(" ")}`);
  return `${[...header, ...lines.flatMap(written)].join("\n")}\n`;
}

function written(line: Line): string[] {
  const bad = line.find((piece) => typeof piece !== "string" && "error" in piece);
  const text = line.map((piece) => (typeof piece === "string" ? piece : piece.source)).join("");
  return bad ? [`// error below: ${bad.error}`, text] : [text];
}
