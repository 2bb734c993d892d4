// The error for a grammar that is not well formed. It names productions, attributes and aspects.

import type { ags } from "@dragonet/language";

export class AspectError extends Error {
  constructor(readonly problems: ags.Problem[]) {
    super(problems.map(describeProblem).join("\n"));
  }
}

function describeProblem({ kind, production, place, trails }: ags.Problem): string {
  const aspects = trails.map((trail) => trail.join(" > ")).join(" and in ");
  switch (kind) {
    case "missing":
      return `${production} has no rule for ${place}${aspects && `, which is declared in ${aspects}`}`;
    case "duplicate":
      return `${production} defines ${place ?? "its meaning as a macro"} more than once: in ${aspects}`;
    case "no-original":
      return `${production} has no rule for ${place} to override or wrap in ${aspects}`;
    case "wrong-direction":
      return `${production} is given ${place}, so it cannot define it in ${aspects}`;
    case "unknown-child":
      return `${production} has no child for ${place}, which is used in ${aspects}`;
    case "unknown-attribute":
      return `${production} uses ${place} in ${aspects}, but no aspect declares that attribute there`;
    case "name-clash":
      return `two ${production ? "productions" : "attributes"} are called ${production ?? place}: in ${aspects}`;
    case "recursive-macro":
      return `the macro ${production} is defined by way of itself in ${aspects}`;
  }
}
