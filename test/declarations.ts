// What a module exports, as declarations without comments, bodies or private members. They are
// sorted by name, so that moving one between files changes nothing.

import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./support.ts";

/**
 * Gives a function from a file, and perhaps some of its exports' names, to their text. Types that
 * they mention follow them, unless an entry point exports those.
 */
export function declarationsOf(entryPoints, otherFiles) {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const program = ts.createProgram([...entryPoints, ...otherFiles], { ...options, types: [] });
  const checker = program.getTypeChecker();
  const exportsIn = (file) =>
    exportsOf(checker, checker.getSymbolAtLocation(program.getSourceFile(file)));
  const named = new Set(entryPoints.flatMap(exportsIn).map(({ node }) => node));

  return (file, names) => {
    const entries = exportsIn(file).filter(({ name }) => names?.includes(name) ?? true);
    const own = new Set(entries.map(({ node }) => node));
    const reached = new Set(own);
    for (const node of reached) {
      for (const type of typesIn(checker, node)) if (!named.has(type)) reached.add(type);
    }
    const mentioned = [...reached].filter((node) => !own.has(node));
    const texts = [
      ...entries.map(({ name, node }) => `export ${declare(checker, name, node)}`),
      ...mentioned.map((node) => declare(checker, node.name.text, node)).sort(),
    ];
    // The checker names a type that is out of scope by its path on this machine.
    return `${texts.join("\n\n").replace(/import\(".*?"\)\./g, "")}\n`;
  };
}

function resolved(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function exportsOf(checker, module, prefix = "") {
  const symbols = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
  return symbols.flatMap((symbol) => {
    const name = prefix + symbol.name;
    const target = resolved(checker, symbol);
    if (target.flags & ts.SymbolFlags.Module) return exportsOf(checker, target, `${name}.`);
    return target.declarations.map((node) => ({ name, node }));
  });
}

function isInternal(node) {
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");
}

function isHidden(node) {
  if (ts.isConstructorDeclaration(node) && node.parameters.some(isHidden)) return true;
  return isInternal(node) || Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
}

/** A schema is promised as the type that it `satisfies`. */
function writtenType({ type, initializer }) {
  return type ?? (initializer && ts.isSatisfiesExpression(initializer) ? initializer.type : null);
}

/** The project's own types that a declaration mentions. */
function typesIn(checker, declaration) {
  const found = [];
  const visit = (node) => {
    if (ts.isBlock(node) || isHidden(node)) return;
    const name = ts.isExpressionWithTypeArguments(node)
      ? node.expression
      : (node.typeName ?? node.exprName);
    if (name)
      found.push(...(resolved(checker, checker.getSymbolAtLocation(name)).declarations ?? []));
    ts.forEachChild(node, visit);
  };
  visit(
    ts.isVariableDeclaration(declaration)
      ? (writtenType(declaration) ?? declaration.name)
      : declaration,
  );
  return found.filter(
    (node) => isType(checker, node) && !node.getSourceFile().fileName.includes("/node_modules/"),
  );
}

/** A list of words counts, since `(typeof WORDS)[number]` is their union. */
function isType(checker, node) {
  if (ts.isVariableDeclaration(node)) return checker.isTupleType(checker.getTypeAtLocation(node));
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassLike(node);
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function keepTuplesOnOneLine(node) {
  if (ts.isTupleTypeNode(node)) ts.setEmitFlags(node, ts.EmitFlags.SingleLine);
  ts.forEachChild(node, keepTuplesOnOneLine);
}

function print(node) {
  keepTuplesOnOneLine(node);
  return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
}

function declare(checker, name, node) {
  if (isInternal(node)) return `opaque ${name}`;
  if (ts.isVariableDeclaration(node)) return `const ${name}: ${typeOf(checker, node)}`;
  if (ts.isFunctionDeclaration(node)) return `function ${name}${signatureOf(checker, node)}`;
  const head = name + typeParametersOf(node);
  if (ts.isTypeAliasDeclaration(node)) return `type ${head} = ${print(node.type)}`;
  const parents = (node.heritageClauses ?? []).map(print).join("");
  const members = node.members
    .filter((member) => !isHidden(member))
    .map((member) => `${memberOf(checker, member)}\n`.replace(/^(?=.)/gm, "    "));
  const keyword = ts.isClassDeclaration(node) ? "class" : "interface";
  return `${keyword} ${head}${parents} {\n${members.join("")}}`;
}

function memberOf(checker, member) {
  if (ts.isTypeElement(member) && !member.body) return print(member);
  const start = modifiersOf(member) + (member.name?.getText() ?? "constructor");
  if (ts.isPropertyDeclaration(member)) return `${start}: ${typeOf(checker, member)};`;
  return `${ts.isGetAccessor(member) ? "get " : ""}${start}${signatureOf(checker, member)};`;
}

function modifiersOf({ modifiers = [] }) {
  return modifiers.map((modifier) => `${modifier.getText()} `).join("");
}

function typeParametersOf({ typeParameters }) {
  return typeParameters ? `<${typeParameters.map(print).join(", ")}>` : "";
}

function signatureOf(checker, node) {
  const parameters = node.parameters.map((parameter) => {
    const rest = parameter.dotDotDotToken ? "..." : "";
    const name = ts.isIdentifier(parameter.name) ? parameter.name.text : "_";
    const optional = parameter.questionToken || parameter.initializer ? "?" : "";
    return `${modifiersOf(parameter)}${rest}${name}${optional}: ${typeOf(checker, parameter)}`;
  });
  const result = node.type ? `: ${print(node.type)}` : "";
  return `${typeParametersOf(node)}(${parameters.join(", ")})${result}`;
}

function typeOf(checker, node) {
  const written = writtenType(node);
  if (written) return print(written);
  return checker.typeToString(
    checker.getTypeAtLocation(node),
    node,
    ts.TypeFormatFlags.NoTruncation,
  );
}
