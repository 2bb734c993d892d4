# Mutants that are still correct solutions. The reasons are model-labelled.
- reason: Only the wording of a message changes.
  mutants: |
    calls.ts countMismatch: wanted === 1 → true
    calls.ts countMismatch: wanted === 1 → false
    calls.ts countMismatch: wanted === 1 → wanted !== 1
    calls.ts countMismatch: "argument" → ""
    calls.ts countMismatch: "arguments" → ""
    calls.ts countMismatch: "at least " → ""
    calls.ts countMismatch: "" → "Stryker was here!"
    calls.ts countMismatch: count === 1 → true
    calls.ts countMismatch: count === 1 → false
    calls.ts countMismatch: count === 1 → count !== 1
    calls.ts countMismatch: "is" → ""
    calls.ts countMismatch: "are" → ""
    context.ts quote: { return `'${briefType(type)}'`; } → {}
    context.ts quote: `'${briefType(type)}'` → ``
    declarations.ts declare: "the type" → ""
    declarations.ts declare: "function" → "" (3)
    declarations.ts declareExtern: "in a block, the 'extern' variable" → ""
    extensions/designators.ts elementIndex: index === null → true
    extensions/designators.ts elementIndex: index === null → false
    extensions/designators.ts elementIndex: index === null → index !== null
    extensions/designators.ts elementIndex: "is not an integer constant" → ""
    extensions/designators.ts elementIndex: `is outside ${quote(type)}` → ``
    extensions/enums.ts enumeratorValue: value === null → true
    extensions/enums.ts enumeratorValue: value === null → false
    extensions/enums.ts enumeratorValue: value === null → value !== null
    extensions/enums.ts enumeratorValue: "is not an integer constant" → ""
    extensions/enums.ts enumeratorValue: `is ${value}, too big for an 'int'` → ``
    extensions/storage.ts checkStorage: misplaced === "inline" → true
    extensions/storage.ts checkStorage: misplaced === "inline" → false
    extensions/storage.ts checkStorage: misplaced === "inline" → misplaced !== "inline"
    extensions/storage.ts checkStorage: "inline" → "" (2)
    extensions/storage.ts checkStorage: "on anything but a function" → ""
    extensions/storage.ts checkDefined: "'static' and used" → ""
    extensions/storage.ts checkDefined: "declared 'inline'" → ""
    extensions/switch.ts checkCase: value === "default" → true
    extensions/switch.ts checkCase: value === "default" → false
    extensions/switch.ts checkCase: value === "default" → value !== "default"
    extensions/switch.ts checkCase: "default" → "" (2)
    extensions/switch.ts checkCase: "a 'default'" → ""
    extensions/switch.ts checkCase: `a case for ${value}` → ``
    objects.ts dereference: "*" → ""
    objects.ts dereference: [operand] → []
    objects.ts checkMember: operator === "." → true (2)
    objects.ts checkMember: operator === "." → false (2)
    objects.ts checkMember: operator === "." → operator !== "." (2)
    objects.ts checkMember: "." → "" (2)
    objects.ts checkMember: "a struct" → ""
    objects.ts checkMember: "a pointer to a struct" → ""
    objects.ts checkCompoundAssign: `${operator}=` → ``
    objects.ts checkCompoundAssign: [target, value] → []
    objects.ts checkIncrement: [target] → []
    operators.ts checkUnary: [value] → []
    operators.ts binary: [left, right] → []
    operators.ts checkConditional: "?:" → ""
    operators.ts checkConditional: [first, second] → []
    operators.ts invalidOperands: ({ type }) => quote(type) → () => undefined
    operators.ts invalidOperands: " and " → ""
