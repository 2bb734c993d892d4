# Mutants that are still correct solutions. The reasons are model-labelled.
- reason: >-
    The parser's messages are worded differently, and wording is free.
  mutants: |
    c/attributes.ts unbox: Object.keys(found)[0] ?? "nothing" → Object.keys(found)[0] && "nothing"
    c/attributes.ts unbox: "nothing" → ""
    c/explain.ts syntaxError: position - 1 → position + 1
    c/explain.ts syntaxError: token.kind === "identifier" && expected.includes("include") → true
    c/explain.ts syntaxError: token.kind === "identifier" && expected.includes("include") → false
    c/explain.ts syntaxError: token.kind === "identifier" && expected.includes("include") → token.kind === "identifier" || expected.includes("include")
    c/explain.ts syntaxError: token.kind === "identifier" → true
    c/explain.ts syntaxError: token.kind === "identifier" → token.kind !== "identifier"
    c/explain.ts syntaxError: "identifier" → ""
    c/explain.ts syntaxError: "include" → ""
    c/explain.ts syntaxError: { message += ", which is not a type"; } → {}
    c/explain.ts syntaxError: ", which is not a type" → ""
    c/explain.ts syntaxError: token.kind === "identifier" && previous?.kind === "identifie… → true
    c/explain.ts syntaxError: token.kind === "identifier" && previous?.kind === "identifie… → false
    c/explain.ts syntaxError: token.kind === "identifier" && previous?.kind === "identifie… → token.kind === "identifier" || previous?.kind === "identifie…
    c/explain.ts syntaxError: token.kind === "identifier" → true (2)
    c/explain.ts syntaxError: token.kind === "identifier" → token.kind !== "identifier" (2)
    c/explain.ts syntaxError: "identifier" → "" (2)
    c/explain.ts syntaxError: previous?.kind === "identifier" → true
    c/explain.ts syntaxError: previous?.kind === "identifier" → previous?.kind !== "identifier"
    c/explain.ts syntaxError: previous?.kind → previous.kind
    c/explain.ts syntaxError: "identifier" → "" (3)
    c/explain.ts syntaxError: { const alone = expected.includes(":") && expected.includes(… → {}
    c/explain.ts syntaxError: expected.includes(":") && expected.includes(";") → true
    c/explain.ts syntaxError: expected.includes(":") && expected.includes(";") → false
    c/explain.ts syntaxError: expected.includes(":") && expected.includes(";") → expected.includes(":") || expected.includes(";")
    c/explain.ts syntaxError: ":" → ""
    c/explain.ts syntaxError: ";" → ""
    c/explain.ts syntaxError: alone && previous.span.line === token.span.line → true
    c/explain.ts syntaxError: alone && previous.span.line === token.span.line → false
    c/explain.ts syntaxError: alone && previous.span.line === token.span.line → alone || previous.span.line === token.span.line
    c/explain.ts syntaxError: previous.span.line === token.span.line → true
    c/explain.ts syntaxError: previous.span.line === token.span.line → previous.span.line !== token.span.line
    c/explain.ts syntaxError: { message += `; ${describe(previous)} is not a type`; } → {}
    c/explain.ts syntaxError: `; ${describe(previous)} is not a type` → ``
    c/explain.ts describe: { if (kind === "end") return "the end of the file"; if (kind… → {}
    c/explain.ts describe: kind === "end" → true
    c/explain.ts describe: kind === "end" → false
    c/explain.ts describe: kind === "end" → kind !== "end"
    c/explain.ts describe: "end" → ""
    c/explain.ts describe: "the end of the file" → ""
    c/explain.ts describe: kind === "string" → true
    c/explain.ts describe: kind === "string" → false
    c/explain.ts describe: kind === "string" → kind !== "string"
    c/explain.ts describe: "string" → ""
    c/explain.ts describe: "a string" → ""
    c/explain.ts describe: kind === "character" → true
    c/explain.ts describe: kind === "character" → false
    c/explain.ts describe: kind === "character" → kind !== "character"
    c/explain.ts describe: "character" → ""
    c/explain.ts describe: "a character constant" → ""
    c/explain.ts describe: text.length > 40 → true
    c/explain.ts describe: text.length > 40 → false
    c/explain.ts describe: text.length > 40 → text.length >= 40
    c/explain.ts describe: text.length > 40 → text.length <= 40
    c/explain.ts describe: `'${text.slice(0, 40)}...'` → ``
    c/explain.ts describe: text.slice(0, 40) → text
    c/explain.ts describe: `'${text}'` → ``
    c/explain.ts summarize: { const has = (terminal: string): boolean => expected.includ… → {}
    c/explain.ts summarize: (terminal: string): boolean => expected.includes(terminal) → () => undefined
    c/explain.ts summarize: has("if") && has("int") → true
    c/explain.ts summarize: has("if") && has("int") → false
    c/explain.ts summarize: has("if") && has("int") → has("if") || has("int")
    c/explain.ts summarize: "if" → ""
    c/explain.ts summarize: "int" → ""
    c/explain.ts summarize: "a statement, a declaration or '}'" → ""
    c/explain.ts summarize: has("if") → true
    c/explain.ts summarize: has("if") → false
    c/explain.ts summarize: "if" → "" (2)
    c/explain.ts summarize: "a statement" → ""
    c/explain.ts summarize: has("integer") → true
    c/explain.ts summarize: has("integer") → false
    c/explain.ts summarize: "integer" → ""
    c/explain.ts summarize: "an expression" → ""
    c/explain.ts summarize: has("identifier") → true
    c/explain.ts summarize: has("identifier") → false
    c/explain.ts summarize: "identifier" → ""
    c/explain.ts summarize: "a name" → ""
    c/explain.ts summarize: has("include") → true
    c/explain.ts summarize: has("include") → false
    c/explain.ts summarize: "include" → ""
    c/explain.ts summarize: "a declaration" → ""
    c/explain.ts summarize: has("int") && !has("*") → true
    c/explain.ts summarize: has("int") && !has("*") → false
    c/explain.ts summarize: has("int") && !has("*") → has("int") || !has("*")
    c/explain.ts summarize: "int" → "" (2)
    c/explain.ts summarize: !has("*") → has("*")
    c/explain.ts summarize: "*" → ""
    c/explain.ts summarize: "a type" → ""
    c/explain.ts summarize: [";", ")", "]", "}"].filter(has) → [";", ")", "]", "}"]
    c/explain.ts summarize: [";", ")", "]", "}"] → []
    c/explain.ts summarize: ";" → ""
    c/explain.ts summarize: ")" → ""
    c/explain.ts summarize: "]" → ""
    c/explain.ts summarize: "}" → ""
    c/explain.ts summarize: has(":") && !has(";") → true
    c/explain.ts summarize: has(":") && !has(";") → false
    c/explain.ts summarize: has(":") && !has(";") → has(":") || !has(";")
    c/explain.ts summarize: ":" → ""
    c/explain.ts summarize: !has(";") → has(";")
    c/explain.ts summarize: ";" → "" (2)
    c/explain.ts summarize: ":" → "" (2)
    c/explain.ts summarize: has(",") && (has(")") || has("}")) → true
    c/explain.ts summarize: has(",") && (has(")") || has("}")) → false
    c/explain.ts summarize: has(",") && (has(")") || has("}")) → has(",") || has(")") || has("}")
    c/explain.ts summarize: "," → ""
    c/explain.ts summarize: has(")") || has("}") → true
    c/explain.ts summarize: has(")") || has("}") → has(")") && has("}")
    c/explain.ts summarize: ")" → "" (2)
    c/explain.ts summarize: "}" → "" (2)
    c/explain.ts summarize: "," → "" (2)
    c/explain.ts summarize: expected.length > 3 && enders.length > 0 → true
    c/explain.ts summarize: expected.length > 3 && enders.length > 0 → false
    c/explain.ts summarize: expected.length > 3 && enders.length > 0 → expected.length > 3 || enders.length > 0
    c/explain.ts summarize: expected.length > 3 → true
    c/explain.ts summarize: expected.length > 3 → expected.length >= 3
    c/explain.ts summarize: expected.length > 3 → expected.length <= 3
    c/explain.ts summarize: enders.length > 0 → true
    c/explain.ts summarize: enders.length > 0 → enders.length >= 0
    c/explain.ts summarize: enders.length > 0 → enders.length <= 0
    c/explain.ts summarize: (terminal) => `'${terminal}'` → () => undefined
    c/explain.ts summarize: `'${terminal}'` → ``
    c/explain.ts summarize: " or " → ""
    ll1/table.ts settle: (index) => cfg.showProduction(productionAt(grammar, index)) → () => undefined
    ll1/table.ts settle: " and " → ""
- reason: >-
    The check is for a fault in the writing of a grammar or its actions. The finished rules have
    none.
  mutants: |
    c/attributes.ts unbox: value !== undefined → true
    c/grammar.ts gather: element.kind === "nonterminal" → true
    c/grammar.ts gather: element.kind === "nonterminal" → false
    c/grammar.ts gather: element.kind === "nonterminal" → element.kind !== "nonterminal"
    c/grammar.ts gather: "nonterminal" → ""
    c/rules.ts rule: text.trim() → text
    c/rules.ts rule: !head || arrow !== "::=" → false
    c/rules.ts rule: !head || arrow !== "::=" → !head && arrow !== "::="
    c/rules.ts rule: arrow !== "::=" → false
    c/rules.ts rule: !action → false
    c/rules.ts rule: word.startsWith("'") → word.endsWith("'")
    c/rules.ts rule: /^\w+$/ → /\w+$/
    c/rules.ts rule: /^\w+$/ → /^\w+/
    c/rules.ts rule: word !== "ε" → false
    c/rules.ts rule: actions.length > 0 → false
    c/rules.ts ofKind: candidate.kind === kind → true
    c/rules.ts ofKind: fits(token) → true
    ll1/sets.ts setOf: !set → false
- reason: >-
    They differ only on a scheme with a conflict that it does not declare, or that greed cannot
    settle, which the handout rules out.
  mutants: |
    ll1/table.ts settle: at.nonterminal === nonterminal && at.terminal === terminal → true
    ll1/table.ts settle: at.nonterminal === nonterminal && at.terminal === terminal → at.nonterminal === nonterminal || at.terminal === terminal
    ll1/table.ts settle: at.nonterminal === nonterminal → true
    ll1/table.ts settle: at.terminal === terminal → true
    ll1/table.ts settle: declared && winner !== undefined && rival === undefined → true
    ll1/table.ts settle: declared && winner !== undefined && rival === undefined → declared && winner !== undefined || rival === undefined
    ll1/table.ts settle: declared && winner !== undefined → true
    ll1/table.ts settle: declared && winner !== undefined → declared || winner !== undefined
    ll1/table.ts settle: winner !== undefined → true
    ll1/table.ts settle: rival === undefined → true
- reason: >-
    A node other than a string gains a property that nothing reads.
  mutants: |
    c/declarations.ts initializerRules: value.kind === "string" → true
- reason: >-
    The test only narrows a type: it always holds there, or what follows it fails whenever it does.
  mutants: |
    c/declarations.ts isTypedefKeyword: specifier.kind === "keyword" → true
    c/explain.ts explainErrors: errors[0]?.position → errors[0].position
    c/expressions.ts literalRules: literal.kind === "string" → true
    c/typedef-names.ts terminalOf: next?.text → next.text
    ll1/driver.ts drive: parser.moves.get(top.name)?.get → parser.moves.get(top.name).get
- reason: >-
    The first token is never both an error and a typedef or an include, so the position is never 0.
  mutants: |
    c/explain.ts explainErrors: missedType >= 0 → missedType > 0
- reason: >-
    The text put in is no token's and no name's, or is replaced before it is read.
  mutants: |
    c/explain.ts unsupported: "" → "Stryker was here!"
    c/parse.ts buildTree: [] → ["Stryker was here"] (2)
    c/typedef-names.ts openScope: [] → ["Stryker was here"]
    c/typedef-names.ts closeScope: [] → ["Stryker was here"]
    ll1/conflicts.ts shortestCycle: [] → ["Stryker was here"]
- reason: >-
    The token matched last starts as the first token.
  mutants: |
    c/parse.ts buildTree: matched >= 0 → matched > 0
- reason: >-
    The loop's bound and its test for a missing element each do the other's work.
  mutants: |
    c/stops.ts stops: position < tokens.length → position <= tokens.length
    c/stops.ts stops: !token → false
    ll1/recovery.ts synchronize: stack.length - 1 → stack.length + 1
- reason: >-
    A cell with one production has no pairs, so leaving it in only costs time.
  mutants: |
    ll1/conflicts.ts conflicts: cellsOf(computeTable(grammar, starts)).filter( ({ production… → cellsOf(computeTable(grammar, starts))
    ll1/conflicts.ts conflicts: productions.length > 1 → true
    ll1/conflicts.ts conflicts: productions.length > 1 → productions.length >= 1
