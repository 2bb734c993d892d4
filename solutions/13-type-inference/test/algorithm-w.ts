// Algorithm W as the textbooks give it, sharing no code with the reference: substitutions are
// applied eagerly and composed, and a `let` searches its environment. It gives up at an error.

import type { ml } from "@dragonet/language";

type Bindings = Map<string, ml.Type>;
type Scheme = { quantified: string[]; type: ml.Type };
type Scope = Map<string, Scheme>;

export class Untypable extends Error {}

const make = (name: string, ...types: ml.Type[]): ml.Type => ({
  kind: "constructor",
  name,
  arguments: types,
});

const free = (type: ml.Type): string[] =>
  type.kind === "variable" ? [type.name] : type.arguments.flatMap(free);

export function substitute(bindings: Bindings, type: ml.Type): ml.Type {
  if (type.kind === "variable") return bindings.get(type.name) ?? type;
  return make(type.name, ...type.arguments.map((argument) => substitute(bindings, argument)));
}

function compose(first: Bindings, second?: Bindings, ...rest: Bindings[]): Bindings {
  if (!second) return first;
  const both = new Map(second);
  for (const [name, type] of first) both.set(name, substitute(second, type));
  return compose(both, ...rest);
}

export function robinson(a: ml.Type, b: ml.Type): Bindings {
  if (a.kind === "variable") {
    if (b.kind === "variable" && a.name === b.name) return new Map();
    if (free(b).includes(a.name)) throw new Untypable("occurs");
    return new Map([[a.name, b]]);
  }
  if (b.kind === "variable") return robinson(b, a);
  if (a.name !== b.name || a.arguments.length !== b.arguments.length)
    throw new Untypable("mismatch");
  return a.arguments.reduce<Bindings>(
    (known, part, i) =>
      compose(known, robinson(substitute(known, part), substitute(known, b.arguments[i]))),
    new Map(),
  );
}

function update(bindings: Bindings, scope: Scope): Scope {
  return new Map(
    [...scope].map(([name, { quantified, type }]) => {
      const outer = new Map([...bindings].filter(([variable]) => !quantified.includes(variable)));
      return [name, { quantified, type: substitute(outer, type) }];
    }),
  );
}

function close(scope: Scope, type: ml.Type): Scheme {
  const taken = [...scope.values()].flatMap((scheme) =>
    free(scheme.type).filter((name) => !scheme.quantified.includes(name)),
  );
  return { quantified: free(type).filter((name) => !taken.includes(name)), type };
}

export function algorithmW(declarations: ml.Declaration[], program: ml.Term): ml.Type {
  let count = 0;
  const fresh = (): ml.Type => ({ kind: "variable", name: `w${count++}` });
  const plus = (scope: Scope, name: string, type: ml.Type): Scope =>
    new Map(scope).set(name, { quantified: [], type });

  function both(scope: Scope, a: ml.Term, b: ml.Term): [Bindings, ml.Type, ml.Type] {
    const [s1, t1] = w(scope, a);
    const [s2, t2] = w(update(s1, scope), b);
    return [compose(s1, s2), substitute(s2, t1), t2];
  }

  function w(scope: Scope, term: ml.Term): [Bindings, ml.Type] {
    switch (term.kind) {
      case "literal":
        return [new Map(), make(term.type)];
      case "name": {
        const scheme = scope.get(term.name);
        if (!scheme) throw new Untypable("unbound");
        return [
          new Map(),
          substitute(new Map(scheme.quantified.map((name) => [name, fresh()])), scheme.type),
        ];
      }
      case "function": {
        const parameter = fresh();
        const [s, body] = w(plus(scope, term.parameter, parameter), term.body);
        return [s, make("->", substitute(s, parameter), body)];
      }
      case "pair": {
        const [s, first, second] = both(scope, term.first, term.second);
        return [s, make("*", first, second)];
      }
      case "apply": {
        const [s, callee, argument] = both(scope, term.callee, term.argument);
        const result = fresh();
        const u = robinson(callee, make("->", argument, result));
        return [compose(s, u), substitute(u, result)];
      }
      case "if": {
        const [s1, condition] = w(scope, term.condition);
        const [s2, yes, no] = both(update(s1, scope), term.consequent, term.alternative);
        const u = robinson(make("*", substitute(s2, condition), yes), make("*", make("bool"), no));
        return [compose(s1, s2, u), substitute(u, yes)];
      }
      case "let": {
        const self = fresh();
        const [s1, bound] = w(term.recursive ? plus(scope, term.name, self) : scope, term.bound);
        const u = robinson(substitute(s1, self), bound);
        const outer = update(compose(s1, u), scope);
        const [s2, body] = w(
          new Map(outer).set(term.name, close(outer, substitute(u, bound))),
          term.body,
        );
        return [compose(s1, u, s2), body];
      }
    }
  }

  return w(
    new Map(declarations.map(({ name, type }) => [name, close(new Map(), type)])),
    program,
  )[1];
}