- reason: >-
    Without this test, the sum or the dereference gives the same code at the same place, in other
    words.
  mutants: |
    expressions.ts checkIndex: !kinds.includes("pointer") || !kinds.includes("integer") → false
    expressions.ts checkIndex: !kinds.includes("pointer") || !kinds.includes("integer") → !kinds.includes("pointer") && !kinds.includes("integer")
    expressions.ts checkIndex: { const message = `cannot index ${quote(array.type)} with ${… → {}
- reason: Node ids and the order of diagnostics are free.
  mutants: |
    context.ts newId: this.nodeCount++ → this.nodeCount--
    program.ts check: context.diagnostics.sort((a, b) => a.span.start - b.span.sta… → context.diagnostics
    program.ts check: (a, b) => a.span.start - b.span.start → () => undefined
    program.ts check: a.span.start - b.span.start → a.span.start + b.span.start
- reason: >-
    The handout lets a conversion to the same type, and a promotion under `!`, be present or absent.
  mutants: |
    conversions.ts convert: sameType(operand.type, type) → false
    operators.ts checkUnary: operator === "!" → false (2)
    operators.ts checkUnary: "!" → "" (2)
- reason: The tree is not judged after an error.
  mutants: |
    initializers.ts checkInitializer: [] → ["Stryker was here"]
- reason: >-
    The test only saves time, or keeps a core-only skeleton clear of a later task or an extension.
  mutants: |
    compatibility.ts composite: a === b → false
    constants.ts constantValue: expression.kind === "constant" → false
    constants.ts constantValue: "constant" → ""
    extensions/qualifiers.ts losesQualifier: !isQualified(from.to) → false
    extensions/storage.ts checkDefined: kind === "function" → true
    extensions/storage.ts checkDefined: missing.size > 0 → true
    extensions/storage.ts checkDefined: missing.size > 0 → missing.size >= 0
    initializers.ts fillPart: type.kind === "record" → true
- reason: >-
    The test narrows a type for the compiler. Any other kind lacks the field that is read next, so
    it takes the same branch.
  mutants: |
    calls.ts checkCallee: callee.type.kind === "function" → true
    compatibility.ts composite: a.kind === "integer" && b.kind === "integer" → true
    compatibility.ts composite: a.kind === "integer" && b.kind === "integer" → a.kind === "integer" || b.kind === "integer"
    compatibility.ts composite: a.kind === "integer" → true
    compatibility.ts composite: b.kind === "integer" → true
    compatibility.ts compositeByKind: b.kind === a.kind → true
    compatibility.ts compositeByKind: b.kind === "record" → true
    context.ts isFlawed: type.kind === "record" → true
    context.ts isFlexible: type.kind === "record" → true
    conversions.ts commonType: type.kind === "integer" → true
    conversions.ts becomesBool: to.kind === "integer" → true
    declarations.ts completeGlobal: type.kind === "array" → true
    extensions/designators.ts memberIndex: type.kind === "record" → true
    extensions/qualifiers.ts isReadOnly: element.kind === "record" → true
    extensions/storage.ts checkStorage: each.kind === "keyword" → true
    extensions/storage.ts checkDefined: node.kind === "function" → true
    extensions/storage.ts checkInlineDefinitions: node.kind === "variable" || node.kind === "function" → true
    initializers.ts checkInitializer: type.kind !== "array" → false
    initializers.ts fillPart: type.kind === "array" → true
    objects.ts refuseRegister: whole.kind === "variable" → true
    places.ts partOf: place.type.kind === "record" → true
    program.ts checkParameters: type.kind === "function" → true
    records.ts memberType: type.kind === "array" → true
- reason: The next arm gives the same answer, or `undefined` stands for `false` or `null`.
  mutants: |
    compatibility.ts compositeByKind: case "void": return b.kind === "void" ? a : null; → case "void":
    constants.ts hasConstantForm: default: return false; → default:
    objects.ts isLvalue: case "compound-literal": return true; → case "compound-literal":
    objects.ts isLvalue: default: return false; → default:
    places.ts emptyPlace: { value: null, parts: null } → {}
    specifiers.ts combineSpecifiers: default: return null; → default:
- reason: >-
    What is tested, or fallen back on, never occurs, since the caller or an earlier stage has ruled
    it out.
  mutants: |
    constants.ts evaluate: type.kind !== "integer" → false
    conversions.ts isVoidPointer: type.kind === "pointer" → true
    equivalence.ts sameLabel: b.fields[index]?.name → b.fields[index].name
    extensions/designators.ts fillDesignated: context.records[type.id]?.members → context.records[type.id].members
    extensions/designators.ts memberIndex: context.members.get(type.id)?.has → context.members.get(type.id).has
    initializers.ts fillUnion: context.records[place.type.id]?.members → context.records[place.type.id].members
    places.ts characters: value.type.kind !== "array" → false
    places.ts characters: type.kind !== "integer" → false
    program.ts check: resolution.scopes[symbol.scope]?.kind → resolution.scopes[symbol.scope].kind
    program.ts checkParameters: derivation?.kind !== "function" → false
    program.ts checkParameters: derivation?.kind → derivation.kind
    program.ts checkParameters: [] → ["Stryker was here"]
    program.ts checkParameters: type.parameters?.[index] → type.parameters[index]
    records.ts membersByName: type.kind !== "record" → false
    records.ts membersByName: context.members.get(type.id)?.values → context.members.get(type.id).values
    records.ts membersByName: [] → ["Stryker was here"]
- reason: The other test in the condition, or the next one, gives the same answer.
  mutants: |
    compatibility.ts compositeFunction: !left || !right → !left && !right
    conversions.ts voidPointerFor: a.kind !== "pointer" → false
    declarators.ts arrayLength: value !== null → true
    extensions/enums.ts enumType: value !== null → true
    extensions/enums.ts enumeratorValue: value !== null → true
    operators.ts signatureOf: types.some(isFunctionPointer) → types.every(isFunctionPointer)
    specifiers.ts declaresTag: specifier.kind !== "record" && specifier.kind !== "enum" → false
- reason: No type that a program defines has the name of a basic type.
  mutants: |
    equivalence.ts sameLabel: b.kind === a.kind → true
- reason: The stray item or field is never read, or matches nothing that is looked for.
  mutants: |
    context.ts switches: [] → ["Stryker was here"]
    context.ts undo: [] → ["Stryker was here"]
    extensions/storage.ts checkStorage: [] → ["Stryker was here"]
    extensions/storage.ts checkDefined: [] → ["Stryker was here"]
    extensions/switch.ts checkCase: value !== null → true
    extensions/switch.ts checkCase: value !== null → true (2)
    program.ts checkDefinition: type.kind === "function" → true
    records.ts membersByName: name !== "" → true
    records.ts membersByName: "" → "Stryker was here!"
    specifiers.ts baseType: [] → ["Stryker was here"]
- reason: An anonymous member is never an array, so it does not matter whether it is last.
  mutants: |
    records.ts define: false → true
- reason: >-
    It differs only where two codes describe the mistake and the handout does not choose, as in `int
    i = {1, [0] = 2}` and `static int char main(void) {}`.
  mutants: |
    initializers.ts fillFromList: place.type.kind === "array" → true
    program.ts checkDefinition: type.kind !== "function" → false
