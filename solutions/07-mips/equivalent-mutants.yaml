# Mutants that are still correct solutions. The reasons are model-labelled.
- reason: >-
    A constant that fits goes through a register, or one that does not is left for the assembler to
    repair, as the handout allows.
  mutants: |
    arithmetic.ts immediateForm: { switch (operator) { case "add": return fitsSigned16(consta… → {}
    comparisons.ts emitLessThan: typeof greater === "number" && fitsSigned16(greater | 0) → false
    machine.ts fitsSigned16: { return value >= -0x8000 && value <= 0x7fff; } → {}
    machine.ts fitsSigned16: value >= -0x8000 && value <= 0x7fff → true
    machine.ts fitsSigned16: value >= -0x8000 && value <= 0x7fff → false
    machine.ts fitsSigned16: value >= -0x8000 && value <= 0x7fff → value >= -0x8000 || value <= 0x7fff
    machine.ts fitsSigned16: value >= -0x8000 → true
    machine.ts fitsSigned16: value >= -0x8000 → value > -0x8000
    machine.ts fitsSigned16: value >= -0x8000 → value < -0x8000
    machine.ts fitsSigned16: -0x8000 → +0x8000
    machine.ts fitsSigned16: value <= 0x7fff → true
    machine.ts fitsSigned16: value <= 0x7fff → value < 0x7fff
    machine.ts fitsSigned16: value <= 0x7fff → value > 0x7fff
    machine.ts fitsUnsigned16: { return value >= 0 && value <= 0xffff; } → {}
    machine.ts fitsUnsigned16: value >= 0 && value <= 0xffff → true
    machine.ts fitsUnsigned16: value >= 0 && value <= 0xffff → false
    machine.ts fitsUnsigned16: value >= 0 && value <= 0xffff → value >= 0 || value <= 0xffff
    machine.ts fitsUnsigned16: value >= 0 → true
    machine.ts fitsUnsigned16: value >= 0 → value > 0
    machine.ts fitsUnsigned16: value >= 0 → value < 0
    machine.ts fitsUnsigned16: value <= 0xffff → true
    machine.ts fitsUnsigned16: value <= 0xffff → value < 0xffff
    machine.ts fitsUnsigned16: value <= 0xffff → value > 0xffff
    operands.ts access: fitsSigned16(offset) → true
    operands.ts access: fitsSigned16(offset) → false
    operands.ts addConstant: fitsSigned16(constant) → true
    operands.ts addConstant: fitsSigned16(constant) → false
- reason: A constant goes through a register, and not into the instruction.
  mutants: |
    arithmetic.ts emitArithmetic: typeof right === "number" → false
    arithmetic.ts emitArithmetic: "number" → ""
    arithmetic.ts emitArithmetic: immediate → false
    arithmetic.ts immediateForm: "add" → ""
    arithmetic.ts immediateForm: "sub" → ""
    arithmetic.ts immediateForm: "add" → "" (2)
    arithmetic.ts immediateForm: "and" → ""
    arithmetic.ts immediateForm: "or" → ""
    arithmetic.ts immediateForm: "xor" → ""
    arithmetic.ts immediateForm: "shl" → ""
    arithmetic.ts immediateForm: "shr" → ""
    arithmetic.ts immediateForm: case "shru": return { mnemonic: "srl", constant: constant & … → case "shru":
    arithmetic.ts immediateForm: "shru" → ""
    arithmetic.ts immediateForm: "mul" → ""
    arithmetic.ts immediateForm: "div" → ""
    arithmetic.ts immediateForm: "divu" → ""
    arithmetic.ts immediateForm: "rem" → ""
    arithmetic.ts immediateForm: case "remu": return null; → case "remu":
    arithmetic.ts immediateForm: "remu" → ""
    comparisons.ts emitLessThan: "number" → ""
    operands.ts read: operand === 0 → false
- reason: >-
    A branch goes round a jump without need, or a far one is left for the assembler to repair, as
    the handout allows.
  mutants: |
    comparisons.ts jumpIf: context.farBranches → true
    comparisons.ts jumpIf: context.farBranches → false
    emitter.ts lineCount: { return this.lines.length; } → {}
    floating.ts emitFloatingBranch: context.farBranches → true
    floating.ts emitFloatingBranch: context.farBranches → false
    functions.ts emitFunction: false → true
    functions.ts emitFunction: near.lineCount <= MOST_LINES_FOR_NEAR_BRANCHES → true
    functions.ts emitFunction: near.lineCount <= MOST_LINES_FOR_NEAR_BRANCHES → false
    functions.ts emitFunction: near.lineCount <= MOST_LINES_FOR_NEAR_BRANCHES → near.lineCount < MOST_LINES_FOR_NEAR_BRANCHES
    functions.ts emitFunction: near.lineCount <= MOST_LINES_FOR_NEAR_BRANCHES → near.lineCount > MOST_LINES_FOR_NEAR_BRANCHES
    functions.ts emitFunction: true → false
- reason: The assembler reads what is left as the form with two operands, which does the same.
  mutants: |
    calls.ts emitPrologue: "$sp" → ""
    calls.ts emitPrologue: "$sp" → "" (2)
    calls.ts emitReturn: "$sp" → "" (2)
    calls.ts emitReturn: "$sp" → "" (3)
- reason: It emits an instruction or a directive that changes nothing.
  mutants: |
    calls.ts emitPrologue: frame.size > 0 → true
    calls.ts emitPrologue: frame.size > 0 → frame.size >= 0
    calls.ts emitReturn: frame.size > 0 → true
    calls.ts emitReturn: frame.size > 0 → frame.size >= 0
    data.ts emitGlobals: alignment > 1 → true
    data.ts emitGlobals: alignment > 1 → alignment >= 1
    data.ts emitGlobals: datum.offset > filled → true
    data.ts emitGlobals: datum.offset > filled → datum.offset >= filled
    data.ts emitGlobals: size > filled → true
    data.ts emitGlobals: size > filled → size >= filled
    floating-operands.ts readFloatingInto: home !== target → true
    floating-operands.ts writeFloating: home !== source → true
    floating.ts emitToInteger: to === "u32" → true
    memory.ts loadAddress: base !== target || offset !== 0 → true
    operands.ts readInto: home !== target → true
    operands.ts write: home !== source → true
- reason: It changes only the comments in the assembly.
  mutants: |
    data.ts emitAddress: `${symbol(global)} + ${addend}` → ``
    emitter.ts comment: { this.lines.push(`\t# ${text}`); } → {}
    emitter.ts comment: `\t# ${text}` → ``
    functions.ts emitBody: instruction.line !== undefined && instruction.line !== line → true
    functions.ts emitBody: instruction.line !== undefined && instruction.line !== line → false
    functions.ts emitBody: instruction.line !== undefined && instruction.line !== line → instruction.line !== undefined || instruction.line !== line
    functions.ts emitBody: instruction.line !== undefined → true
    functions.ts emitBody: instruction.line !== undefined → instruction.line === undefined
    functions.ts emitBody: instruction.line !== line → true
    functions.ts emitBody: instruction.line !== line → instruction.line === line
    functions.ts emitBody: { line = instruction.line; context.out.comment(`line ${line}… → {}
    functions.ts emitBody: `line ${line}` → ``
- reason: The same bytes are spelt in another way.
  mutants: |
    data.ts emitBytes: /(?<text>[ !#-[\]-~\n]{1,64})|[^ !#-[\]-~\n]{1,16}/g → /(?<text>[ !#-[\]-~\n])|[^ !#-[\]-~\n]{1,16}/g
    data.ts emitBytes: …,64})|[^ !#-[\]-~\n]{1,16}/g → …,64})|[^ !#-[\]-~\n]/g
    data.ts emitBytes: groups?.text → false
- reason: >-
    It also writes the odd register beside a float, or an argument register that is unused or is set
    afterwards.
  mutants: |
    floating-calls.ts placeArguments: end / WORD → end * WORD
    floating-operands.ts loadConstant: word !== undefined → true
- reason: No slot of a program has an empty name either.
  mutants: |
    floating-operands.ts SPILL_SLOT: "floating spills" → ""
- reason: A value passes through a scratch register, or through the other one.
  mutants: |
    floating-operands.ts readFloating: typeof operand === "string" → false
    floating-operands.ts readFloating: "string" → ""
    floating-operands.ts readFloating: typeof home === "string" → false
    floating-operands.ts readFloating: "string" → "" (2)
    floating-operands.ts computeFloating: typeof home === "string" → false
    floating-operands.ts computeFloating: "string" → ""
    floating.ts emitFloatingArithmetic: index === 0 → index !== 0
    operands.ts read: typeof operand === "string" → false
    operands.ts read: "string" → ""
    operands.ts read: typeof home === "string" → false
    operands.ts read: "string" → "" (2)
    operands.ts compute: typeof home === "string" → false
    operands.ts compute: "string" → ""
- reason: The code for floating arguments serves for integers too.
  mutants: |
    floating.ts emitIfFloating: !values.some((value) => value && isFloating(value.type)) → false
    floating.ts emitIfFloating: value && isFloating(value.type) → true
    functions.ts emitBody: procedure.parameters.some(({ type }) => isFloating(type)) → true
- reason: What it changes is there for the type checker, and the same code comes out.
  mutants: |
    comparisons.ts ORDERINGS: { unsigned: false, swapped: false, negated: false } → {}
    data.ts emitBytes: groups?.text → groups.text
    floating.ts emitIfFloating: returns !== null → true
    floating.ts emitTyped: instruction.op === "binary" → true
    floating.ts emitFromInteger: "f64" → ""
    floating.ts emitToInteger: "convert" → ""
    floating.ts emitToInteger: "i32" → ""
    functions.ts emitInstruction: default: instruction satisfies never; → default:
    lifetimes.ts findFloatingTemporaries: result !== null → true
    lifetimes.ts givesFloating: instruction.result?.type → instruction.result.type
    lifetimes.ts givesFloating: "i32" → ""
    lifetimes.ts givesFloating: instruction.op === "binary" → true
    lifetimes.ts operandsOf: case "clear": return [pointerOf(instruction.address)]; → case "clear":
    lifetimes.ts pointerOf: target.kind === "pointer" → true
- reason: The frame is larger than it need be, or saves more registers.
  mutants: |
    floating-operands.ts assignFloatingHomes: homes.spillWords === 0 → false
    frame.ts layOutFrame: calls.length > 0 → true
    frame.ts layOutFrame: calls.length > 0 → calls.length >= 0
    frame.ts wordsOfArguments: type === "f64" → true
    functions.ts emitFunction: lifetimes.filter((lifetime) => !holdsFloating(lifetime)) → lifetimes
    functions.ts emitFunction: lifetimes.filter(holdsFloating) → lifetimes
    homes.ts assignHomes: available.calleeSaved.filter((register) => used.has(register… → available.calleeSaved
    lifetimes.ts findLifetimes: typeof operand === "string" → true
    lifetimes.ts findLifetimes: result !== null → true
    lifetimes.ts operandsOf: [] → ["Stryker was here"]
- reason: Fewer temporaries get a register or share a home. A word for each is correct.
  mutants: |
    homes.ts assignHomes: now <= start → false
    homes.ts assignHomes: now <= start → now < start
    homes.ts assignHomes: { for (const { home, pool } of endingAt[now] ?? []) pool.pus… → {}
    homes.ts assignHomes: registers.length > 0 → true
    homes.ts assignHomes: registers.length > 0 → false
    homes.ts assignHomes: registers.length > 0 → registers.length >= 0
    homes.ts assignHomes: registers.length > 0 → registers.length <= 0
    machine.ts INTEGER_REGISTERS: ["$t0", "$t1", "$t2", "$t3", "$t4", "$t5", "$t6", "$t7"] → []
    machine.ts INTEGER_REGISTERS: ["$s0", "$s1", "$s2", "$s3", "$s4", "$s5", "$s6", "$s7"] → []
    machine.ts FLOATING_REGISTERS: ["$f4", "$f6", "$f8", "$f10", "$f16", "$f18"] → []
- reason: >-
    A temporary that is read above its first write has a label between the two, and so lives
    throughout anyway.
  mutants: |
    lifetimes.ts findLifetimes: false → true (2)
- reason: A lifetime is taken to be longer than it is, or to cross a call, which is always safe.
  mutants: |
    lifetimes.ts findLifetimes: !known && isWrite → false
    lifetimes.ts findLifetimes: index + 1 → index - 1
    lifetimes.ts findLifetimes: false → true
    lifetimes.ts findLifetimes: !known || known.start < lastLabel → true
    lifetimes.ts findLifetimes: known.start < lastLabel → known.start <= lastLabel
    lifetimes.ts findLifetimes: known.start < lastCall → true
    lifetimes.ts findLifetimes: known.start < lastCall → known.start <= lastCall
    lifetimes.ts findLifetimes: true → false (2)
    lifetimes.ts findLifetimes: instruction.op === "label" → true
    lifetimes.ts findLifetimes: instruction.op === "label" → instruction.op !== "label"
    lifetimes.ts findLifetimes: true → false (3)
    lifetimes.ts findLifetimes: instruction.op === "call" → true
- reason: A block is cut into other pieces, which cover the same bytes.
  mutants: |
    memory.ts sweep: alignment >= WORD → false
    memory.ts sweep: alignment >= WORD → alignment > WORD
    memory.ts sweep: offset + widest <= bytes → false
    memory.ts sweep: offset + widest <= bytes → offset + widest < bytes
    memory.ts sweep: size < 2 * stride → false
    memory.ts sweep: size < 2 * stride → size <= 2 * stride
    memory.ts sweep: 2 * stride → 2 / stride
