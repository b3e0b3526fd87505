import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, inject, it } from 'vitest';
import { expectShapeOf } from '../compatibility/samples.ts';
import { serverUrl } from '../drivers/server-url.ts';
import { scratchFolder, start } from './command.ts';
import { useSite } from './site.ts';

/** A sound app, whose one fault shows when `show()` is called. */
const app = (script = '') => `<knockout><p data-bind="text: name"></p>
  <div data-bind="if: shown"><p id="late" data-bind="text: $data.nmae"></p></div>
  <script>
    const model = { name: ko.observable('Ada\\u001b[2J\\u009b\\u202e'), shown: ko.observable(false) };
    const show = () => model.shown(true);
    ko.applyBindings(model);
    ${script}
  </script>`;

const site = useSite({
  '/clean': app('alert("Hello"); setInterval(() => fetch("/plain?" + Date.now()), 100);'),
  // The fault is in its last frame. The rest never reports an end, or cannot answer.
  '/restless': `${app('fetch("/unread"); new Worker("/unread?1"); new SharedWorker("/unread?2");')}
    <iframe></iframe><iframe sandbox srcdoc="No scripts"></iframe><iframe src="/missing"></iframe>
    <p style="height: 20000px"></p><iframe loading="lazy" src="/timer"></iframe>`,
  '/unread': (response) =>
    response.writeHead(200, { 'Content-Type': 'text/javascript', 'Cache-Control': 'no-store' }).end('0'),
  '/timer': app('setTimeout(show, 2000);'),
  '/request': app('fetch("/slow").then(show);'),
  '/slow': (response) => setTimeout(() => response.end(), 2000),
  '/interval': app('setInterval(show, 2000);'),
  '/stuck': app('fetch("/never");'),
  '/never': () => {},
  '/hang': app('setTimeout(() => { for (;;); });'),
  '/moved': '<script>location = "/missing"</script>',
  '/plain': '<p>No app</p>',
  '/framed': (response) =>
    response
      .setHeader('Content-Type', 'text/html')
      .end(`<iframe width="900" height="700" src="${inject('otherOrigin')}/examples/gallery/#problems"></iframe>`),
});
const at = (...paths: string[]) => paths.map((path) => site.origin + path);
const run = (...args: string[]) => start(args).ended;

describe('ui-sleuth audit', () => {
  it('prints positions and suggestions, for an app in a frame of another site', async () => {
    const [{ code, stdout, stderr }, json] = await Promise.all([
      run('audit', ...at('/framed')),
      run('audit', '--json', ...at('/framed', '/missing')),
    ]);
    expectShapeOf('audit-v1.json', JSON.parse(json.stdout));
    expect(stdout).toMatch(
      /problems-page\.xaml:19:36: error: .* no member "Custmer".*\n.*#customer.*\n +Did you mean Cus/,
    );
    expect([code, stderr]).toEqual([1, '']);
  });
});

describe('ui-sleuth audit, on pages that take their time or fail', () => {
  it('waits for timers and requests, and tells what it could not check from what is clean', async () => {
    const urls = [...at('/restless', '/request', '/missing', '/moved', '/plain'), serverUrl('/examples/lit/')];
    const { code, stdout, stderr } = await run('audit', '--json', ...urls);
    const late = { status: 'problems', problems: [{ kind: 'member-not-found', suggestion: 'Did you mean name?' }] };
    const failed = (error: string) => ({ status: 'failed', error: expect.stringContaining(error) });
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      pages: [late, late, failed('404'), failed('404'), failed('No supported framework'), failed('has only Lit')],
    });
    expect([code, stderr.match(/Could not check/g)?.length]).toEqual([2, 4]);
  });

  it('waits for a selector', async () => {
    expect(await run('audit', '--wait-for', '#late', ...at('/interval'))).toMatchObject({ code: 1 });
  });

  it('gives up on a page that hangs', async () => {
    const { code, stdout, stderr } = await run('audit', '--timeout', '2', ...at('/hang'));
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain('Timed out after 2 s');
  });

  it('refuses bad usage, and says when there is no browser', async () => {
    const results = await Promise.all([
      run('audit', 'localhost:3000'),
      run('audit', '--timeout', 'soon', site.origin),
      start(['audit', site.origin], { env: { UI_SLEUTH_CHROME: 'no-such-browser' } }).ended,
    ]);
    expect(results).toEqual(
      ['is not a URL', 'number of seconds', 'not a program'].map((reason) => ({
        code: 2,
        stdout: '',
        stderr: expect.stringContaining(reason),
      })),
    );
  });
});

describe('what is left behind', () => {
  const filesIn = (folder: string) => readdirSync(folder).filter((name) => !name.startsWith('tsx-'));
  const browsersIn = (folder: string) =>
    readdirSync('/proc').filter((id) => {
      try {
        return readFileSync(`/proc/${id}/cmdline`, 'utf8').includes(folder);
      } catch {
        return false;
      }
    });

  it('is nothing after a clean page that polls, even when the reader has gone', async () => {
    const TMPDIR = scratchFolder();
    const { child, ended } = start(['audit', ...at('/clean')], { env: { TMPDIR } });
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
    expect(filesIn(TMPDIR)).toEqual([]);
  });

  it.runIf(process.platform === 'linux')('is nothing after Ctrl+C', async () => {
    const TMPDIR = scratchFolder();
    const { child, ended } = start(['audit', ...at('/stuck')], { env: { TMPDIR } });
    await expect.poll(() => site.asked).toContain('/never');
    expect([filesIn(TMPDIR).length, browsersIn(TMPDIR).length > 0]).toEqual([1, true]);
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ code: 130, stdout: '' });
    await expect.poll(() => browsersIn(TMPDIR)).toEqual([]);
    expect(filesIn(TMPDIR)).toEqual([]);
  });
});

it('ui-sleuth tree prints the elements, with control characters made harmless', async () => {
  const [{ code, stdout }, json] = await Promise.all([
    run('tree', ...at('/clean')),
    run('tree', '--json', ...at('/clean')),
  ]);
  expectShapeOf('tree-v1.json', JSON.parse(json.stdout));
  expect(stdout).toContain('p "Ada\\u001b[2J\\u009b\\u202e" {name}\n');
  expect(code).toBe(0);
});
