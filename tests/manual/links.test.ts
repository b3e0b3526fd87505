import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { projectRoot } from '../../scripts/project-root.ts';
import { markdownPages, tokensOf } from '../doc-samples.ts';
import { checkShellLine } from './shell.ts';

const exists = (path: string) => existsSync(join(projectRoot, path));
const pages = markdownPages();

/** As GitHub makes them. */
const anchorsOf = (page: string) =>
  tokensOf(page, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(page: string, href: string): boolean {
  const [path, anchor] = decodeURI(href).split('#');
  const target = path ? posix.join(posix.dirname(page), path) : page;
  return exists(target) && (!anchor || anchorsOf(target).includes(anchor));
}

it.each(pages)('the links, paths and scripts that %s names exist', (page) => {
  const links = [...tokensOf(page, 'link'), ...tokensOf(page, 'image')].map(({ href }) => href);
  expect(links.filter((href) => !/^\w+:/.test(href) && !resolves(page, href))).toEqual([]);

  const spans = tokensOf(page, 'codespan').map(({ text }) => text);
  const paths = spans.filter((text) =>
    /^(agent|bench|cli|docs|examples|extension|forms|protocol|scripts|store|tests)\/[\w./-]*$/.test(text),
  );
  // The page of the tests names them from their own folder.
  expect(paths.filter((path) => !exists(path) && !exists(`tests/${path}`))).toEqual([]);
  for (const line of spans.filter((text) => /^(npm run|npx vitest) /.test(text))) checkShellLine(line);
});

it('the README lists every page of the manual, or lists a page that does', () => {
  const linksOf = (page: string) => tokensOf(page, 'link').map(({ href }) => posix.join(posix.dirname(page), href));
  const listed = linksOf('README.md').filter((path) => pages.includes(path));
  const reached = [...listed, ...listed.flatMap(linksOf)];
  expect(pages.filter((page) => page.startsWith('docs/') && !reached.includes(page))).toEqual([]);
});
