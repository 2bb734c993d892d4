import {
  compareDiagnostics,
  type Judgement,
  type Lab,
  PASSED,
  type Part,
} from "@dragonet/harness/lab";
import {
  type Attributed,
  type Attributes,
  type ag,
  type Diagnostic,
  isError,
} from "@dragonet/language";
import { attributedSchema, attributesSchema, diagnosticSchema } from "@dragonet/language/validate";
import { z } from "zod";
import type { Trace } from "./driver.ts";
import { type ExpectedTrace, judgeTrace, traceSchema } from "./judge/evaluation.ts";
import { type FrameNeeds, judgeFrames } from "./judge/frames.ts";
import {
  classesSchema,
  edgesSchema,
  errorsSchema,
  judgeClasses,
  judgeEdges,
  judgeErrors,
  type NamedEdge,
} from "./judge/grammars.ts";
import {
  type ExpectedGlobal,
  type ExpectedTable,
  judgeConstants,
  judgeJumps,
  judgeStatics,
} from "./judge/tables.ts";

const diagnostics = z.array(diagnosticSchema);
const { shape } = attributesSchema;

interface Reported {
  diagnostics: Diagnostic[];
}

/** The diagnostics come first. After an error, the rest of a result may be partial. */
function judgeReported(actual: Reported, expected: Reported, rest: () => Judgement[]): Judgement {
  const reported = judgeWarnings(actual.diagnostics, expected.diagnostics);
  if (reported.verdict !== "passed" || expected.diagnostics.some(isError)) return reported;
  return rest().find(({ verdict }) => verdict !== "passed") ?? PASSED;
}

function judgeWarnings(actual: Diagnostic[], expected: Diagnostic[]): Judgement {
  return compareDiagnostics(actual, expected, "column");
}

export const check: Part<ag.GrammarError[], ag.GrammarError[]> = {
  id: "check",
  title: "Well-formed grammars",
  points: 6,
  export: "checkGrammar",
  output: errorsSchema,
  judge: judgeErrors,
};

export const graph: Part<NamedEdge[], NamedEdge[]> = {
  id: "graph",
  title: "The dependency graph",
  points: 5,
  export: "dependencyGraph",
  borrows: [
    { from: "05-attributes/demand", topic: "edges" },
    { from: "05-attributes/passes", topic: "edges" },
  ],
  output: edgesSchema,
  judge: judgeEdges,
};

export const topological: Part<Trace, ExpectedTrace> = {
  id: "topological",
  title: "Topological evaluation",
  points: 10,
  export: "evaluateTopologically",
  output: traceSchema,
  judge: judgeTrace,
};

export const demand: Part<Trace, ExpectedTrace> = {
  id: "demand",
  title: "Evaluation on demand",
  points: 12,
  export: "evaluateOnDemand",
  borrows: [{ from: "05-attributes/topological" }],
  output: traceSchema,
  judge: judgeTrace,
};

export const passes: Part<Trace, ExpectedTrace> = {
  id: "passes",
  title: "Multi-pass evaluation",
  points: 8,
  export: "evaluateInPasses",
  output: traceSchema,
  judge: judgeTrace,
};

export const classes: Part<ag.Classification[], ag.Classification[]> = {
  id: "classes",
  title: "S- and L-attributed grammars",
  points: 6,
  export: "classify",
  output: classesSchema,
  judge: judgeClasses,
};

export const jumps: Part<Attributes["jumps"], ExpectedTable> = {
  id: "jumps",
  title: "Jump targets",
  points: 4,
  export: "findJumps",
  output: shape.jumps,
  judge: judgeJumps,
};

export const frames: Part<
  Reported & Pick<Attributes, "frames">,
  Reported & { frames: FrameNeeds[] }
> = {
  id: "frames",
  title: "Frame layout",
  points: 9,
  export: "layOutFrames",
  output: z.object({ frames: shape.frames, diagnostics }),
  judge(actual, expected) {
    // One frame that is too large does not excuse the others.
    const reported = judgeWarnings(actual.diagnostics, expected.diagnostics);
    return reported.verdict === "passed" ? judgeFrames(actual.frames, expected.frames) : reported;
  },
};

export const constants: Part<Attributes["constants"], ExpectedTable> = {
  id: "constants",
  title: "Constant folding",
  points: 8,
  export: "foldConstants",
  output: shape.constants,
  judge: judgeConstants,
};

export const statics: Part<
  Reported & Pick<Attributes, "statics">,
  Reported & { statics: ExpectedGlobal[] }
> = {
  id: "statics",
  title: "Static data",
  points: 10,
  export: "evaluateStatics",
  output: z.object({ statics: shape.statics, diagnostics }),
  judge: (actual, expected) =>
    judgeReported(actual, expected, () => [judgeStatics(actual.statics, expected.statics)]),
};

export const returns: Part<Diagnostic[], Diagnostic[]> = {
  id: "returns",
  title: "May fall off the end",
  points: 7,
  export: "findMissingReturns",
  output: diagnostics,
  judge: judgeWarnings,
};

export const unset: Part<Diagnostic[], Diagnostic[]> = {
  id: "unset",
  title: "Used before set",
  points: 10,
  export: "findUnsetUses",
  output: diagnostics,
  judge: judgeWarnings,
};

interface ExpectedStage extends Reported {
  frames: FrameNeeds[];
  jumps: ExpectedTable;
  constants: ExpectedTable;
  statics: ExpectedGlobal[];
}

export const stage: Part<Attributed, ExpectedStage> = {
  id: "stage",
  title: "The whole stage",
  points: 5,
  export: "attribute",
  borrows: [{ from: "06-ir/programs", topic: "programs" }],
  output: attributedSchema,
  judge: (actual, expected) =>
    judgeReported(actual, expected, () => [
      judgeFrames(actual.attributes.frames, expected.frames),
      judgeJumps(actual.attributes.jumps, expected.jumps),
      judgeConstants(actual.attributes.constants, expected.constants),
      judgeStatics(actual.attributes.statics, expected.statics),
    ]),
};

export default {
  title: "Attribute grammars",
  summary:
    "Write an evaluator for any attribute grammar, then use it to lay out frames, fold constants and warn about C programs.",
  parts: [
    check,
    graph,
    topological,
    demand,
    passes,
    classes,
    jumps,
    frames,
    constants,
    statics,
    returns,
    unset,
    stage,
  ],
} satisfies Lab;
