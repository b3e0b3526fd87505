import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Browser } from 'puppeteer-core';
import { afterAll, beforeAll, expect, inject, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import type { Relay } from '../../cli/relay/relay.ts';
import { Client } from '../../protocol/client.ts';
import { requests } from '../../protocol/messages.ts';
import { RelayLink } from '../../protocol/relay-link.ts';
import { buildScript } from '../../scripts/build-agent.ts';
import { borrowChromium } from '../drivers/chromium/plain.ts';
import { viewOf } from '../drivers/chromium/surface.ts';
import type { View } from '../drivers/view.ts';
import { addScriptTag, agree, banner, bannerButton, codeOf, enterCode, startSite } from '../journeys/remote-steps.ts';
import { button, field, member, row, rows, showTab, status } from '../journeys/steps.ts';

const STRICT =
  "default-src 'none'; script-src 'self'; img-src data:; connect-src ws://127.0.0.1:*; require-trusted-types-for 'script'";
const MASK = '‹password›';

let browser: Browser;
let relay: Relay;
let script: string;
const app = createServer(({ url }, response) => {
  if (url === '/app.js') return void response.setHeader('Content-Type', 'text/javascript; charset=utf-8').end(script);
  if (url === '/strict') response.setHeader('Content-Security-Policy', STRICT);
  response.setHeader('Content-Type', 'text/html; charset=utf-8');
  response.end(
    '<!doctype html><meta name="viewport" content="width=device-width"><body><script src="/app.js"></script>',
  );
});

beforeAll(async () => {
  [browser, relay, script] = await Promise.all([
    borrowChromium(),
    startSite(),
    buildScript('tests/pages/remote-app.ts'),
    once(app.listen(0, '127.0.0.1'), 'listening'),
  ]);
});
afterAll(async () => {
  await browser?.close();
  await relay?.close();
  app.close();
});

/** In a window of its own, so that two can be in front. */
async function open(url: string, width = 320) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.setViewport({ width, height: 568 });
  await page.goto(url);
  return viewOf(page);
}

async function offer(path: string, options = '{}') {
  const page = await open(`http://127.0.0.1:${app.address().port}${path}`);
  await page.evaluate(`connect('${relay.url}', ${options})`);
  return page;
}

/** Joins from Node, and keeps every frame. */
async function join(page: View, access: 'view' | 'edit') {
  const frames: string[] = [];
  const code = await codeOf(page);
  const opened = new Promise<Client>((resolve) => {
    const link = RelayLink.join(WebSocket, relay.url, code, {
      opened(transport) {
        transport.subscribe((text) => frames.push(text));
        resolve(new Client(transport, (reason) => expect.unreachable(reason)));
      },
      interrupted() {},
      ended() {},
    });
    onTestFinished(() => link.end());
  });
  await agree(page, access);
  const client = await opened;
  const ids = new Map<string, number>();
  let size = 0;
  await new Promise<void>((resolve) => {
    client.on('TreePatchEvent', ({ operations, complete }) => {
      for (const [, , , first, cells] of operations.filter(([kind]) => kind === 'add')) {
        let id = first - 1;
        for (const cell of cells) typeof cell === 'number' ? id++ : ids.set(cell, id);
        size += id + 1 - first;
      }
      if (complete) resolve();
    });
    client.request('GetVisualTreeRequest', {});
  });
  const [scope] = ids.has('title')
    ? (await client.request('GetBindingContextRequest', { element: ids.get('title') })).scopes
    : [];
  const at = (...steps) => ({ element: ids.get('title'), root: 'scope' as const, name: scope.key, steps });
  return { client, frames, ids, size, at };
}

it('sends nothing until a person agrees, on a phone under a strict policy, and takes the relaxed spelling', async () => {
  const page = await offer('/strict');
  const socket = new WebSocket(`${relay.url}/join?code=${await codeOf(page)}`);
  const frames = [];
  socket.on('message', (data) => frames.push(JSON.parse(String(data))));
  await once(socket, 'open');
  socket.send("{action: 'ScreenShotRequest'}");
  socket.send('{action: ');
  socket.send("{action: 'Nonsense',}");
  socket.send("{action: 'HandshakeRequest', id: 4, version: 1}");

  await bannerButton(page, 'Allow editing').evaluate((allow: HTMLElement) => allow.click());
  const box = await banner(page).evaluate((card) => card.getBoundingClientRect().toJSON());
  expect([box.left >= 0, box.top >= 0, box.right <= 320, box.bottom <= 568]).toEqual([true, true, true, true]);
  expect(await banner(page).attribute('role')).toBe('alertdialog');
  expect(frames.map(({ action }) => action)).toEqual(['RelayTicketEvent', 'RelayWaitingEvent']);

  await agree(page, 'view');
  await expect.poll(() => frames.length).toBe(7);
  expect(frames.slice(3)).toMatchObject([
    { action: 'ScreenShotResponse' },
    { action: 'ErrorResponse', code: 'bad-request', message: expect.stringContaining('1:10') },
    { action: 'ErrorResponse', message: 'There is no action "Nonsense".' },
    { action: 'HandshakeResponse', id: 4, access: 'view', console: false },
  ]);
  expect(frames.filter((frame) => 'id' in frame)).toHaveLength(1);
  expect(await page.evaluate('violations')).toEqual([]);

  // Consent does not pass to the next inspector, and the app's modal dialog does not lock the person out.
  socket.close();
  await page.evaluate(() => document.body.appendChild(document.createElement('dialog')).showModal());
  await page.locator('dialog > ui-sleuth-remote').waitFor();
  await bannerButton(page, 'New code').click();
  const next = new WebSocket(`${relay.url}/join?code=${await codeOf(page)}`);
  const closed = once(next, 'close');
  await bannerButton(page, 'Decline').click();
  expect(String((await closed)[1])).toBe('The person at the device declined.');
});

