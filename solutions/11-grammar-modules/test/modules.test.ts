import { TreeCounter } from "@dragonet/labs/11-grammar-modules/judge/count-trees";
import { importsPart } from "@dragonet/labs/11-grammar-modules/lab";
import { cfg, readGrammar, readModules } from "@dragonet/language";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BruteForce } from "../../09-general-parsing/staff/brute-force.ts";
import { flatten } from "../src/index.ts";
import { modulePreparers } from "../staff/modules.ts";
import { flattenChecked } from "../views/check-modules.ts";
import { parseText } from "../views/show.ts";
import { allInputs, caseText } from "./support.ts";

const MODULES = ["A", "B", "C"];
const name = fc.constantFrom("S", "T");
const body = fc.array(fc.constantFrom("a", "b", "S", "T"), { maxLength: 2 });
const randomModule = fc.record({
  space: fc.constantFrom(null, null, "Dots", "Dashes"),
  rules: fc.array(fc.tuple(name, body), { minLength: 1, maxLength: 4 }),
  imports: fc.array(
    fc.tuple(name, fc.constantFrom("<-", "<=", "<=*"), fc.constantFrom(1, 2), name),
    { maxLength: 2 },
  ),
  deleters: fc.array(fc.tuple(name, body), { maxLength: 3 }),
});
const randomModules = fc.tuple(randomModule, randomModule, randomModule);
const other = (index, offset) => (index + offset) % 3;

function textOf(modules) {
  const show = (symbols) => symbols.map((one) => (/[ab]/.test(one) ? `'${one}'` : one)).join(" ");
  const texts = modules.flatMap(({ space, rules, imports, deleters }, index) => [
    `%module ${MODULES[index]} ; %start S ;`,
    space ? `%whitespace W${index} <- L.${space} ;` : "",
    ...rules.map(([head, symbols]) => `${head} ::= ${show(symbols)} ;`),
    ...deleters.map(([head, symbols]) => `${head} :/= ${show(symbols)} ;`),
    ...imports.map(([y, arrow, k, x]) => `${y} ${arrow} ${MODULES[other(index, k)]}.${x} ;`),
  ]);
  return `${texts.join("\n")} %module L ; Dots ::= | '.' ; Dashes ::= | '-' ;`;
}

/**
 * The definition applied to strings, again and again until nothing changes. It knows nothing of
 * cycles: it gives null when a body grows longer than any could without one.
 */
function byDefinition(modules) {
  const spaceOf = (m) => (modules[m].space ? [`${m}W${m}`] : []);
  const facts = new Set();
  const imports = new Set();
  modules.forEach((module, m) => {
    for (const [head, symbols] of module.rules) {
      const spaced = symbols.flatMap((one) => (/[ab]/.test(one) ? [one, ...spaceOf(m)] : m + one));
      facts.add([m + head, ...spaced].join(" "));
    }
    if (module.space)
      facts.add(`${spaceOf(m)}`).add(`${spaceOf(m)} ${module.space === "Dots" ? "." : "-"}`);
    for (const [y, arrow, k, x] of module.imports)
      imports.add(`${m + y} ${arrow} ${other(m, k) + x}`);
  });
  for (let size = -1; size < facts.size + imports.size; ) {
    size = facts.size + imports.size;
    for (const [y, arrow, x] of [...imports].map((one) => one.split(" "))) {
      const [m, k] = [y[0], x[0]];
      const same = modules[m].space === modules[k].space;
      for (const [head, ...symbols] of [...facts].map((one) => one.split(" "))) {
        const bare = symbols.filter((one) => !one.includes("W")).map((one) => one.at(-1));
        const deleted = modules[m].deleters.some(([h, b]) => m + h === y && `${b}` === `${bare}`);
        if (head !== x || deleted) continue;
        const whole =
          same || y.includes("W") ? symbols : [...spaceOf(k), ...symbols, ...spaceOf(m)];
        if (whole.length > 24 || facts.size > 1500) return null;
        const renamed = whole.map((one) => {
          if (arrow === "<-" || one[0] !== k) return one;
          const to = same && one === spaceOf(k)[0] ? spaceOf(m)[0] : m + one.slice(1);
          if (arrow === "<=*" && to !== spaceOf(m)[0]) imports.add(`${to} <=* ${one}`);
          return to;
        });
        facts.add([y, ...renamed].join(" "));
      }
    }
  }
  return { facts: [...facts].map((one) => one.split(" ")), imports: [...imports] };
}

/** The sentences of three tokens at most, by joining shorter ones. */
function sentences(facts, start) {
  const sets = new Map(facts.map(([head]) => [head, new Set()]));
  for (let changed = true; changed; ) {
    changed = false;
    for (const [head, ...symbols] of facts) {
      let texts = [""];
      for (const symbol of symbols) {
        const ends = symbol.length === 1 ? [symbol] : [...(sets.get(symbol) ?? [])];
        const joined = texts.flatMap((text) => ends.map((end) => text + end));
        texts = [...new Set(joined)].filter((text) => text.length <= 3);
      }
      for (const text of texts)
        changed = sets.get(head).size < sets.get(head).add(text).size || changed;
    }
  }
  return [...(sets.get(start) ?? [])];
}

