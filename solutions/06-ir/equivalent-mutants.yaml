# Mutants that are still correct solutions. The reasons are model-labelled.
- reason: It changes only a name, which a number still keeps unique.
  mutants: |
    conditions.ts jumpIfLogical: "skip" → ""
    conditions.ts lowerLogical: "end" → ""
    conditions.ts lowerConditional: "else" → ""
    conditions.ts lowerConditional: "end" → ""
    context.ts uniqueName: name || "literal" → true
    context.ts uniqueName: name || "literal" → false
    context.ts uniqueName: name || "literal" → name && "literal"
    context.ts uniqueName: "literal" → ""
    context.ts newSlotName: count === 1 → false
    floating.ts jumpIfFloating: "skip" → ""
    statements.ts lowerIf: "else" → ""
    statements.ts lowerIf: "end" → ""
    statements.ts openLoop: "continue" → ""
    statements.ts openLoop: "break" → ""
    statements.ts lowerDo: "do" → ""
    statements.ts lowerFor: "for" → ""
    switch.ts lowerSwitch: "dispatch" → ""
    switch.ts search: "upper" → ""
- reason: >-
    The test is there for the type checker. What follows it comes out the same for the other kinds.
  mutants: |
    conditions.ts jumpIfSimple: condition.kind === "unary" → true
    conditions.ts lowerTest: condition.kind === "binary" → true
    context.ts createUnit: entry.kind === "function" → true
    functions.ts emitCall: callee.kind === "function" → true
    operators.ts convert: to.kind === "integer" → true
- reason: The condition is worked out as a value and compared with 0, which is only slower.
  mutants: |
    conditions.ts jumpIf: folded !== undefined → false
    conditions.ts jumpIfSimple: condition.kind === "unary" && condition.operator === "!" → false
    conditions.ts jumpIfSimple: condition.kind === "unary" → condition.kind !== "unary"
    conditions.ts jumpIfSimple: "unary" → ""
    conditions.ts jumpIfSimple: "!" → ""
    conditions.ts jumpIfSimple: { jumpIf(context, condition.operand, !sense, label); return;… → {}
    conditions.ts lowerTest: condition.kind === "binary" && isComparison(condition.operat… → false
    conditions.ts lowerTest: condition.kind === "binary" → condition.kind !== "binary"
    conditions.ts lowerTest: "binary" → ""
    conditions.ts lowerTest: { return { type: valueType(condition.left.type), comparison:… → {}
- reason: It emits an instruction whose answer was already known.
  mutants: |
    expressions.ts lowerValue: folded !== undefined → false
    floating.ts convertFloating: formats.from === formats.to → false
    operators.ts scale: typeof count === "number" → false
    operators.ts scale: "number" → ""
    operators.ts scale: size === 1 → false
    operators.ts pointerDifference: size === 1 → false
    places.ts addressOf: address.kind === "pointer" && address.offset === 0 → false
    places.ts addressOf: "pointer" → ""
- reason: >-
    A floating value that does not fit the narrow type is undefined in C, and one that fits needs no
    narrowing.
  mutants: |
    floating.ts convertFloating: isNarrow(to) → false
    floating.ts convertFloating: { return convert(context, { type: INT, value: convertFloatin… → {}
- reason: A value that is cast to void is converted first, which cannot fault.
  mutants: |
    operators.ts convert: to.kind === "void" → false
    operators.ts convert: "void" → ""
- reason: It adds a last return that cannot be reached.
  mutants: |
    functions.ts lowerBody: context.body.at(-1)?.op === "return" → false
    functions.ts lowerBody: "return" → ""
- reason: Every call goes through a pointer, to the same function.
  mutants: |
    functions.ts lowerCallee: callee.kind === "function" → false
    functions.ts lowerCallee: "function" → ""
- reason: Every definition lists its parameters, so the default is never used.
  mutants: |
    functions.ts fitArguments: [] → ["Stryker was here"]
- reason: It may clear an object that the initialiser then fills.
  mutants: |
    locals.ts lowerLocal: isAggregate(type) → true
    locals.ts initializeAggregate: sum + bytesFilled(context, value) → sum - bytesFilled(context, value)
    locals.ts initializeAggregate: filled < size → true
    locals.ts initializeAggregate: filled < size → filled <= size
- reason: The arm does nothing, and neither does the default.
  mutants: |
    statements.ts lowerByKind: "empty" → ""
    statements.ts lowerByKind: default: statement satisfies never; → default:
- reason: The cases are tested in turn more often or less, which changes only the speed.
  mutants: |
    switch.ts search: cases.length <= MOST_CASES_TESTED_IN_TURN → true
    switch.ts search: cases.length <= MOST_CASES_TESTED_IN_TURN → cases.length < MOST_CASES_TESTED_IN_TURN
