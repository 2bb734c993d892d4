// Cases for the four equivalences. The variables of a case are near copies of one type, so that
// each class hangs on a detail. The classes are worked out here on the terms as they are written,
// by other methods than the reference's.

import type { Generator, Random } from "@dragonet/harness/lab";
import { required, type typeGraph } from "@dragonet/language";
import { BASICS, type Definitions, keysOf, leaf, spell, type Term } from "./terms.ts";

const FIELDS = ["x", "y", "z"];
const STRUCTURAL: typeGraph.Rule = { kind: "structural", bounds: true, fieldNames: true };

/** One declaration, such as `a, b: ^char`. */
interface Group {
  size: number;
  term: Term;
}

type Edit = (term: Term) => Term;

class Family {
  readonly random: Random;
  readonly definitions: Definitions = new Map();

  constructor(random: Random) {
    this.random = random;
  }

  basic(): Term {
    return leaf(this.random.pick(BASICS));
  }

  term(depth: number): Term {
    return this.random.node("term", () =>
      this.random.chance(0.6) && depth > 0 ? this.around(this.term(depth - 1)) : this.basic(),
    );
  }

  /** Any constructor, with `inner` among its parts. */
  around(inner: Term): Term {
    const { random } = this;
    const kind = random.pick(["pointer", "array", "record", "product", "function"] as const);
    if (kind === "pointer") return { kind, parts: [inner] };
    if (kind === "array") return this.arrayOf(inner);
    const others = kind === "function" ? [this.basic()] : random.many(1, 2, () => this.basic(), 1);
    const parts = random.shuffled([inner, ...others]);
    return kind === "record" ? { kind, fields: FIELDS, parts } : { kind, parts };
  }

  arrayOf(element: Term): Term {
    const low = this.random.integer(-1, 2);
    return { kind: "array", low, high: low + this.random.integer(1, 9), parts: [element] };
  }

  readonly named: Edit = (term) => {
    const name = `t${this.definitions.size + 1}`;
    this.definitions.set(name, term);
    return leaf(name);
  };

  /** A term that differs from this one at its top. */
  readonly altered: Edit = (term) => {
    const { random } = this;
    const { parts } = term;
    switch (term.kind) {
      case "leaf":
        return leaf(random.pick(BASICS.filter((name) => name !== term.name)));
      case "pointer":
        return this.arrayOf(required(parts[0], "part"));
      case "array": {
        const [down, up] = random.pick([[0, 1] as const, [1, 0] as const, [1, -1] as const]);
        return { ...term, low: term.low - down, high: term.high + up };
      }
      case "record": {
        const index = random.integer(0, parts.length - 1);
        return random.pick<Term>([
          { ...term, fields: term.fields.with(index, `${term.fields[index]}2`) },
          { ...term, fields: term.fields.slice(0, parts.length).reverse() },
          { ...term, parts: parts.slice(0, Math.max(1, parts.length - 1)) },
          parts.length > 1 ? { kind: "product", parts } : { kind: "pointer", parts },
        ]);
      }
      case "product":
        return {
          ...term,
          parts: random.chance(0.5) ? [...parts, this.basic()] : parts.toReversed(),
        };
      case "function":
        return random.chance(0.5)
          ? { kind: "product", parts }
          : { ...term, parts: parts.toReversed() };
    }
  };

  /** Applies an edit to the term or to one term inside it. */
  somewhere(term: Term, edit: Edit): Term {
    if (term.parts.length === 0 || !this.random.chance(0.6)) return edit(term);
    const index = this.random.integer(0, term.parts.length - 1);
    const part = this.somewhere(required(term.parts[index], "part"), edit);
    return { ...term, parts: term.parts.with(index, part) };
  }

  /** Each variable has the type of an earlier one, as it is or after one of the edits. */
  relatives(first: Term, edits: Edit[]): Group[] {
    const terms = [first];
    const next = (): Group => {
      const earlier = this.random.pick(terms);
      const edit = this.random.pick([null, ...edits]);
      const term = edit ? this.somewhere(earlier, edit) : earlier;
      terms.push(term);
      return { size: 1, term };
    };
    return [{ size: 1, term: first }, ...this.random.many(5, 7, next, 1)];
  }
}

function lookalikes(family: Family): Group[] {
  return family.relatives(family.around(family.term(2)), [family.altered, family.named]);
}

