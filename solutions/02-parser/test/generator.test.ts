import { cfg, readGrammar } from "@dragonet/language";
import fc from "fast-check";
import { expect, test } from "vitest";
import { conflicts, first, follow, leftRecursion, nullable, translate } from "../src/index.ts";
import { firstMismatch, shortestExamples } from "../staff/earley.ts";
import { uselessNonterminals } from "../staff/grammars.ts";

// Every symbol is one letter, so a sentential form is a string.
const HEADS = ["S", "A", "B"];
const TERMINALS = ["a", "b", "c"];

const body = fc.array(fc.constantFrom("A", "B", "S", "'a'", "'b'", "'c'"), { maxLength: 3 });
const bodies = fc.array(body, { minLength: 1, maxLength: 3 });
const grammars = fc
  .sample(fc.tuple(bodies, bodies, bodies), { seed: 2, numRuns: 6000 })
  .map((rules) => rules.map((rule, at) => `${HEADS[at]} ::= ${rule.join(" | ")} ;`).join("\n"))
  .map((text) => ({ text, grammar: cfg.withoutActions(readGrammar(text.replaceAll(",", " "))) }))
  .filter(({ grammar }) => uselessNonterminals(grammar).length === 0);

const spell = (symbols) => symbols.map(({ name }) => name).join("");

/** Each form that replacing one nonterminal gives. */
function rewrites(grammar, form) {
  return [...form].flatMap((symbol, at) =>
    grammar.productions
      .filter(({ head }) => head === symbol)
      .map(({ body }) => form.slice(0, at) + spell(body) + form.slice(at + 1)),
  );
}

/** Only forms without terminals matter, and not the order or number of their nonterminals. */
function derivesNothing(grammar, name) {
  const forms = new Set([name]);
  for (const form of forms) {
    for (const next of rewrites(grammar, form)) {
      if (!/[a-z]/.test(next)) forms.add([...new Set(next)].sort().join(""));
    }
  }
  return forms.has("");
}

/** Every run of up to three symbols in any form derived from the seeds. */
function runsFrom(grammar, seeds) {
  const erasable = HEADS.filter((name) => derivesNothing(grammar, name));
  const runs = new Set();
  const note = (form) => {
    [...form].forEach((symbol, at) => {
      runs.add(form.slice(at, at + 2)).add(form.slice(at, at + 3));
      if (erasable.includes(symbol)) note(form.slice(0, at) + form.slice(at + 1));
    });
  };
  for (const seed of seeds) note(`^${seed}$`);
  for (const run of runs) rewrites(grammar, run).forEach(note);
  return runs;
}

test("the sets and left recursion agree with rewriting by brute force", () => {
  for (const { text, grammar } of grammars.slice(0, 300)) {
    const sentences = runsFrom(grammar, ["S"]);
    for (const name of HEADS) {
      const own = grammar.productions.filter(({ head }) => head === name);
      const runs = runsFrom(
        grammar,
        own.map(({ body }) => spell(body)),
      );
      const setOf = (sets) => sets.find((set) => set.nonterminal === name).terminals.sort();
      expect(
        {
          nullable: nullable(grammar).includes(name),
          first: setOf(first(grammar)),
          follow: setOf(follow(grammar)),
          recursive: leftRecursion(grammar).some((path) => path[0] === name),
        },
        `${name} in ${text}`,
      ).toEqual({
        nullable: runs.has("^$"),
        first: TERMINALS.filter((terminal) => runs.has(`^${terminal}`)),
        follow: ["$", ...TERMINALS].filter((terminal) => sentences.has(name + terminal)),
        recursive: runs.has(`^${name}`),
      });
    }
  }
});

test("each conflict's example is among the shortest that a search of all inputs finds", () => {
  const kinds = new Set();
  for (const { text, grammar } of grammars.slice(0, 200)) {
    for (const conflict of conflicts(grammar).filter(({ example }) => example.length <= 6)) {
      kinds.add(conflict.kind);
      const shortest = shortestExamples(grammar, conflict, conflict.example.length);
      expect(shortest, text).toContainEqual(conflict.example);
    }
  }
  expect(kinds.size).toBe(3);
});

test("a conflict that no input reaches has no example", () => {
  const grammar = readGrammar("S ::= 's' ; Lost ::= 'x' | 'x' ;");
  expect(conflicts(grammar).map(({ example }) => example)).toEqual([null]);
});

/** Ends each production with an action that checks its children's heads, and joins their yields. */
function derive(grammar, input) {
  const productions = grammar.productions.map(({ head, body }, index) => ({
    head,
    body: [...body, { kind: "action", name: String(index) }],
  }));
  return translate(
    { ...grammar, productions, greedy: [] },
    {
      terminalAt: (position) => input[position] ?? cfg.END,
      perform(action, stack) {
        const { head, body } = grammar.productions[Number(action)];
        const parts = body.toReversed().map(({ kind, name }) => {
          const child = kind === "terminal" ? { head: name, text: name } : stack.pop();
          return child.head === name ? child.text : "?";
        });
        stack.push({ head, text: parts.reverse().join("") });
      },
      stops: (from) => Array.from({ length: input.length + 1 - from }, (_, step) => from + step),
    },
  );
}

test("on every short input, the driver agrees with Earley's recogniser", () => {
  const inputs = [""];
  for (const input of inputs) {
    if (input.length < 4) inputs.push(...TERMINALS.map((terminal) => input + terminal));
  }
  const predictive = grammars.filter(({ grammar }) => conflicts(grammar).length === 0);
  expect(predictive.length).toBeGreaterThan(60);
  const plain = (error) => error && `${error.position}: ${error.expected.sort()}`;
  for (const { text, grammar } of predictive.slice(0, 150)) {
    const found = inputs.map((input) => {
      const { attributes, errors } = derive(grammar, input);
      return plain(errors[0]) ?? attributes.map(({ head, text }) => `${head} ${text}`).join();
    });
    const wanted = inputs.map((input) => plain(firstMismatch(grammar, [...input])) ?? `S ${input}`);
    expect(found, text).toEqual(wanted);
  }
});

test("a conflict that is not declared is refused with its rules", () => {
  expect(() => derive(readGrammar("S ::= A 'a' ; A ::= 'a' | ε ;"), "a")).toThrow(
    "'a' predicts A ::= 'a' and A ::= ε",
  );
});
