import { extname } from "node:path";
import { InputError, messageOf } from "@dragonet/harness/files";
import {
  type CaseFile,
  confirmDiagnostics,
  expectedRun,
  type Judgement,
  type Lab,
  PASSED,
  wrong,
} from "@dragonet/harness/lab";
import { expectedDiagnostics } from "@dragonet/harness/lab/internal";
import type { Suite } from "@dragonet/harness/run";
import { readCaseFile } from "@dragonet/harness/run";
import { type Diagnostic, isError, required } from "@dragonet/language";
import {
  CODES_BY_STAGE,
  type DiagnosticStage,
  isDiagnosticCode,
} from "@dragonet/language/internal";
import { findEdited } from "../kit/manifest.ts";
import { StageError, withOwnStages } from "../mine/own-stages.ts";
import { unreleased } from "../mine/stages.ts";
import { compile, type Product, STAGE_LABS, type Stages } from "../pipeline.ts";
import { printWarning } from "../terminal.ts";
import { caseMatcher, type Workspace } from "../workspace.ts";
import type { Outcome } from "./failure.ts";
import { findOwnFiles, idOf, OWN_PART } from "./own-files.ts";
import { isSavedCase, readSavedCases, runSavedCases } from "./saved-cases.ts";

/** For each lab that refuses programs: how far to compile, and whose diagnostics are its own. */
const FRONT_END = new Map<string, [Product["form"], DiagnosticStage]>([
  [STAGE_LABS.tokenize, ["tokens", "lexer"]],
  [STAGE_LABS.parse, ["ast", "parser"]],
  [STAGE_LABS.resolve, ["symbols", "symbols"]],
  [STAGE_LABS.check, ["types", "types"]],
  [STAGE_LABS.attribute, ["attributes", "attributes"]],
]);

/** Warns of each file that it cannot judge. */
export async function runOwnCases(
  workspace: Workspace,
  suite: Suite,
  glob: string | undefined,
): Promise<Outcome[]> {
  warnOfEdits(workspace, suite.id);
  const outcomes: Outcome[] = [];
  const saved = readSavedCases(workspace, suite, glob);
  for await (const result of runSavedCases(workspace, suite, saved)) {
    outcomes.push({ ...result, case: { ...result.case, part: OWN_PART.id }, about: result.case });
  }
  const matches = caseMatcher(glob);
  const paths = findOwnFiles(workspace, suite.id).filter(
    (path) => !isSavedCase({ path }) && matches(idOf(path)),
  );
  return [...outcomes, ...(await runPrograms(workspace, suite, paths))];
}

async function runPrograms(
  workspace: Workspace,
  suite: Suite,
  paths: string[],
): Promise<Outcome[]> {
  if (paths.length === 0) return [];
  let logs = "";
  const stages = await stagesFor(workspace, suite.id, (text) => {
    logs += text;
  });
  return paths.flatMap((path) => {
    logs = "";
    try {
      const file = readCaseFile(workspace.root, path);
      const judgement = judge(file, suite, stages);
      const item = { id: idOf(path), part: OWN_PART.id, topic: "", path, extra: false };
      return { ...judgement, case: { ...item, source: file.text }, logs };
    } catch (error) {
      printWarning(`${path} cannot be judged: ${messageOf(error)}`);
      return [];
    }
  });
}

function warnOfEdits({ root, manifest }: Workspace, lab: string): void {
  for (const path of manifest ? findEdited(root, manifest, [`labs/${lab}/cases/`]) : []) {
    printWarning(`${path} is judged as it was handed out. To try a change, give it a new name.`);
  }
}

/** The input comes from the released references, and failing those from the student's own labs. */
async function stagesFor(
  workspace: Workspace,
  lab: string,
  onLogs: (logs: string) => void,
): Promise<Stages> {
  const references = await workspace.kit.stages();
  const mine = Object.entries(STAGE_LABS)
    .filter(([stage, id]) => id === lab || (id < lab && !(stage in references)))
    .map(([, id]) => id);
  return withOwnStages({ ...unreleased(references, mine), ...references }, mine, workspace, onLogs);
}

/** Throws if the case cannot be judged. */
function judge(file: CaseFile, { id, lab }: Suite, stages: Stages): Judgement {
  if (extname(file.path) !== ".c" || !Object.values(STAGE_LABS).includes(id)) {
    throw new InputError("only the reference knows the answer to a case of this kind");
  }
  try {
    const front = FRONT_END.get(id);
    return front ? judgeDiagnostics(file, stages, ...front) : judgeRun(file, id, lab, stages);
  } catch (error) {
    if (error instanceof RangeError) return { verdict: "threw", message: error.message };
    if (!(error instanceof StageError)) throw error;
    if (error.lab === id) return { verdict: error.verdict, message: error.detail };
    const [firstLine] = error.message.split("\n");
    const cause = error.verdict === "not-implemented" ? "your own is not finished" : firstLine;
    throw new InputError(`the reference for ${error.lab} has not been released, and ${cause}`);
  }
}

function judgeDiagnostics(
  file: CaseFile,
  stages: Stages,
  form: Product["form"],
  stage: DiagnosticStage,
): Judgement {
  const misspelt = expectedDiagnostics(file).find(({ code }) => !isDiagnosticCode(code));
  if (misspelt) throw new InputError(`there is no code "${misspelt.code}"`);
  const { diagnostics } = compile(file.text, stages, form);
  const own = diagnostics.filter(({ code }) => Object.hasOwn(CODES_BY_STAGE[stage], code));
  refuseEarlierErrors(diagnostics.filter((diagnostic) => !own.includes(diagnostic)));
  try {
    confirmDiagnostics(file, stage, own);
    return PASSED;
  } catch (error) {
    return wrong(messageOf(error));
  }
}

function judgeRun(file: CaseFile, id: string, lab: Lab, stages: Stages): Judgement {
  const run = expectedRun(file);
  const part = lab.parts.find(({ expectRun }) => expectRun);
  if (!run || !part?.expectRun)
    throw new InputError('it has no "// expect:" or "// exit:" comment');
  const { product, diagnostics } = compile(file.text, stages, "ir");
  refuseEarlierErrors(diagnostics);
  const code = required(product?.form === "ir" ? product.value : null, "three-address code");
  return part.judge(id === STAGE_LABS.generate ? stages.generate(code) : code, part.expectRun(run));
}

function refuseEarlierErrors(diagnostics: Diagnostic[]): void {
  const error = diagnostics.find(isError);
  if (!error) return;
  const { span, message, code } = error;
  throw new InputError(`another stage refuses line ${span.line}: ${message} [${code}]`);
}
