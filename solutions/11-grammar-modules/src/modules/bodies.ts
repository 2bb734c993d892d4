// Bodies have brackets inside them. These helpers go through the brackets, so that nothing else
// has to.

import type { modular } from "@dragonet/language";

export function showName({ module, name }: modular.Qualified): string {
  return `${module}.${name}`;
}

export function isName(element: modular.Element): element is modular.Name {
  return element.kind === "nonterminal" || element.kind === "space";
}

/** Replaces each leaf, however deep, by any number of elements. */
export function rewrite(
  body: modular.Body,
  replace: (leaf: modular.Leaf) => modular.Body,
): modular.Body {
  return body.flatMap((element): modular.Body => {
    if (!("alternatives" in element)) return replace(element);
    const alternatives = element.alternatives.map((inner) => rewrite(inner, replace));
    return [{ kind: element.kind, alternatives }];
  });
}

export function leavesOf(body: modular.Body): modular.Leaf[] {
  return body.flatMap((element) =>
    "alternatives" in element ? element.alternatives.flatMap(leavesOf) : element,
  );
}

/** Two bodies have the same key just when they are equal. */
export function keyOf(body: modular.Body): string {
  return body.map(keyOfElement).join(" ");
}

function keyOfElement(element: modular.Element): string {
  switch (element.kind) {
    case "nonterminal":
    case "space":
      return `${element.kind}:${showName(element)}`;
    case "terminal":
      return `${element.casing}:${JSON.stringify(element.name)}`;
    case "characters":
      return `${element.negated ? "but" : "of"}:${JSON.stringify(element.members.toSorted())}`;
    case "group":
    case "option":
    case "repetition":
      return `${element.kind}(${element.alternatives.map(keyOf).join("|")})`;
  }
}
