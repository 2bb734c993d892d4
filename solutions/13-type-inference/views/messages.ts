// Results in words, for the cases' expectations, the handout and the workbench.

import { ml, required, type Span } from "@dragonet/language";

export interface Message {
  code: string;
  text: string;
  span: Span;
}

const QUOTED = 60;

export function quote(source: string, { start, end }: Span): string {
  const text = source.slice(start, Math.min(end, start + QUOTED)).replace(/\s+/g, " ");
  return end - start > QUOTED ? `${text}...` : text;
}

export function faultMessages(faults: ml.Fault[]): Message[] {
  return faults.map((fault) => ({
    code: fault.code,
    span: fault.span,
    text: ml.describeFault(fault),
  }));
}

export function effectMessages({ errors }: ml.Effects): Message[] {
  return errors.map((fault) => ({
    code: fault.code,
    span: fault.span,
    text: ml.describeEffectFault(fault),
  }));
}

export function showSignature({ parameters, result }: ml.Signature): string {
  return parameters.length > 0 ? `${parameters.join(" * ")} -> ${result}` : result;
}

export function overloadMessages(
  signatures: ml.Signature[],
  nodes: ml.Node[],
  { candidates, outcome }: ml.Resolution,
): Message[] {
  if (outcome.kind === "resolved") return [];
  const { name, operands, span } = required(nodes[outcome.node], "node");
  const code = outcome.kind;
  if (outcome.kind === "ambiguous") {
    const rivals = signatures.filter((_, place) => outcome.rivals.includes(place));
    return [{ code, span, text: `${name} could be ${rivals.map(showSignature).join(" or ")}` }];
  }
  const declared = signatures.filter((signature) => signature.name === name).map(showSignature);
  if (declared.length === 0) return [{ code, span, text: `${name} is not defined` }];
  const found = operands.map((operand) => ml.showSet(candidates[operand] ?? [])).join(" * ");
  return [
    { code, span, text: `${name} is ${declared.join(" or ")}, and is given ${found || "nothing"}` },
  ];
}

/** The expression with each conversion written as a call. */
export function showCoerced(nodes: ml.Node[], { types, conversions }: ml.Coerced): string {
  const targets = new Map(conversions.map(({ node, to }) => [node, to]));
  const texts: string[] = [];
  for (const [node, { name, operands }] of nodes.entries()) {
    const bare =
      operands.length > 0 ? operands.map((operand) => texts[operand]).join(` ${name} `) : name;
    const to = targets.get(node);
    const isInner = operands.length > 0 && node < nodes.length - 1;
    texts.push(to || isInner ? `${to ?? ""}(${bare})` : bare);
  }
  return `${texts.at(-1)} : ${types.at(-1) ?? "none"}`;
}

/** One line each, in the order of the source. */
export function showMessages(source: string, messages: Message[]): string[] {
  return messages
    .toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)
    .map(({ code, span, text }) => `${code} at \`${quote(source, span)}\`: ${text}`);
}
