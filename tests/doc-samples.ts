import { readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { marked } from 'marked';
import { build } from 'vite';
import { entryPointAliases } from '../scripts/entry-points.ts';
import { projectRoot } from '../scripts/project-root.ts';

const isOurs = (name: string) => !/^(\.|node_modules$|dist$|release$)/.test(name);

/** Every file of the project, by its path from the root. */
export function projectFiles(folder = ''): string[] {
  return readdirSync(join(projectRoot, folder), { withFileTypes: true })
    .filter(({ name }) => isOurs(name))
    .flatMap((entry) => (entry.isDirectory() ? projectFiles(`${folder}${entry.name}/`) : folder + entry.name));
}

export const markdownPages = () =>
  projectFiles().filter((path) => path.endsWith('.md') && !path.startsWith('tests/samples/'));

/** A page's tokens of one type, however deep they are. */
export function tokensOf(page: string, type: string) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(join(projectRoot, page), 'utf8')), (token) => {
    if (token.type === type) found.push(token);
  });
  return found;
}

export function codeBlocks(pages = markdownPages()): { page: string; language: string; code: string }[] {
  return pages.flatMap((page) =>
    tokensOf(page, 'code').map(({ lang = '', text }) => ({ page, language: lang, code: `${text}\n` })),
  );
}

/** What a user of the package writes. The console's page has cells, which are no modules. */
export const isProgram = ({ page, language }) => ['ts', 'js'].includes(language) && page !== 'docs/console.md';

/** The TypeScript blocks of a page of the manual. */
export function samplesOf(page: string): string[] {
  return codeBlocks([`docs/${page}`])
    .filter(({ language }) => language === 'ts')
    .map(({ code }) => code);
}

/** Each as a script that a page can run. */
export async function bundleSamples(page: string): Promise<string[]> {
  const folder = await mkdtemp(join(tmpdir(), 'ui-sleuth-sample-'));
  const entry = join(folder, 'sample.ts');
  const scripts = [];
  try {
    for (const code of samplesOf(page)) {
      await writeFile(entry, code);
      const [{ output }] = await build({
        configFile: false,
        logLevel: 'error',
        resolve: { alias: entryPointAliases },
        build: { write: false, lib: { entry, name: 'sample', formats: ['iife'] } },
      });
      scripts.push(`${output[0].code}\n`);
    }
    return scripts;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