/** Records with an array in them, which differ in bounds, in field names or in anything else. */
function labelled(family: Family): Group[] {
  const { random } = family;
  const array = family.arrayOf(family.basic());
  const group = (): Group => {
    const own = random.chance(0.5) ? family.altered(array) : array;
    const term: Term = {
      kind: "record",
      fields: random.pick([FIELDS, ["y", "x"]]),
      parts: [own, leaf("real")],
    };
    return { size: 1, term: random.chance(0.25) ? family.somewhere(term, family.altered) : term };
  };
  return random.many(6, 8, group, 1);
}

/** Chains of names that lead to twin types, and variables that share a declaration. */
function aliases(family: Family, longest: number): Group[] {
  const { random } = family;
  const written = family.around(family.basic());
  const chain = (): Group[] => {
    const terms = [random.chance(0.25) ? family.basic() : written];
    random.many(1, longest, () => terms.push(family.named(required(terms.at(-1), "term"))));
    return terms.flatMap((term) => random.many(0, 2, () => ({ size: random.integer(1, 2), term })));
  };
  return [
    ...random.many(1, 1, () => ({ size: 2, term: written })),
    ...random.many(2, 3, chain).flat(),
  ];
}

/** Cycles of one to three names with the same body, of which some have one lap that differs. */
function cycles(family: Family): Group[] {
  const { random, definitions } = family;
  const outer = family.around(leaf("hole"));
  const value = family.basic();
  const lap = (next: Term, carried: Term): Term => {
    const rest: Term = { kind: "product", parts: [carried, { kind: "pointer", parts: [next] }] };
    return { ...outer, parts: outer.parts.map((part) => (spell(part) === "hole" ? rest : part)) };
  };
  const cycle = (): Group[] => {
    const first = definitions.size + 1;
    const length = random.integer(1, 3);
    const isSpoilt = random.chance(0.5);
    // The last name may lead into an earlier cycle, and not back to its own start.
    const back = random.chance(0.3) ? random.integer(1, first) : first;
    for (let index = 1; index <= length; index++) {
      const isLast = index === length;
      const next = leaf(`t${isLast ? back : first + index}`);
      family.named(lap(next, isLast && isSpoilt ? family.altered(value) : value));
    }
    return random.many(
      1,
      2,
      (index) => ({ size: 1, term: leaf(`t${first + (index % length)}`) }),
      1,
    );
  };
  return random.many(4, 5, cycle, 1).flat();
}

/** Null if every variable is alone or all are together, which a guess would get right. */
function caseText(rule: typeGraph.Rule, { definitions }: Family, groups: Group[]): string | null {
  const classes = new Map<unknown, string[]>();
  const keyOf = keysOf(rule, definitions);
  let count = 0;
  const declarations = groups.map(({ size, term }) => {
    // A copy, because each written constructor is a type of its own.
    const written = { ...term };
    const names = Array.from({ length: size }, () => `v${++count}`);
    for (const name of names) {
      const key = keyOf(written);
      classes.set(key, [...(classes.get(key) ?? []), name]);
    }
    return `var ${names.join(", ")}: ${spell(term)};`;
  });
  if (classes.size <= 1 || classes.size === count) return null;
  return [
    `// rule: ${rule.kind}`,
    ...(rule.kind === "structural" && !rule.bounds ? ["// ignore: bounds"] : []),
    ...(rule.kind === "structural" && !rule.fieldNames ? ["// ignore: field names"] : []),
    ...[...definitions].map(([name, term]) => `type ${name} = ${spell(term)};`),
    ...declarations,
    ...[...classes.values()].map((names) => `// expect: ${names.join(" ")}`),
    "",
  ].join("\n");
}

function generator(
  topic: string,
  rules: typeGraph.Rule[],
  declare: (family: Family) => Group[],
): Generator {
  return {
    topic: `equivalence/${topic}`,
    count: 2,
    ending: ".types",
    generate(random) {
      const family = new Family(random);
      return caseText(random.pick(rules), family, declare(family));
    },
  };
}

const SWITCHED: typeGraph.Rule[] = [
  { kind: "structural", bounds: false, fieldNames: true },
  { kind: "structural", bounds: true, fieldNames: false },
  { kind: "structural", bounds: false, fieldNames: false },
];

export const graphGenerators: Generator[] = [
  generator("declaration", [{ kind: "declaration" }], (family) => aliases(family, 3)),
  generator("strict", [{ kind: "strict" }], (family) => aliases(family, 1)),
  generator("name", [{ kind: "name" }], lookalikes),
  generator("structural", [STRUCTURAL], lookalikes),
  generator("switches", SWITCHED, labelled),
  generator("recursive", [STRUCTURAL], cycles),
];
