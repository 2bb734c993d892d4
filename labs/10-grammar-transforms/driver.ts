// Runs beside your code. It builds fragments and values from a case, and turns results into text.

import { type cfg, required, type transforms } from "@dragonet/language";

/** A fragment as data. A name is an import if an earlier fragment exports it, and new otherwise. */
export interface FragmentSpec {
  clears: string[];
  productions: cfg.Production[];
  exports: string[];
}

export type Recipe = FragmentSpec | { chain: [Recipe, Recipe] } | { unite: [Recipe, Recipe] };

type Names = Record<string, transforms.Nonterminal<string>>;
type Language = transforms.Language<string, Names>;
type Fragment = transforms.Fragment<Language | null, Language>;

/** These terminals stand for many tokens, and have the token's text as their value. */
const TOKENS = new Map([
  ["int", /^\d+$/],
  ["var", /^[a-z]$/],
]);

/** Every value is text: that of the body, in parentheses if it has several symbols or none. */
function fragmentOf({ clears, productions, exports }: FragmentSpec): Fragment {
  return (builder, imported) => {
    const names = new Map(Object.entries(imported?.exports ?? {}));
    const named = (name: string): transforms.Nonterminal<string> => {
      if (!names.has(name)) names.set(name, builder.nonterminal<string>(name));
      return required(names.get(name), name);
    };
    for (const name of clears) builder.clear(named(name));
    for (const { head, body } of productions) {
      const sources = body.map(({ kind, name }) => {
        if (kind === "nonterminal") return named(name);
        return TOKENS.has(name) ? builder.token(name) : name;
      });
      const extend = (empty: transforms.Body<string[]>): transforms.Body<string[]> =>
        sources.reduce(
          (so, next) => (typeof next === "string" ? so.skip(next) : so.and(next)),
          empty,
        );
      builder.add(named(head), extend, (...values) => {
        const texts = sources.map((source) =>
          typeof source === "string" ? source : values.shift(),
        );
        return texts.length === 1 ? String(texts[0]) : `(${texts.join(" ")})`;
      });
    }
    const start = imported?.start ?? named(required(productions[0], "production").head);
    const added = Object.fromEntries(exports.map((name) => [name, named(name)]));
    return { start, exports: { ...imported?.exports, ...added } };
  };
}

function compose(library: transforms.FragmentLibrary, recipe: Recipe): Fragment {
  if ("productions" in recipe) return fragmentOf(recipe);
  const [one, other] = "chain" in recipe ? recipe.chain : recipe.unite;
  const [first, second] = [compose(library, one), compose(library, other)];
  if ("chain" in recipe) return library.chain(first, second);
  const united = library.unite(first, second);
  return (builder) => united(builder, null);
}

/** An answer for each input: its value, where it fails, or that there is no parser. */
function fragments(
  library: () => transforms.FragmentLibrary,
  recipe: Recipe,
  greedy: boolean,
  inputs: string[][],
): string[] {
  const closed = library().close(compose(library(), recipe), greedy);
  if ("conflicts" in closed) {
    const terminals = new Set(closed.conflicts.map(({ terminal }) => terminal));
    return inputs.map(() => `conflict on ${[...terminals].sort().join(" ")}`);
  }
  return inputs.map((input) => {
    const words = input.map((text) => {
      const terminal = [...TOKENS].find(([, pattern]) => pattern.test(text))?.[0] ?? text;
      return { terminal, text };
    });
    const result = closed.parse(words);
    return "value" in result ? result.value : `error at ${result.errorAt}`;
  });
}

/** Each value with its constructors first, as in `:+: Leaf 1 Leaf 2`. */
function reader(
  deriveReader: (
    declarations: transforms.DataDeclaration[],
    type: transforms.DataType,
  ) => (text: string) => transforms.DataValue | null,
  declarations: transforms.DataDeclaration[],
  type: transforms.DataType,
  texts: string[],
): string[] {
  const read = deriveReader(declarations, type);
  return texts.map((text) => {
    const root = read(text);
    if (root === null) return "refused";
    const words: (string | number)[] = [];
    const work = [root];
    for (let value = work.pop(); value !== undefined; value = work.pop()) {
      words.push(typeof value === "number" ? value : value.name);
      if (typeof value !== "number")
        for (const field of value.fields.toReversed()) work.push(field);
    }
    return words.join(" ");
  });
}

/** The text of each value, with one space between tokens. */
function printer(
  derivePrinter: (
    declarations: transforms.DataDeclaration[],
  ) => (value: transforms.DataValue) => string,
  declarations: transforms.DataDeclaration[],
  values: transforms.DataValue[],
): string[] {
  const print = derivePrinter(declarations);
  return values.map((value) => spaced(print(value)));
}

export function spaced(text: string): string {
  return text.match(/\w+|[()]|[^\w\s()]+/g)?.join(" ") ?? "";
}

export const drivers = { fragments, reader, printer };