it('refuses all but reading when view-only, even where the app has a console', async () => {
  const page = await offer('/', '{ evaluate: (script) => window.eval(script) }');
  const { client, ids, at } = await join(page, 'view');
  const element = ids.get('title');
  const value = { type: 'string', text: 'Changed' };
  const locator = { framework: 'forms', steps: [] };
  const point = { x: 20, y: 20 };
  // Fits every request's schema, so that nothing but the access can be what refuses it.
  const params = {
    ...{ element, parent: ids.get('form'), property: 'Text', binding: '{Binding Runs}', markup: '<Label />', value },
    ...{ address: at('Go'), parameter: value, change: { kind: 'remove', index: 0 }, length: 1, applied: 0, cursor: 0 },
    ...{ internal: false, problem: 1, fix: '', name: 'x', document: 0, breakpoints: [], script: 'model.Runs++' },
    ...{ ...point, deltaX: 0, deltaY: 1, text: 'x', orientation: 'Portrait', key: '1', path: [] },
    saved: { title: '', subject: '', detail: '', action: '', params: {}, elements: { element: locator } },
  };
  const special = { GestureRequest: { path: [point, point] }, SendKeyRequest: { key: 'Enter' } };
  const acting = Object.keys(requests).filter((action) => !requests[action].reads);
  for (const action of acting) {
    const asked = client.request(action, { ...params, ...special[action] });
    await expect(asked, action).rejects.toMatchObject({ code: 'forbidden' });
  }
  expect(acting).toEqual(
    expect.arrayContaining([
      ...Object.keys(requests).filter((action) => requests[action].edit || requests[action].once),
      ...['TravelRequest', 'StartPickingRequest', 'SetBreakpointsRequest', 'AssistBindingRequest'],
    ]),
  );
  expect(await page.evaluate('[model.Title, model.Runs]')).toEqual(['A banana stand', 0]);
});

it('masks a password wherever it turns up, and has no console unless the app opts in', async () => {
  const page = await offer('/');
  const secret = 'Zq7"xw<k&\\vj-kept-0123456789-0123456789-0123456789-Jy';
  const { client, frames, ids, at } = await join(page, 'edit');
  await client.request('SetRecordingRequest', { on: true });
  await page.fill('input', secret.slice(0, 14));
  await page.evaluate((secret) => {
    model.Secret = secret;
    const across = (length) => `${'.'.repeat(length - 8)}${secret}`;
    model.Copies = { secret, nested: { secret }, long: across(300), url: `/?p=${encodeURIComponent(secret)}` };
    model.Title = across(120);
    page.findByName('go').Text = secret;
    // As a button that shows the password does.
    page.findByName('secret').IsPassword = false;
  }, secret);

  for (const element of new Set(ids.values())) {
    await client.request('GetPropertiesRequest', { element });
    await client.request('GetBindingContextRequest', { element });
    await client.request('GetElementMarkupRequest', { element }).catch(() => {});
    await client.request('ExplainPropertyRequest', { element, property: 'Text' }).catch(() => {});
  }
  for (const steps of [[], ['Secret'], ['Copies'], ['Copies', 'long'], ['Copies', 'nested']]) {
    await client.request('GetMembersRequest', { address: at(...steps), offset: 0 });
    for (const format of ['input', 'json'] as const) {
      await client.request('GetValueTextRequest', { address: at(...steps), format }).catch(() => {});
    }
  }
  const set = (step, type, text) => client.request('SetMemberRequest', { address: at(step), value: { type, text } });
  const { text } = await client.request('GetValueTextRequest', { address: at('Copies'), format: 'input' });
  expect(JSON.parse(text)).toMatchObject({ secret: MASK, url: `/?p=${MASK}` });
  await expect(set('Copies', 'json', text)).rejects.toThrow('would overwrite it');
  await set('Secret', 'string', '');
  expect((await client.request('GetHistoryRequest', {})).changes[0].detail).toBe(`"${MASK}" → ""`);
  await client.request('SetRecordingRequest', { on: false });

  for (const action of ['TreePatchEvent', 'ExplainPropertyResponse', 'GetElementMarkupResponse']) {
    await expect.poll(() => frames.filter((frame) => frame.includes(action)).join(), action).toContain(MASK);
  }
  expect(frames.filter((frame) => frame.includes('TimelineEvent')).join()).toContain('It is ••••.');
  expect(frames.join().match(/.{0,80}(Zq7|vj-|-Jy).{0,40}/g)).toBeNull();

  await page.evaluate(`void (page.findByName('secret').IsPassword = true, model.Title = 'A banana stand')`);
  await page.fill('input', 'an');
  const { members } = await client.request('GetMembersRequest', { address: at(), offset: 0 });
  expect(members.slice(0, 2).map(({ value }) => value.text)).toEqual(['A banana stand', MASK]);

  for (const asked of [
    client.request('EvaluateRequest', { script: 'model.Runs++' }),
    client.request('PrepareCellRequest', {}),
    client.request('StoreGlobalRequest', { address: at() }),
  ].map((each) => each.catch(({ message }) => message))) {
    expect(await asked).toContain('no remote console');
  }
});

