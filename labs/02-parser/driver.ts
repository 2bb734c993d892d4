// Runs beside your code. It gives your driver an input and a stock of actions, and records each
// action that is performed. The attributes are strings.

import { cfg, required } from "@dragonet/language";

export interface Word {
  terminal: string;
  text: string;
}

export interface Call {
  action: string;
  matched: number;
}

export interface Run {
  /** The calculator's complaints, and then the attribute stack. */
  result: string[];
  calls: Call[];
  errors: cfg.Mismatch[];
}

type Translate = (
  scheme: cfg.Scheme,
  translator: cfg.Translator<string>,
) => cfg.Translation<string>;

interface State {
  /** The names that the classifier turns from 'id' into 'type'. */
  typeNames: Set<string>;
  /** The type of each of the calculator's variables. */
  variables: Map<string, string>;
  complaints: string[];
}

function run(translate: Translate, scheme: cfg.Scheme, words: Word[]): Run {
  const state: State = { typeNames: new Set(), variables: new Map(), complaints: [] };
  const calls: Call[] = [];
  const { attributes, errors } = translate(scheme, {
    terminalAt(position) {
      const word = words[position];
      if (!word) return cfg.END;
      return state.typeNames.has(word.text) ? "type" : word.terminal;
    },
    perform(action, stack, matched) {
      calls.push({ action, matched });
      perform(action, stack, words[matched]?.text ?? "", state);
    },
    *stops(from) {
      for (let position = from; position <= words.length; position++) yield position;
    },
  });
  return { result: [...state.complaints, ...attributes], calls, errors };
}

const ARITHMETIC = new Map<string, (left: number, right: number) => number>([
  ["add", (left, right) => left + right],
  ["subtract", (left, right) => left - right],
  ["multiply", (left, right) => left * right],
  ["divide", (left, right) => left / right],
  ["power", (left, right) => left ** right],
]);

/** `text` is that of the token matched last. */
function perform(action: string, stack: string[], text: string, state: State): void {
  const pop = (): string => required(stack.pop(), `attribute for #${action}`);
  const operate = ARITHMETIC.get(action);
  const [, label, count] = /^(\w+)_(\d)$/.exec(action) ?? [];
  if (operate) {
    const right = Number(pop());
    stack.push(String(operate(Number(pop()), right)));
  } else if (label) {
    // `#pair_2` turns a and b into `pair(a, b)`.
    const children = Array.from({ length: Number(count) }, pop).reverse();
    stack.push(`${label}(${children.join(", ")})`);
  } else if (action === "text") stack.push(text);
  else if (action === "defineType") state.typeNames.add(pop());
  else if (action === "forgetTypes") state.typeNames.clear();
  else {
    const type = checkCalculator(action, pop, text, state);
    if (type) stack.push(type);
  }
}

/** The calculator's type checker. The attribute of an expression is "int", "real" or "error". */
function checkCalculator(
  action: string,
  pop: () => string,
  text: string,
  { variables, complaints }: State,
): string | null {
  const complain = (at: string): string => {
    complaints.push(`error at ${at}`);
    return "error";
  };
  // An operand that is already in error earns no second complaint.
  const agree = (right: string, at: string, left: string): string => {
    if (left === "error" || right === "error") return "error";
    return left === right ? left : complain(at);
  };
  switch (action) {
    case "int":
    case "real":
      if (variables.has(text)) complain(text);
      else variables.set(text, action);
      return null;
    case "variable":
      return variables.get(text) ?? complain(text);
    case "constant":
      return text.includes(".") ? "real" : "int";
    case "operator":
      return agree(pop(), pop(), pop());
    case "float":
      return agree(pop(), action, "int") === "error" ? "error" : "real";
    case "trunc":
      return agree(pop(), action, "real") === "error" ? "error" : "int";
    case "assign":
      agree(pop(), ":=", pop());
      return null;
    case "drop":
      pop();
      return null;
    default:
      throw new Error(`there is no action #${action}`);
  }
}

export const drivers = { driver: run, recovery: run };
