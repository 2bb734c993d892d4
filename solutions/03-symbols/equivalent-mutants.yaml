# Mutants that are still correct solutions. The reasons are model-labelled.
- reason: Only the wording of a message changes.
  mutants: |
    declarations.ts declareName: "'static'" → ""
    declarations.ts resolveEnum: "an enumerator" → ""
    linkage.ts declareLinked: kind === "function" → true
    linkage.ts declareLinked: kind === "function" → false
    linkage.ts declareLinked: kind === "function" → kind !== "function"
    linkage.ts declareLinked: "function" → ""
    linkage.ts declareLinked: "a function" → ""
    linkage.ts declareLinked: "'extern'" → ""
    linkage.ts checkLinkage: ["external", "static"] → []
    linkage.ts checkLinkage: "external" → ""
    linkage.ts checkLinkage: "static" → "" (3)
    linkage.ts checkLinkage: ["static", "external"] → []
    linkage.ts checkLinkage: "static" → "" (4)
    linkage.ts checkLinkage: "external" → "" (2)
    names.ts NOUNS: { variable: "a variable", parameter: "a parameter", function… → {}
    names.ts NOUNS: "a variable" → ""
    names.ts NOUNS: "a parameter" → ""
    names.ts NOUNS: "a function" → ""
    names.ts NOUNS: "a type" → ""
    names.ts NOUNS: "a constant" → ""
    names.ts NOUNS: "a struct" → ""
    names.ts NOUNS: "a union" → ""
    names.ts NOUNS: "an enum" → ""
    names.ts NOUNS: "a member" → ""
    names.ts NOUNS: "a label" → ""
    names.ts reportUndeclared: (entry) => entry.name === text → () => undefined
    names.ts reportUndeclared: entry.name === text → true
    names.ts reportUndeclared: entry.name === text → false
    names.ts reportUndeclared: entry.name === text → entry.name !== text
    names.ts reportUndeclared: `; it needs #include <${needed}>` → ``
    names.ts reportUndeclared: "" → "Stryker was here!"
    names.ts reportClash: [NOUNS[kind], NOUNS[earlier.kind]] → []
    names.ts declareTypedef: "a type" → ""
    names.ts resolveTag: "a tag" → ""
    names.ts placeOf: { return `line ${symbol.span.line}`; } → {}
    names.ts placeOf: `line ${symbol.span.line}` → ``
- reason: The parser never gives a declarator with no name here, or a definition that is not a function's.
  mutants: |
    declarations.ts declareName: !name → false
    declarations.ts resolveMembers: declarator.name → true
    statements.ts resolveFunction: first?.kind === "function" → true
    statements.ts resolveFunction: first?.kind → first.kind
    statements.ts resolveFunction: [] → ["Stryker was here"]
    statements.ts resolveFunction: first?.kind === "function" → true (2)
    statements.ts resolveFunction: first?.kind → first.kind (2)
- reason: The arm does nothing, or nothing reaches it.
  mutants: |
    declarations.ts resolveSpecifiers: "keyword" → ""
    declarations.ts resolveSpecifiers: default: specifier satisfies never; → default:
    statements.ts resolveStatement: "empty" → ""
    statements.ts resolveStatement: default: statement satisfies never; → default:
- reason: The value is only ever compared with the others of its type.
  mutants: |
    declarations.ts resolveRecord: "declared" → ""
    statements.ts resolveItems: "block" → ""
    statements.ts resolveFor: "block" → "" (2)
- reason: The walk is then given no expression, and ends at once.
  mutants: |
    declarations.ts resolveEnum: value → true
    declarations.ts resolveDerivations: derivation.kind === "array" && derivation.length → true
    declarations.ts resolveDerivations: derivation.kind === "array" && derivation.length → derivation.kind === "array" || derivation.length
    declarations.ts resolveDerivations: derivation.kind === "array" → true
    expressions.ts resolveInitializer: each.kind === "element" → true
    statements.ts resolveStatement: case "empty": break; → case "empty":
    statements.ts resolveStatement: statement.value → true
    statements.ts resolveFor: setup → true
    statements.ts resolveFor: condition → true
    statements.ts resolveFor: step → true
    statements.ts resolveCase: statement.kind === "case" → true
- reason: Only a record has the list of members that is compared next.
  mutants: |
    declarations.ts resolveAnonymous: specifier.kind === "record" → true
- reason: It is another hash that spreads names as well.
  mutants: |
    hash.ts hashName: at < name.length → at <= name.length
- reason: A table of another size gives the same answers.
  mutants: |
    hash.ts add: ++this.count <= this.buckets.length → true
    hash.ts add: ++this.count <= this.buckets.length → ++this.count < this.buckets.length
    hash.ts add: ++this.count → --this.count
    hash.ts add: 2 * this.buckets.length + 1 → 2 * this.buckets.length - 1
- reason: The same symbol is entered a second time under its name.
  mutants: |
    linkage.ts link: !earlier → true
    linkage.ts link: !local → true
- reason: With no `goto` there is nothing to resolve.
  mutants: |
    statements.ts resolveBody: context.gotos.length > 0 → true
    statements.ts resolveBody: context.gotos.length > 0 → context.gotos.length >= 0
- reason: No script enters a file scope, and the first one's homes are written out.
  mutants: |
    table.ts SPACES_HELD: ["ordinary", "tag"] → []
    table.ts SPACES_HELD: "ordinary" → ""
    table.ts SPACES_HELD: "tag" → ""
- reason: The file scope is never left, and an entry with no symbol or scope answers no look-up.
  mutants: |
    table.ts nodes: [] → ["Stryker was here"]
    table.ts declare: [] → ["Stryker was here"]
