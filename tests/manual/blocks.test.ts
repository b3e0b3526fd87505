import { describe, expect, it } from 'vitest';
import { creationOf } from '../../extension/panel/dotnet/creation.ts';
import { readChanges } from '../../extension/panel/model/change-file.ts';
import { rewriteCell } from '../../extension/panel/model/console/rewrite.ts';
import { readWorkbook } from '../../extension/panel/model/console/workbook.ts';
import { loadXaml } from '../../forms/index.ts';
import { check, decode, ErrorResponse } from '../../protocol/envelope.ts';
import { requests } from '../../protocol/messages.ts';
import { DEFAULT_RELAY_PORT } from '../../protocol/relay.ts';
import { fieldsMissing, readSample } from '../compatibility/samples.ts';
import { codeBlocks, isProgram } from '../doc-samples.ts';
import { errorsAfter } from './recipes.ts';
import { checkShellLine } from './shell.ts';

const XMLNS = 'xmlns="http://xamarin.com/schemas/2014/forms" xmlns:x="http://schemas.microsoft.com/winfx/2009/xaml"';
const linesOf = (code: string) => code.trim().split('\n');

/** By language, or by page and language. */
const CHECKS = {
  sh: (code) => linesOf(code).forEach(checkShellLine),
  diff: (code) => expect(errorsAfter(code)).toEqual([]),
  xml: (code) => loadXaml(code.replace(/^<\w+/, `$& ${XMLNS}`)),
  'docs/xamarin-forms.md xml': (code) => Promise.all(linesOf(code).map((line) => creationOf(undefined, line))),
  'docs/console.md js': (code) => rewriteCell(code),
  'docs/console.md markdown': (code) =>
    expect(readWorkbook(Buffer.from(code)).map(({ kind }) => kind)).toEqual(['note', 'code']),
  'docs/changes.md json': (code) => readChanges(code),
  // `tests/cli/serve.test.ts` fetches that script.
  'docs/remote.md html': (code) =>
    expect(code).toMatch(new RegExp(`^<script src="http://[\\d.]+:${DEFAULT_RELAY_PORT}/connect\\.js"></script>\n$`)),
  'docs/protocol.md json'(code) {
    for (const message of linesOf(code).map(decode)) {
      const request = requests[message.action.replace(/Response$/, 'Request')];
      const schema = message.action.endsWith('Request') ? request.params : request?.result;
      check(message.action === 'ErrorResponse' ? ErrorResponse : schema, message);
    }
  },
  'docs/command-line.md json'(code) {
    const sample = JSON.parse(readSample('audit-v1.json'));
    const shown = JSON.parse(code, (key, value) => (key === 'unchecked' ? [] : value));
    expect(shown).toMatchObject({ format: sample.format, version: sample.version });
    expect(fieldsMissing(shown, sample)).toEqual([]);
  },
  // A command with its output, which `tests/cli/audit.test.ts` has too.
  'docs/command-line.md ': (code) => checkShellLine(/^\$ (.*)/.exec(code)[1]),
  'docs/forms-xaml.md ': (code) =>
    expect(() => loadXaml(`<Frame ${XMLNS}>\n\n\n\n    <Lable /></Frame>`, { file: 'search-page.xaml' })).toThrow(
      code.trim(),
    ),
};

/** A diagram and the store's description are no code. `tests/protocol-manual.test.ts` writes the messages. */
const EXEMPT = ['docs/architecture.md ', 'store/listing.md text', 'docs/protocol.md '];

// `tests/cli/package.test.ts` compiles the programs, against the packed package.
const blocks = codeBlocks().filter((block) => !isProgram(block) && !EXEMPT.includes(`${block.page} ${block.language}`));

it.each(blocks)('$page has a sound $language block', { timeout: 120_000 }, async ({ page, language, code }) => {
  const checker = CHECKS[`${page} ${language}`] ?? CHECKS[language];
  if (!checker) throw new Error(`Nothing checks this block. Add a check to tests/manual/blocks.test.ts:\n${code}`);
  await checker(code);
});

describe('the checks', () => {
  it.each([
    'npm run serve',
    'npm run bench -- --quick',
    'npx ui-sleuth audit --jsno http://localhost/',
    'ui-sleuth preview Page.xaml --device watch',
    'npx vitest run tests/nowhere',
    `NO_SUCH_${'SETTING'}=1 npm test`,
    'git apply --folder=src a.patch',
    'yarn start',
  ])('refuse %s', (line) => expect(() => checkShellLine(line)).toThrow());

  it('refuse a patch that does not compile', { timeout: 120_000 }, () => {
    const patch =
      '--- a/cli/exit-code.ts\n+++ b/cli/exit-code.ts\n@@ -1 +1,2 @@\n export const ExitCode = {\n+  late,\n';
    expect(errorsAfter(patch)).toEqual([expect.stringContaining("'late'")]);
  });
});
