import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SyntaxKind } from 'typescript/ast';
import { API, SymbolFlags, TypeFormatFlags } from 'typescript/sync';
import { projectRoot } from '../../scripts/project-root.ts';

const DECLARED = SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias | SymbolFlags.Function;

/** For each of the package's `.d.ts` files that are named, an outline of all that its user can see. */
export function outlinesOf(files: string[]): string[][] {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ui-sleuth-types-')));
  const api = new API({ cwd: folder });
  try {
    const tsc = join(projectRoot, 'node_modules/typescript/bin/tsc');
    const options = ['--project', 'tsconfig.package.json', '--noCheck', '--removeComments', '--outDir', folder];
    execFileSync(process.execPath, [tsc, ...options], { cwd: projectRoot, stdio: 'inherit' });
    symlinkSync(join(projectRoot, 'node_modules'), join(folder, 'node_modules'), 'junction');
    const paths = files.map((file) => join(folder, file));
    const program = api.createProgram(paths, { strict: true, types: [] });
    return paths.map((path) => outlineOf(program, path));
  } finally {
    api.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The exports, then what they mention without its being exported: a program depends on that too. */
function outlineOf(program, path: string): string[] {
  const { checker } = program.getProject();
  const original = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = checker.getExportsOfModule(checker.getSymbolOfSourceFile(path));
  const seen = new Map(exported.map((symbol) => [original(symbol).id, original(symbol)]));
  const exportedAs = new Map(exported.map((symbol) => [original(symbol).id, symbol.name]));
  const text = program.getSourceFile(path).text;
  const blocks = [];
  for (const symbol of seen.values()) {
    const name = exportedAs.get(symbol.id);
    for (const handle of symbol.declarations) {
      const node = handle.resolve();
      // A type that comes from a schema is declared in the terms of the schemas' library.
      const inferred = node.kind === SyntaxKind.TypeAliasDeclaration && /InferOutput</.test(textOf(node));
      if (node.kind === SyntaxKind.VariableDeclaration && /^\w+: v\./.test(textOf(node))) continue;
      const [head, ...members] = inferred ? [expanded(checker, symbol)] : linesOf(node, inheritance(checker, symbol));
      const typeOnly = symbol.flags & SymbolFlags.Value && isTypeOnly(text, name);
      const mark = name ? `export ${typeOnly ? 'only the type of ' : ''}` : '';
      const renamed = name && name !== symbol.name ? ` as ${name}` : '';
      blocks.push({ order: `${name ? 0 : 1} ${name ?? symbol.name}`, lines: [mark + head + renamed, ...members] });
      if (inferred) continue;
      for (const found of checker.getSymbolAtLocation(identifiersIn(node))) {
        const target = found && original(found);
        if (target && isOurs(target) && !seen.has(target.id)) seen.set(target.id, target);
      }
    }
  }
  return blocks.sort((a, b) => a.order.localeCompare(b.order, 'en')).flatMap(({ lines }) => lines);
}

function isTypeOnly(entry: string, name: string | undefined): boolean {
  return new RegExp(`export type \\{[^}]*\\b${name}\\b|\\btype (\\w+ as )?${name}\\b`).test(entry);
}

function isOurs(symbol): boolean {
  const declared = symbol.flags & (DECLARED | SymbolFlags.BlockScopedVariable);
  return Boolean(declared) && !symbol.declarations[0].path.includes('/node_modules/');
}

function expanded(checker, symbol): string {
  const flags = TypeFormatFlags.NoTruncation | TypeFormatFlags.InTypeAlias;
  const type = checker.typeToString(checker.getDeclaredTypeOfSymbol(symbol), undefined, flags);
  return `type ${symbol.name} = ${tidy(type)}`;
}

/** Tells the overrides among a class's members. They can come and go, since the base class has the promise. */
function inheritance(checker, symbol): (member) => boolean {
  const [base] = symbol.flags & SymbolFlags.Class ? checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const baseClass = base?.getSymbol();
  if (!baseClass) return () => false;
  const namesOf = (type) => new Set(checker.getPropertiesOfType(type).map(({ name }) => name));
  const [statics, others] = [checker.getTypeOfSymbol(baseClass), base].map(namesOf);
  return (member) => (/^(protected )?static /.test(textOf(member)) ? statics : others).has(member.name?.text);
}

/** The head, and a line for each member. */
function linesOf(node, isInherited): string[] {
  const text = textOf(node);
  const members = node.members ?? (node.kind === SyntaxKind.VariableDeclaration ? node.type?.members : undefined);
  const keyword = node.kind === SyntaxKind.VariableDeclaration ? 'const ' : '';
  if (!members) return [keyword + tidy(text)];
  const head = node.getSourceFile().text.slice(node.pos, members.pos - 1);
  const lines = members
    .filter((member) => !isInherited(member))
    .map((member) => tidy(textOf(member)))
    .filter((line) => !/^(#private|private (?!constructor))/.test(line));
  return [keyword + tidy(head), ...lines.map((line) => `  ${line}`)];
}

function identifiersIn(node, found = []) {
  if (node.kind === SyntaxKind.Identifier) found.push(node);
  node.forEachChild((child) => void identifiersIn(child, found));
  return found;
}

const textOf = (node) => node.getSourceFile().text.slice(node.pos, node.end).trim();

/** One line, without what may change freely: the file of a type, and the mark of an unused parameter. */
function tidy(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(export )?(declare )?|import\("[^"]+"\)\.|;(?= \}|$)|\b_(?=\w+\??:)/g, '');
}
