import { type Mistake, mistake } from "@dragonet/harness/lab";

const IMPORTS = "Every kind of import, and white space too, goes through this code.";
const LANGUAGES = "Whole languages have keywords and lists.";

export const mistakes: Mistake[] = [
  mistake(
    "repeated-productions",
    "A production that arrives twice is kept twice.",
    "imports/reference",
    [
      "modules/resolve.ts",
      "keyOf(body)}`)) return;",
      "keyOf(body)}`) && this.leafCount > 50) return;",
    ],
    IMPORTS,
  ),
  mistake(
    "no-chains",
    "An imported production is not passed on to those who import it.",
    "imports/reference",
    [
      "modules/resolve.ts",
      "for (const link of this.links.get(name) ?? []) this.pairs.push([link, body]);",
      "if (this.pairs.length === 0) for (const link of this.links.get(name) ?? []) this.pairs.push([link, body]);",
    ],
    IMPORTS,
  ),
  mistake(
    "renames-everything",
    "A clone renames the names of other modules too.",
    "imports/clone",
    ["modules/resolve.ts", "isName(leaf) && leaf.module === link.source.module", "isName(leaf)"],
    IMPORTS,
  ),
  mistake(
    "follows-once",
    "The imports that a recursive clone makes are plain clones.",
    "imports/recursive",
    [
      "modules/resolve.ts",
      "const next = { ...link, head, source };",
      'const next: Link = { ...link, head, source, mode: "clone" };',
    ],
  ),
  mistake(
    "deleter-sees-qualifiers",
    "A deleter is compared with its qualifiers on.",
    "imports/deleters",
    ["modules/resolve.ts", '{ ...leaf, module: "" }', "leaf"],
  ),
  mistake(
    "space-after-everything",
    "White space follows nonterminals too.",
    "whitespace/insertion",
    ["modules/conventions.ts", "(isName(leaf) ? [leaf] : [leaf, ...space])", "[leaf, ...space]"],
    "Every rule about white space starts by inserting it.",
  ),
  mistake(
    "no-leading-space",
    "An embedded phrase cannot begin with its own white space.",
    "whitespace/boundaries",
    ["modules/conventions.ts", "...this.spaceOf(source.module), ", ""],
  ),
  mistake("every-cycle", "A cycle within one convention is refused too.", "whitespace/cycles", [
    "modules/cycles.ts",
    "visit.crossed && name",
    "name",
  ]),
  mistake(
    "two-cases-of-a-digit",
    "A character with no case gets two equal choices.",
    "characters/spelling",
    [
      "modules/spell.ts",
      "[...new Set([text.toLowerCase(), text.toUpperCase()])]",
      "[text.toLowerCase(), text.toUpperCase()]",
    ],
  ),
  mistake(
    "names-before-keywords",
    "A keyword loses its tie with a name.",
    "scanner/keywords",
    ["generator/scanner-tables.ts", "...fixed, ...named", "...named, ...fixed"],
    LANGUAGES,
  ),
  mistake("always-nested", "Every comment nests.", "scanner/comments", [
    "runtime/scanner.ts",
    "nested && text",
    "text",
  ]),
  mistake(
    "list-loses-leader",
    "The first item of a separated list is left out of it.",
    "parser/brackets",
    ["generator/brackets.ts", "count: first.length", "count: 0"],
    LANGUAGES,
  ),
  mistake(
    "neither-is-left",
    "An operator that does not associate is taken as left-associative.",
    "parser/operators",
    ["generator/operators.ts", 'fixity === "right" || fixity === "nonassoc"', 'fixity === "right"'],
  ),
  mistake(
    "believes-any-anchor",
    "Parsing resumes at the first token that could begin anything.",
    "recovery/skipping",
    ["runtime/recovery.ts", "const limit = position + PROOF;", "const limit = position + 1;"],
  ),
  mistake("gives-up", "Nothing is reported after the first error.", "recovery/repairs", [
    "runtime/recovery.ts",
    "if (input[error.position] === END) return null;",
    "if (input.length > 0) return null;",
  ]),
];
