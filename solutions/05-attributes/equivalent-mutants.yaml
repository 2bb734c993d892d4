# Mutants that are still correct solutions. The reasons are model-labelled.
- reason: These names only tell productions, symbols and attributes apart, and one of them may be empty.
  mutants: |
    c/constants.ts folded: "folded" → ""
    c/frames.ts offset: "offset" → ""
    c/frames.ts size: "size" → ""
    c/frames.ts freeBefore: "freeBefore" → ""
    c/frames.ts freeAfter: "freeAfter" → ""
    c/frames.ts peak: "peak" → ""
    c/jumps.ts enclosing: "enclosing" → ""
    c/jumps.ts breakable: "breakable" → ""
    c/jumps.ts innerSwitch: "innerSwitch" → ""
    c/productions.ts UNIT: "Unit" → ""
    c/productions.ts FUNCTION: "Function" → ""
    c/productions.ts STATEMENT: "Statement" → ""
    c/productions.ts EXPRESSION: "Expression" → ""
    c/productions.ts LIST: "List" → ""
    c/productions.ts C: "moreFunctions" → ""
    c/productions.ts C: "globals" → ""
    c/productions.ts C: "function" → ""
    c/productions.ts C: "empty" → ""
    c/productions.ts C: "sequence" → ""
    c/productions.ts C: "block" → ""
    c/productions.ts C: "local" → ""
    c/productions.ts C: "evaluate" → ""
    c/productions.ts C: "exit" → ""
    c/productions.ts C: "if" → ""
    c/productions.ts C: "loop" → ""
    c/productions.ts C: "do" → ""
    c/productions.ts C: "break" → ""
    c/productions.ts C: "continue" → ""
    c/productions.ts C: "return" → ""
    c/productions.ts C: "switch" → ""
    c/productions.ts C: "case" → ""
    c/productions.ts C: "label" → ""
    c/productions.ts C: "goto" → ""
    c/productions.ts C: "none" → ""
    c/productions.ts C: "more" → ""
    c/productions.ts C: "omitted" → ""
    c/productions.ts C: "constant" → ""
    c/productions.ts C: "string" → ""
    c/productions.ts C: "variable" → ""
    c/productions.ts C: "functionName" → ""
    c/productions.ts C: "convert" → ""
    c/productions.ts C: "unary" → ""
    c/productions.ts C: "address" → ""
    c/productions.ts C: "dereference" → ""
    c/productions.ts C: "member" → ""
    c/productions.ts C: "binary" → ""
    c/productions.ts C: "and" → ""
    c/productions.ts C: "or" → ""
    c/productions.ts C: "conditional" → ""
    c/productions.ts C: "comma" → ""
    c/productions.ts C: "set" → ""
    c/productions.ts C: "update" → ""
    c/productions.ts C: "call" → ""
    c/productions.ts C: "literal" → ""
    c/returns.ts fallsOff: "fallsOff" → ""
    c/returns.ts ways: "ways" → ""
    c/returns.ts fromCase: "fromCase" → ""
    c/returns.ts fromLabel: "fromLabel" → ""
    c/statics.ts value: "value" → ""
    c/statics.ts place: "place" → ""
    c/unset.ts before: "before" → ""
    c/unset.ts after: "after" → ""
    c/unset.ts ifTrue: "ifTrue" → ""
    c/unset.ts ifFalse: "ifFalse" → ""
    c/unset.ts atBreak: "atBreak" → ""
    c/unset.ts atContinue: "atContinue" → ""
    c/unset.ts atSwitch: "atSwitch" → ""
- reason: Evaluation on demand finds a rule by its production, and never asks who owns the attribute.
  mutants: |
    c/frames.ts offset: [C.local.name] → []
    c/frames.ts size: [FUNCTION] → []
    c/frames.ts freeAfter: [STATEMENT] → []
    c/returns.ts fallsOff: [FUNCTION] → []
    c/unset.ts after: [STATEMENT, EXPRESSION, LIST] → []
- reason: No aspect of the reference gathers from three children, so the stage never runs this.
  mutants: |
    c/aspect.ts gathered: !third → true
    c/aspect.ts gathered: [first, second, third] → []
    c/aspect.ts gathered: (a, b, c) => combine(combine(a, b), c) → () => undefined