test("random modules have the language that the definition gives them", () => {
  const seen = { cycles: 0, languages: 0 };
  const property = fc.property(randomModules, (modules) => {
    const result = flatten(readModules(textOf(modules)), "words");
    const defined = byDefinition(modules);
    if (defined === null) {
      seen.cycles++;
      expect(result.kind).toBe("cycle");
      return;
    }
    const { facts, imports } = defined;
    if (result.kind === "cycle") {
      // Nothing goes round it, so the definition settled. It must still be a cycle, and cross.
      const path = result.path.map(({ module, name }) => MODULES.indexOf(module) + name);
      const edges = imports.map((one) => one.replace(/ .* /, " "));
      for (const [at, one] of path.entries()) expect(edges).toContain(`${path.at(at - 1)} ${one}`);
      expect(new Set(path.map((one) => modules[one[0]].space)).size).toBeGreaterThan(1);
      return;
    }
    const expected = sentences(
      [["start", ...(modules[0].space ? ["0W0"] : []), "0S"], ...facts],
      "start",
    );
    const actual = result.grammar.productions.map(({ head, body }) => [
      head,
      ...body.map(({ name }) => name),
    ]);
    expect(sentences(actual, result.grammar.start).sort()).toEqual(expected.sort());
    if (expected.length > 2) seen.languages++;
  });
  fc.assert(property, { seed: 11, numRuns: 400 });
  expect(seen.cycles).toBeGreaterThan(10);
  expect(seen.languages).toBeGreaterThan(60);
});

test("the judge counts trees as brute force does", () => {
  const property = fc.property(randomModule, ({ rules }) => {
    const plain = { space: null, rules, imports: [], deleters: [] };
    const { grammar } = flatten(readModules(textOf([plain])), "words");
    for (const tokens of allInputs(["a", "b"], 3)) {
      const trees = new BruteForce(grammar, tokens).trees();
      expect(new TreeCounter(grammar, 1e7).count(tokens)).toBe(
        trees === "infinite" ? 1000 : Number(trees),
      );
    }
  });
  fc.assert(property, { seed: 11, numRuns: 40 });
});

test("the judge ignores names and order, but not a lost, repeated or endless production", () => {
  const { args, expected } = modulePreparers[0].prepare({
    text: caseText("imports/clone/new-operator"),
  });
  const { grammar } = flatten(...args);
  const judge = (other) => importsPart.judge({ kind: "grammar", grammar: other }, expected).message;
  const renamed = readGrammar(cfg.showGrammar(grammar).replaceAll("New.", "x"));
  expect(judge({ ...renamed, productions: renamed.productions.toReversed() })).toBe("");
  const { productions, start } = grammar;
  for (const [index, production] of productions.entries()) {
    expect(judge({ ...grammar, productions: productions.toSpliced(index, 1) })).toContain(
      "should be a sentence",
    );
    expect(judge({ ...grammar, productions: [...productions, production] })).toContain(
      "number of trees",
    );
  }
  const loop = { head: start, body: [{ kind: "nonterminal", name: start }] };
  expect(judge({ ...grammar, productions: [...productions, loop] })).toContain("at least 1000");
  const wide = { head: start, body: Array(100_000).fill({ kind: "nonterminal", name: "E" }) };
  const hostile = [...Array(100).fill(wide), { head: "E", body: [] }];
  expect(judge({ ...grammar, productions: hostile })).toContain("far larger");
});

test("GLL runs the flattened grammar, and each language keeps its own comments", () => {
  const text = caseText("characters/embedding/pascal-in-c");
  const { grammar } = flattenChecked(readModules(text), "characters");
  const reread = readGrammar(cfg.showGrammar(grammar));
  const accepts = (input) => parseText(reread, input).outcome.accepted;
  expect(accepts("{ // é$\n program p { {é} } begin x := 1 END. { } }")).toBe(true);
  expect(accepts("{ program p // no\n begin x := 1 end. }")).toBe(false);
  expect(accepts("x = { no } 1;")).toBe(false);
});

test.each([
  ["S ::= 'a' ;", "1, column 1: expected %module"],
  ["%module A ; S <- B.S ;", "column 18: there is no module B"],
  ["%module A ; S <- A.T ;", "A cannot import from itself"],
  ["%module A ; S ::= B.S ;", "import B.S under a name of its own"],
  ["%module A ; S ::= T ;", "column 19: A.T has no production; a terminal needs quotes"],
  [
    "%module A ; S <= B.S ;\n%module B ; S ::= T ; T ::= ;",
    "line 2, column 19: A.T has no production; a clone",
  ],
  ["%module A ; S <- B.X ; %module B ;", "nothing comes from B.X"],
  ["%module A ; %module A ;", "already a module A"],
  ["%module A ; S ::= 'z'..'a' ;", "runs backwards"],
  ["%module A ; S ::= ~'ab' ;", "expected one character"],
  [caseText("whitespace/cycles/across-conventions"), "crosses white-space conventions"],
])("%j is refused", (text, message) => {
  expect(() => flattenChecked(readModules(text), "words")).toThrow(message);
});

test("imports that double at each step are stopped", () => {
  const steps = Array.from({ length: 40 }, (_, n) => {
    const [next, side] = [`M${n + 1}.S`, `%whitespace W <- L.X ; S <- M${n + 1}.S ;`];
    return `%module M${n} ; S <- ${next} ; S <- N${n}.S ; %module N${n} ; ${side}`;
  });
  const text = `${steps.join("\n")} %module M40 ; S ::= 'a' ; %module L ; X ::= ;`;
  expect(() => flatten(readModules(text), "words")).toThrow("over 200000 symbols");
});
