# Mutants that are still correct solutions. The reasons are model-labelled.
- reason: Only the wording of a message changes.
  mutants: |
    c/directives.ts readDirective: `#${name}` → ``
    c/directives.ts readDirective: written === "" → true
    c/directives.ts readDirective: written === "" → false
    c/directives.ts readDirective: written === "" → written !== ""
    c/directives.ts readDirective: "" → "Stryker was here!"
    c/directives.ts readDirective: "nothing" → ""
    c/directives.ts readDirective: /\s+/g → /\s/g
    c/directives.ts readDirective: /\s+/g → /\S+/g
    c/directives.ts readDirective: " " → ""
    c/literals.ts escaped: "is not one of C's" → ""
    c/literals.ts escaped: "lacks hexadecimal digits" → ""
    c/literals.ts escaped: "names a character that it may not" → ""
    c/literals.ts escaped: "does not fit in a byte" → ""
    c/problem.ts quote: { return `'${text.length > 40 ? `${text.slice(0, 40)}...` : … → {}
    c/problem.ts quote: `'${text.length > 40 ? `${text.slice(0, 40)}...` : text}'` → ``
    c/problem.ts quote: text.length > 40 → true
    c/problem.ts quote: text.length > 40 → false
    c/problem.ts quote: text.length > 40 → text.length >= 40
    c/problem.ts quote: text.length > 40 → text.length <= 40
    c/problem.ts quote: `${text.slice(0, 40)}...` → ``
    c/problem.ts quote: text.slice(0, 40) → text
    c/problem.ts nameOfCharacter: { const code = text.codePointAt(0) ?? 0; if (code > 0x20 && … → {}
    c/problem.ts nameOfCharacter: text.codePointAt(0) ?? 0 → text.codePointAt(0) && 0
    c/problem.ts nameOfCharacter: code > 0x20 && code < 0x7f → true
    c/problem.ts nameOfCharacter: code > 0x20 && code < 0x7f → false
    c/problem.ts nameOfCharacter: code > 0x20 && code < 0x7f → code > 0x20 || code < 0x7f
    c/problem.ts nameOfCharacter: code > 0x20 → true
    c/problem.ts nameOfCharacter: code > 0x20 → code >= 0x20
    c/problem.ts nameOfCharacter: code > 0x20 → code <= 0x20
    c/problem.ts nameOfCharacter: code < 0x7f → true
    c/problem.ts nameOfCharacter: code < 0x7f → code <= 0x7f
    c/problem.ts nameOfCharacter: code < 0x7f → code >= 0x7f
    c/problem.ts nameOfCharacter: text.charAt(0) → text
    c/problem.ts nameOfCharacter: `U+${code.toString(16).toUpperCase().padStart(4, "0")}` → ``
    c/problem.ts nameOfCharacter: code.toString(16).toUpperCase() → code.toString(16).toLowerCase()
    c/problem.ts nameOfCharacter: "0" → ""
    c/tokenize.ts readLexeme: case "bad-number": return problem(rule, `${quote(text)} is n… → case "bad-number":
    c/tokenize.ts readLexeme: case "unclosed-comment": return problem(rule, "the comment h… → case "unclosed-comment":
    c/tokenize.ts readLexeme: case "unclosed-string": return problem(rule, "the string lit… → case "unclosed-string":
    c/tokenize.ts readLexeme: case "hash": return problem("stray-character", `stray ${quot… → case "hash":
    c/tokenize.ts extendedCharacter: /^\w+/ → /\w+/
    c/tokenize.ts extendedCharacter: /^\w+/ → /^\w/
    c/tokenize.ts extendedCharacter: /^\w+/ → /^\W+/
    c/tokenize.ts extendedCharacter: "" → "Stryker was here!"
    c/tokenize.ts extendedCharacter: rest.startsWith("\\") → rest.endsWith("\\")
    c/tokenize.ts extendedCharacter: "\\" → ""
    c/tokenize.ts extendedCharacter: "a universal character name" → ""
- reason: Only the end of a diagnostic's span moves, and its start is all that the contract fixes.
  mutants: |
    c/source.ts constructor: at + 1 → at - 1
    c/tokenize.ts tokenize: line.at(-1) ?? first → line.at(-1) && first
    c/tokenize.ts tokenize: -1 → +1
- reason: The rules have checked the constant's form, so the looser test or the default sees nothing new.
  mutants: |
    c/floating.ts floatingValue: /^0x/i → /0x/i
    c/floating.ts floatingValue: "" → "Stryker was here!"
    c/floating.ts floatingValue: "0" → ""
    c/floating.ts floatingValue: "" → "Stryker was here!" (2)
    c/numbers.ts readInteger: /^0[xX]/ → /0[xX]/
    c/numbers.ts readInteger: text.slice(0, suffixAt) → text
    c/numbers.ts readInteger: text.slice(suffixAt) → text
    c/numbers.ts readFloating: /[lL]$/ → /[lL]/
- reason: At the boundary both arms give the same value, as a shift by 0 or an exact power of two does.
  mutants: |
    c/floating.ts floatingValue: Math.abs(magnitude) > OUT_OF_RANGE → Math.abs(magnitude) >= OUT_OF_RANGE
    c/floating.ts floatingValue: magnitude > 0 → magnitude >= 0
    c/floating.ts floatingValue: power < 0 → power <= 0
    c/floating.ts nearest: unit < 0 → unit <= 0
    c/floating.ts nearest: above >= below → above > below
- reason: The escape then has no digits to parse, and a later test refuses it with the same code.
  mutants: |
    c/literals.ts escaped: letter >= "0" → true
    c/literals.ts escaped: "0" → ""
    c/literals.ts escaped: !octal && !"xuU".includes(letter) → false
    c/literals.ts escaped: Number.isNaN(value) → false
- reason: In C's rules every character starts a lexeme, and every rule has a reader.
  mutants: |
    c/tokenize.ts tokenize: first?.rule?.name → first?.rule.name
    c/tokenize.ts tokenize: rule?.name → rule.name
    c/tokenize.ts tokenize: rule?.name → rule.name (2)
    c/tokenize.ts tokenize: "stray" → ""
    c/tokenize.ts lines: match.rule?.name → match.rule.name
    c/tokenize.ts readLexeme: default: throw new Error(`nothing reads the lexemes of the r… → default:
- reason: The result is remembered only to save time.
  mutants: |
    dfa.ts buildDfa: known !== undefined → false
- reason: The DFA gains a state for the empty set, which the handout allows.
  mutants: |
    dfa.ts moves: targets.length > 0 → true
    dfa.ts moves: targets.length > 0 → targets.length >= 0
- reason: Replacing the winner by an equal rule changes nothing.
  mutants: |
    dfa.ts winningRule: accepts < winner → accepts <= winner
- reason: No export takes the notation. A solution reads only its own rules for C with it, which are well formed and mean the same as before.
  mutants: |
    notation.ts readSpec: [] → ["Stryker was here"]
    notation.ts readSpec: line.trim() → line
    notation.ts readSpec: line === "" || line.startsWith("//") → false
    notation.ts readSpec: line === "" || line.startsWith("//") → line === "" && line.startsWith("//")
    notation.ts readSpec: line === "" → false
    notation.ts readSpec: "" → "Stryker was here!"
    notation.ts readSpec: line.startsWith("//") → line.endsWith("//")
    notation.ts readSpec: /^(let|token|skip) +([\w-]+) *=(.*)$/ → /(let|token|skip) +([\w-]+) *=(.*)$/
    notation.ts readSpec: /^(let|token|skip) +([\w-]+) *=(.*)$/ → /^(let|token|skip) +([\w-]+) *=(.*)/
    notation.ts readSpec: /^(let|token|skip) +([\w-]+) *=(.*)$/ → /^(let|token|skip) ([\w-]+) *=(.*)$/
    notation.ts readSpec: /^(let|token|skip) +([\w-]+) *=(.*)$/ → /^(let|token|skip) +([\w-]+) =(.*)$/
    notation.ts readSpec: [] → ["Stryker was here"] (3)
    notation.ts readSpec: name === undefined || source === undefined → false
    notation.ts readSpec: name === undefined || source === undefined → name === undefined && source === undefined
    notation.ts readSpec: name === undefined → false
    notation.ts readSpec: source === undefined → false
    notation.ts readSpec: { throw new Error(`expected "let", "token" or "skip", a name… → {}
    notation.ts readSpec: defined.has(name) → false
    notation.ts read: this.peek() !== "" → false
    notation.ts choice: this.peek() === "|" → true
    notation.ts choice: options.length === 1 → false
    notation.ts sequence: items.length === 1 → false
    notation.ts atom: …text.slice(this.at))?.[0] → …text.slice(this.at))[0]
    notation.ts atom: /^[\w-]+/ → /[\w-]+/
    notation.ts atom: name === undefined → false
    notation.ts atom: !this.defined.has(name) → false
    notation.ts literal: items.length === 1 && items[0] → false
    notation.ts characterClass: high < low → false
    notation.ts character: character === undefined → false
    notation.ts character: !/^[\da-f]{4}$/i.test(digits) → false
    notation.ts character: /^[\da-f]{4}$/i → /[\da-f]{4}$/i
    notation.ts character: /^[\da-f]{4}$/i → /^[\da-f]{4}/i
    notation.ts error: { return new Error(`${message} at offset ${this.at} of the p… → {}
    notation.ts complement: low > next → true
    notation.ts complement: low > next → low >= next
    notation.ts complement: next <= LAST_CHARACTER → true
    notation.ts complement: next <= LAST_CHARACTER → next < LAST_CHARACTER
- reason: Giving up early, and remembering where that is safe, only save time. No later match starts before the end of this one.
  mutants: |
    scanner.ts longestMatch: [] → ["Stryker was here"]
    scanner.ts longestMatch: state === DEAD → false
    scanner.ts longestMatch: overshoot.length > 0 → true
    scanner.ts longestMatch: overshoot.length > 0 → false
    scanner.ts longestMatch: overshoot.length > 0 → overshoot.length >= 0
    scanner.ts longestMatch: overshoot.length > 0 → overshoot.length <= 0
    scanner.ts longestMatch: [] → ["Stryker was here"] (2)
    scanner.ts longestMatch: { const pair = at * table.size + state; if (hopeless.has(pai… → {}
    scanner.ts longestMatch: at * table.size + state → at * table.size - state
    scanner.ts longestMatch: hopeless.has(pair) → false
- reason: Past the end of the text the character is NaN, which has no edge.
  mutants: |
    scanner.ts longestMatch: at < text.length → at <= text.length
- reason: Searching the edges gives what the rows would, and every state that is asked about exists.
  mutants: |
    table.ts next: character < ASCII → false
    table.ts next: this.dfa.states[state]?.edges → this.dfa.states[state].edges
    table.ts next: [] → ["Stryker was here"]
    table.ts accepts: this.dfa.states[state]?.accepts → this.dfa.states[state].accepts