- reason: The aspects of C are not circular, so this is the report of a fault that cannot happen.
  mutants: |
    c/aspect.ts evaluate: outcome.kind === "values" → true
    c/aspect.ts evaluate: ({ node, attribute }) => `${node.production.name}.${attribut… → () => undefined
    c/aspect.ts evaluate: `${node.production.name}.${attribute.name}` → ``
    c/aspect.ts evaluate: " reads " → ""
- reason: It adds rules for attributes that a production lacks, and nothing asks for those.
  mutants: |
    c/aspect.ts having: PRODUCTIONS.filter((production) => attribute.belongsTo(produ… → PRODUCTIONS
- reason: It changes only the wording of a message.
  mutants: |
    c/frames.ts tooLarge: FRAME_LIMIT / 2 ** 20 → FRAME_LIMIT * 2 ** 20
    c/statics.ts notConstant: name === "" → true
    c/statics.ts notConstant: name === "" → false
    c/statics.ts notConstant: name === "" → name !== ""
    c/statics.ts notConstant: "" → "Stryker was here!"
    c/statics.ts notConstant: "this compound literal" → ""
    c/statics.ts notConstant: `'${name}'` → ``
- reason: A frame in which nothing is shared is valid too.
  mutants: |
    c/frames.ts framesOf: labelsOf(node).length > 0 → true
    c/frames.ts framesOf: labelsOf(node).length > 0 → labelsOf(node).length >= 0
- reason: Placing no literals changes nothing.
  mutants: |
    c/frames.ts framesOf: literals.length > 0 → true
    c/frames.ts framesOf: literals.length > 0 → literals.length >= 0
- reason: An initialiser has at least one entry, and a literal's node comes after at least three others.
  mutants: |
    c/frames.ts framesOf: …(-1)?.entries.at(-1)?.node → …(-1)?.entries.at(-1).node
    c/frames.ts framesOf: -1 → +1 (3)
- reason: The two numbers are those of different nodes, so they are never equal.
  mutants: |
    c/frames.ts takerOf: (nodes[next]?.index ?? Infinity) < owner.index → (nodes[next]?.index ?? Infinity) <= owner.index
    c/unset.ts unsetUsesOf: span.start < (first.get(symbol)?.span.start ?? Infinity) → span.start <= (first.get(symbol)?.span.start ?? Infinity)
    c/unset.ts doubtfulReads: read.index < local.index → read.index <= local.index
- reason: A jump outside every loop and switch is refused by lab 3, so no goal depends on these rules.
  mutants: |
    c/jumps.ts jumpAspect: "parameters" → ""
    c/jumps.ts jumpAspect: () => null → () => undefined
    c/jumps.ts jumpAspect: "body" → ""
    c/jumps.ts jumpAspect: () => null → () => undefined (2)
    c/jumps.ts switchAspect: "body" → ""
    c/jumps.ts switchAspect: () => null → () => undefined
    c/jumps.ts switchAspect: "body" → "" (2)
    c/jumps.ts switchAspect: () => null → () => undefined (2)
    c/jumps.ts switchAspect: "parameters" → ""
    c/jumps.ts switchAspect: () => null → () => undefined (3)
    c/jumps.ts switchAspect: "parameters" → "" (2)
    c/jumps.ts switchAspect: () => null → () => undefined (4)
- reason: The aspect for switches also serves a program that has none.
  mutants: |
    c/jumps.ts jumpsOf: C.switch.nodesIn(tree).length === 0 → false
- reason: The test only narrows a type, since the field that is compared next is absent from the other kinds.
  mutants: |
    c/constants.ts canBe: condition.kind === "unary" → true
    c/known.ts isTrue: known.kind !== "number" → false
    c/known.ts offsetsFromOneBase: left.kind === "address" && right.kind === "address" → left.kind === "address" || right.kind === "address"
    c/known.ts offsetsFromOneBase: left.kind === "address" → true
    c/known.ts offsetsFromOneBase: right.kind === "address" → true
    c/statics.ts convert: type.kind === "integer" → true
    c/tree.ts callsExit: node.callee.kind === "function" → true
    c/unset.ts doubtfulReads: data.operand.kind === "variable" → true
- reason: Only the two nodes of a subscript share an anchor, so the test beside this one implies it.
  mutants: |
    c/known.ts knownElement: operand.kind !== "binary" → false
- reason: A label's or a case's own ways are a copy of its body's.
  mutants: |
    c/returns.ts entryRules: "body" → "" (2)
- reason: The two are equal only where a constant is set from itself, and then it has no value.
  mutants: |
    c/statics.ts extensionRules: entry.at < span.start → entry.at <= span.start
- reason: It runs more rounds than it needs, or differs only on a chain longer than the handout allows.
  mutants: |
    c/statics.ts evaluateEntries: round++ → round--
    c/statics.ts evaluateEntries: (node) => values.get(node, value) || node.production === C.s… → () => undefined
    c/statics.ts evaluateEntries: values.get(node, value) || node.production === C.string → false
    c/statics.ts evaluateEntries: values.get(node, value) || node.production === C.string → values.get(node, value) && node.production === C.string
    c/statics.ts evaluateEntries: node.production === C.string → false
    c/statics.ts evaluateEntries: isDone || fixed.size === before || round === MAX_CHAIN → (isDone || fixed.size === before) && round === MAX_CHAIN
    c/statics.ts evaluateEntries: isDone || fixed.size === before → false
    c/statics.ts evaluateEntries: isDone || fixed.size === before → isDone && fixed.size === before
    c/statics.ts evaluateEntries: fixed.size === before → false
    c/statics.ts evaluateEntries: round === MAX_CHAIN → false
- reason: The set is the same, and only shares less of its storage.
  mutants: |
    c/symbol-set.ts union: left === right → false
    c/symbol-set.ts union: bits === left.bits && even === left.even && odd === left.odd → false
    c/symbol-set.ts union: bits === right.bits && even === right.even && odd === right.… → false
    c/symbol-set.ts toggle: bits === 0 && !even && !odd → false
- reason: Each switch resets this before it is read.
  mutants: |
    c/tree.ts hasDefault: false → true
- reason: The extra item is never asked for anything, or stands for an omitted expression.
  mutants: |
    c/tree.ts constructor: [] → ["Stryker was here"]
    c/tree.ts local: [] → ["Stryker was here"]
- reason: Nothing is passed from one function to the next, so their order in the chain is free.
  mutants: |
    c/tree.ts unit: functions.reverse() → functions
- reason: No read of a local depends on the globals, on the parameters, or on a switch that is not there.
  mutants: |
    c/unset.ts entryRules: "entries" → ""
    c/unset.ts entryRules: () => EMPTY → () => undefined
    c/unset.ts entryRules: "parameters" → ""
    c/unset.ts entryRules: () => EMPTY → () => undefined (2)
    c/unset.ts entryRules: "parameters" → "" (2)
    c/unset.ts entryRules: () => EMPTY → () => undefined (4)
    c/unset.ts entryRules: "body" → "" (2)
    c/unset.ts entryRules: () => EMPTY → () => undefined (5)
- reason: It asks about more reads, whose locals are never in the set.
  mutants: |
    c/unset.ts doubtfulReads: { for (const { symbol } of data.parameters) watched.delete(s… → {}
    c/unset.ts doubtfulReads: local.data.initializer === null || read.index < local.index → true
- reason: Only an ill-formed grammar comes here, and the evaluators may assume a well-formed one.
  mutants: |
    evaluator/graph.ts hasValue: this.columns[id & this.mask]?.[id >> this.shift] → this.columns[id & this.mask][id >> this.shift]
    evaluator/graph.ts stepFor: this.steps.get(site.production)?.[key] → this.steps.get(site.production)[key]
    evaluator/graph.ts stepFor: step → true
    evaluator/graph.ts stepFor: node === site → true (2)
    evaluator/graph.ts stepFor: node === site → false (2)
    evaluator/graph.ts stepFor: node === site → node !== site (2)
    evaluator/graph.ts stepFor: `${child ? `${child.name}.` : ""}${this.attributeOf(id).name… → ``
    evaluator/graph.ts stepFor: `${child.name}.` → ``
    evaluator/graph.ts stepFor: "" → "Stryker was here!"
    evaluator/graph.ts valueAt: this.columns[slot]?.[nodeAt(site, position).index] → this.columns[slot][nodeAt(site, position).index]
    evaluator/graph.ts slotOf: slot < 0 → false
- reason: An array grows as it is filled, and an item that is never filled is never read.
  mutants: |
    evaluator/graph.ts constructor: [] → ["Stryker was here"]
    evaluator/graph.ts run: new Array<unknown>(reads.length + 1) → new Array()
    evaluator/topological.ts evaluateTopologically: new Array<number>(graph.size) → new Array()
    evaluator/topological.ts evaluateTopologically: new Array<InstanceId[] | undefined>(graph.size) → new Array()
- reason: The position of a child that does not exist is also -1.
  mutants: |
    evaluator/graph.ts place: child === null → false
- reason: The keys are other numbers or names, and are still distinct.
  mutants: |
    evaluator/graph.ts key: position - SELF → position + SELF
    evaluator/occurrences.ts nameOf: child === null → false
- reason: Diagnostics may come in any order.
  mutants: |
    index.ts attribute: [ ...frameErrors, ...staticErrors, ...missingReturnsOf(tree,… → [...frameErrors, ...staticErrors, ...missingReturnsOf(tree, …
    index.ts attribute: (a, b) => a.span.start - b.span.start → () => undefined
    index.ts attribute: a.span.start - b.span.start → a.span.start + b.span.start