it('masks the password of a field that is not rendered, or is in a shadow root', async () => {
  const page = await open(`${inject('origin')}/pages/small-app.html`);
  await page.locator('#button').waitFor();
  await page.evaluate(async () => {
    const Input = await new Promise((resolve) => sap.ui.require(['sap/m/Input'], resolve));
    const control = sap.ui.require('sap/ui/core/Element').getElementById('button');
    control.addDependent(new Input({ type: 'Password', value: 'never-rendered' }));
    const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    root.append(Object.assign(document.createElement('input'), { type: 'password', value: 'in-the-shade' }));
    control.setText('never-rendered and in-the-shade');
    control.bindProperty('icon', '/icons/in-the-shade');
  });
  await addScriptTag(page, relay.url);
  const { frames } = await join(page, 'view');
  expect(frames.join()).toContain(`${MASK} and ${MASK}`);
  expect(frames.join()).toContain(`"paths":["/icons/${MASK}"]`);
});

it('carries a tree of 100,000 elements', async () => {
  const page = await open(`${inject('origin')}/pages/empty.html`);
  await page.evaluate(() => {
    document.body.innerHTML = `<p>${'<b>A row</b>'.repeat(999)}</p>`.repeat(100);
    document.body.style.display = 'none';
    return new Promise((onload) =>
      document.head.append(
        Object.assign(document.createElement('script'), {
          src: '/npm/knockout/build/output/knockout-latest.js',
          onload,
        }),
      ),
    ).then(() => ko.applyBindings({}, document.documentElement));
  });
  await addScriptTag(page, relay.url);
  const { size, frames } = await join(page, 'view');
  expect(size).toBeGreaterThanOrEqual(100_000);
  expect(frames.join()).not.toContain('ui-sleuth-remote');
});

it("opens the relay's own panel on the code, which offers only what the page allows", async () => {
  const page = await offer('/', '{ evaluate: (script) => window.eval(script) }');
  const panel = await open(relay.url, 1000);
  expect(await field(panel, 'Relay address').value()).toBe(`${relay.url}/`);
  expect(await panel.locator('iframe').count()).toBe(0);
  await enterCode(panel, '0000-0000');
  await expect.poll(() => panel.getByRole('alert').text()).toContain('The code is wrong');
  await enterCode(panel, await codeOf(page));
  await agree(page, 'view');

  await row(panel, /^Label #title/).click();
  expect(await status(panel)).toContain('View only');
  expect(await field(panel, 'Binding of Text').attribute('readonly')).not.toBeNull();
  expect(await field(panel, 'Text').count()).toBe(0);
  await button(panel, 'Element actions').click();
  await expect
    .poll(() => panel.getByRole('menuitem', { name: /^(?!Save screenshot)/ }).allTexts())
    .toEqual(['Copy as markup Ctrl+C']);
  await panel.press('Escape');
  await showTab(panel, 'View-model');
  await member(panel, 'Title').waitFor();
  expect(await field(panel, 'Title').count()).toBe(0);
  await panel.getByRole('button', { name: /console/i }).click();
  await panel.getByText('This page has no console').waitFor();

  await button(panel, 'Remote connection').click();
  await button(panel, 'Disconnect').click();
  await bannerButton(page, 'New code').click();
  await enterCode(panel, await codeOf(page));
  await agree(page, 'edit');
  await expect.poll(() => rows(panel).then(String)).toContain('A banana stand');
  await row(panel, /^Label #title/).click();
  await panel.locator('.cm-content').click();
  await panel.type('$vm.Runs = 6 * 7');
  await panel.press('Enter');
  await expect.poll(() => page.evaluate('model.Runs')).toBe(42);

  await page.evaluate(() => void setTimeout(() => location.reload()));
  await panel.getByText('The page was closed or reloaded.').waitFor();
});
