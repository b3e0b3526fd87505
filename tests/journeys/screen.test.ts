import { once } from 'node:events';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, beforeAll, expect, inject, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { Client } from '../../protocol/client.ts';
import { RelayLink } from '../../protocol/relay-link.ts';
import { launchChromium } from '../../scripts/browsers/launch-chromium.ts';
import { browsers } from '../drivers/browsers.ts';
import { viewOf } from '../drivers/chromium/surface.ts';
import type { View } from '../drivers/view.ts';
import { addScriptTag, agree, banner, bannerButton, codeOf, enterCode, startSite } from './remote-steps.ts';
import { button, field, selectedRow, showTab, smallApp, status } from './steps.ts';

const DOCK = { width: 555, height: 760, deviceScaleFactor: 2 };
const PHONE = { width: 420, height: 640, deviceScaleFactor: 2 };
let browser: Browser;
let relay: Awaited<ReturnType<typeof startSite>>;

beforeAll(async () => {
  // A density that is only emulated leaves the layout in whole CSS pixels, as no phone does.
  const options = { executablePath: inject('chromiumPath'), args: ['--force-device-scale-factor=2'] };
  [browser, relay] = await Promise.all([launchChromium(options), startSite()]);
});
afterAll(() => Promise.all([browser?.close(), relay?.close()]));

/** In a window of its own, so that no other hides it. */
async function open(url: string, viewport = PHONE) {
  const context = await browser.createBrowserContext({ downloadBehavior: { policy: 'deny' } });
  const page = await context.newPage();
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.setViewport(viewport);
  await page.goto(new URL(url, inject('origin')).href);
  return { page, view: viewOf(page) };
}

async function join(app: View, access: 'view' | 'edit' = 'edit') {
  await addScriptTag(app, relay.url);
  const code = await codeOf(app);
  const opened = new Promise<Client>((resolve) => {
    const link = RelayLink.join(WebSocket, relay.url, code, {
      opened: (transport) => resolve(new Client(transport, expect.fail)),
      interrupted() {},
      ended() {},
    });
    onTestFinished(() => link.end());
  });
  await agree(app, access);
  const client = await opened;
  const { screen } = await client.request('HandshakeRequest', { version: 1 });
  const pointIn = (selector: string, across = 0.5) =>
    app.locator(selector).evaluate((element, share) => {
      element.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: (x + width * share) * devicePixelRatio, y: (y + height / 2) * devicePixelRatio };
    }, across);
  return {
    client,
    screen,
    pointIn,
    picture: async () => (await client.request('ScreenShotRequest', {})).capture as string,
    tap: async (selector: string) => client.request('TouchScreenRequest', await pointIn(selector)),
    type: (text: string) => client.request('SendTextRequest', { text }),
  };
}

/**
 * The share of pixels above the banner in which the picture clearly differs from the browser's own.
 * An SVG image may set a line of text one CSS pixel lower, so a match that near counts.
 */
async function difference(page: Page, picture: string) {
  return page.evaluate(
    async (captures) => {
      const [real, mirrored] = await Promise.all(
        captures.map(async (capture) => {
          const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(capture), (c) => c.charCodeAt(0))]));
          const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
          context.drawImage(bitmap, 0, 0);
          return context.getImageData(0, 0, bitmap.width, bitmap.height * 0.8).data;
        }),
      );
      const row = innerWidth * devicePixelRatio * 4;
      const shifts = [0, 1, -1, 2, -2].flatMap((down) => [0, 4, -4].map((across) => down * row + across));
      const matches = (at: number, other: number) =>
        [0, 1, 2].every((channel) => Math.abs(real[at + channel] - mirrored[other + channel]) <= 48);
      let count = 0;
      for (let at = 0; at < real.length; at += 4) if (!shifts.some((shift) => matches(at, at + shift))) count++;
      return real.length === mirrored.length ? count / (real.length / 4) : 1;
    },
    [await page.screenshot({ encoding: 'base64' }), picture],
  );
}

it('pictures a scrolled document as the browser does, without passwords and without us', async () => {
  const { page, view } = await open('/pages/long-document.html');
  const loaded: string[] = [];
  page.on('request', (request) => loaded.push(request.url()));
  const { client, picture, tap, type } = await join(view);
  const unscrolled = await picture();
  await tap('#agreed');
  await tap('select');
  await type('ber');
  await tap('textarea');
  await type('Two words');
  await page.evaluate(async () => {
    const foreign = document.querySelector('img');
    const host = location.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
    foreign.src = `http://${host}:${location.port}/examples/gallery/harbour.svg`;
    await foreign.decode();
    document.querySelector('canvas').getContext('2d').fillRect(0, 0, 60, 40);
    document.querySelector('#list').scrollTop = 45;
    document.querySelector('textarea').blur();
    scrollTo(0, 700);
  });
  const plain = await picture();
  expect(await difference(page, plain)).toBeLessThan(0.004);
  expect(await difference(page, unscrolled)).toBeGreaterThan(0.04);

  await bannerButton(view, '↕').click();
  expect((await picture()) === plain, 'the banner is left out').toBe(true);
  await bannerButton(view, '↕').click();

  const fill = (id: string, value: string) =>
    page.evaluate(
      (input, text) => {
        document.querySelector<HTMLInputElement>(`#${input}`).value = text;
        if (input === 'password') document.querySelector('#echo').textContent = `You typed ${text}`;
      },
      id,
      value,
    );
  await fill('password', 'hunter22');
  const first = await picture();
  await fill('password', 'correct horse battery staple');
  expect((await picture()) === first, 'another password').toBe(true);
  await page.$eval('#password', (input) => input.setAttribute('type', 'text'));
  expect((await picture()) === first, 'a revealed password').toBe(true);
  await fill('name', 'Ada');
  expect((await picture()) === first, 'other text').toBe(false);
  const images = loaded.filter((url) => url.startsWith('data:image/svg')).join();
  expect(images).toContain('You typed');
  expect(images).not.toMatch(/hunter|horse/);

  // Whoever has the current picture gets no other until the page changes, even with no event.
  const { stamp } = await client.request('ScreenShotRequest', {});
  const next = async () => (await client.request('ScreenShotRequest', { since: stamp })).capture?.slice(0, 5);
  expect(await next()).toBeUndefined();
  await fill('name', 'Grace');
  await expect.poll(next).toBe('iVBOR');

  for (const [list, row] of [
    ['ol', '<li style="margin: 9px">Row</li>'],
    ['tbody', '<tr><td>Row</td><td bgcolor="teal">of a table</td></tr>'],
  ]) {
    await page.evaluate(
      (name, rows) => {
        document.querySelector('#echo').innerHTML = name === 'ol' ? `<ol>${rows}</ol>` : `<table>${rows}</table>`;
        scrollTo(0, 2800);
      },
      list,
      row.repeat(90),
    );
    expect(await difference(page, await picture()), list).toBeLessThan(0.004);
  }

  await page.$eval('dialog', (dialog) => dialog.showModal());
  expect(await difference(page, await picture())).toBeLessThan(0.01);
  await client.request('SendKeyRequest', { key: 'Escape' });
  expect(await view.locator('dialog:modal').count()).toBe(0);
});

it('sketches a page whose policy forbids data images, for a third party that may only look', async () => {
  const { page, view } = await open('/pages/long-document.html');
  await page.evaluate(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "img-src 'self'; style-src 'self'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
    scrollTo(0, 700);
  });
  await addScriptTag(view, relay.url);
  const socket = new WebSocket(`${relay.url.replace('http', 'ws')}/join?code=${await codeOf(view)}`);
  onTestFinished(() => socket.close());
  await agree(view, 'view');
  const ask = async (text: string) => {
    socket.send(text);
    for (;;) {
      const reply = JSON.parse(String((await once(socket, 'message'))[0]));
      if (!reply.action.startsWith('Relay')) return reply;
    }
  };
  const picture = async () => (await ask("{action: 'ScreenShotRequest'}")).capture;
  expect(await difference(page, await picture())).toBeLessThan(0.03);
  const withValue = async (selector: string, text: string) => {
    await page.$eval(selector, (input: HTMLInputElement, value) => Object.assign(input, { value }).id, text);
    return picture();
  };
  const first = await withValue('#password', 'hunter22');
  expect((await withValue('#password', 'correct horse')) === first).toBe(true);
  expect((await withValue('#name', 'Ada')) === first).toBe(false);

  for (const request of [
    "'TouchScreenRequest', x: 9, y: 9",
    "'GestureRequest', path: [{x: 9, y: 300}, {x: 9, y: 9}]",
    "'ScrollScreenRequest', x: 9, y: 9, deltaX: 0, deltaY: 99",
    "'SendTextRequest', text: 'a'",
    "'SendKeyRequest', key: 'Enter'",
  ]) {
    expect(await ask(`{action: ${request}}`)).toMatchObject({ code: 'forbidden' });
  }
  expect(await page.evaluate(() => scrollY)).toBe(700);
});

it('works the controls of OpenUI5', async () => {
  const { page, view } = await open(smallApp());
  await view.evaluate(`appReady.then(() => new Promise((done) => sap.ui.require(
    ['sap/m/Input', 'sap/m/Slider', 'sap/m/Switch'],
    (Input, Slider, Switch) => {
      window.changes = 0;
      app.box.addItem(new Input('input', { value: '{/product}', change: () => changes++ }));
      app.box.addItem(new Slider('slider', { value: '{/amount}', width: '300px', step: 25 }));
      app.box.addItem(new Switch('switch', { state: '{/on}' }));
      done();
    })))`);
  const { client, picture, pointIn, tap, type } = await join(view);
  await view.locator('#switch').waitFor();
  await expect.poll(async () => difference(page, await picture())).toBeLessThan(0.003);

  const at = await pointIn('#button');
  await client.request('TouchScreenRequest', at, 'one-tap');
  await client.request('TouchScreenRequest', at, 'one-tap');
  await expect(type('a')).rejects.toThrow('No field that takes text has the focus');
  await tap('#input-inner');
  await type(' XLL');
  await client.request('SendKeyRequest', { key: 'Backspace' });
  await client.request('SendKeyRequest', { key: 'Enter' });
  await tap('#switch');
  const path = [await pointIn('#slider-handle'), await pointIn('#slider', 0.4), await pointIn('#slider', 0.75)];
  await client.request('GestureRequest', { path });
  await expect
    .poll(() => view.evaluate('({ presses, changes, ...model.getData() })'))
    .toMatchObject({ presses: 1, changes: 1, product: 'Desk lamp XL', on: true, amount: 75 });
  await expect(client.request('TouchScreenRequest', { x: 9999, y: 0 })).rejects.toThrow('The display is 840 × 1280');
});

it('types into Knockout and taps into Lit, in the last browser, and never reaches the banner', async () => {
  const other = await browsers.at(-1).launch({ install: false });
  onTestFinished(() => other.close());
  const app = await other.openTab('/examples/mixed/');
  const { client, screen, picture, pointIn, tap, type } = await join(app);
  expect(screen).toEqual(['touch', 'scroll', 'text']);
  const before = await picture();
  await tap('#variety');
  await type(' 2');
  // Its shadow root is closed, and its last button is the one that adds.
  await client.request('TouchScreenRequest', await pointIn('#packets', 0.9));
  await app.getByText('3 × Radish 2').waitFor();
  expect((await picture()) === before).toBe(false);

  await app.evaluate("addEventListener('click', (event) => (window.clicked = event.target.localName), true)");
  await tap('ui-sleuth-remote >>> button:last-child');
  expect(await app.evaluate('clicked')).toBe('html');
  await bannerButton(app, 'End').evaluate((end: HTMLElement) => end.focus());
  await expect(client.request('SendKeyRequest', { key: 'Enter' })).rejects.toThrow('The focus is on the banner');
  expect(await banner(app).text()).toContain('can see and edit this page');
});

it('picks, taps, drags, scrolls and types on the Screen tab, which asks for pictures only while it is shown', async () => {
  const { page: device, view: app } = await open('/examples/gallery/#controls');
  const { page, view: panel } = await open(relay.url, DOCK);
  await page.evaluate(() => {
    const { send } = window.WebSocket.prototype;
    window.WebSocket.prototype.send = function (text: string) {
      document.body.dataset.sent += ` ${/"action":"(\w+)"/.exec(text)?.[1]}`;
      send.call(this, text);
    };
  });
  await addScriptTag(app, relay.url);
  await enterCode(panel, await codeOf(app));
  await agree(app, 'edit');
  await showTab(panel, 'Screen');
  await panel.getByText('840 × 1280 · 2× · portrait').waitFor();

  const screen = panel.getByRole('application', { name: 'Screen of the app' });
  const boxOf = (element: Element) => element.getBoundingClientRect().toJSON();
  const over = async (selector: string, across = 0.5) => {
    const [inner, outer] = [await app.locator(selector).evaluate(boxOf), await screen.evaluate(boxOf)];
    const scale = outer.width / PHONE.width;
    return [
      outer.x + (inner.x + inner.width * across) * scale,
      outer.y + (inner.y + inner.height / 2) * scale,
    ] as const;
  };
  const vessel = 'input[aria-label=Vessel]';
  await page.mouse.move(...(await over(vessel)));
  await expect.poll(() => screen.text()).toBe('Entry #vessel');
  await page.mouse.click(...(await over(vessel)));
  await expect.poll(() => panel.text('.screen-selection')).toContain('Entry #vessel');
  const outline = await panel.locator('.screen-outline.selected').evaluate(boxOf);
  expect(outline.y + outline.height / 2).toBeCloseTo((await over(vessel))[1], 0);

  await button(panel, 'Touch').click();
  const text = await app.locator(vessel).value();
  await page.mouse.click(...(await over(vessel)));
  await page.keyboard.type(' II');
  await field(panel, 'Text to send').fill(' é');
  await panel.press('Enter');
  await expect.poll(() => app.locator(vessel).value()).toBe(`${text} II é`);

  const drag = async (from: readonly [number, number], to: readonly [number, number]) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 4 });
    await page.mouse.up();
  };
  const slider = 'input[aria-label=Load]';
  const top = async () => Math.round((await app.locator(slider).evaluate(boxOf)).y);
  const start = await top();
  const [x, y] = await over(vessel);
  await page.mouse.move(x, y);
  await page.mouse.wheel({ deltaY: 200 });
  await expect.poll(top).toBe(start - 200);
  await drag([x, y + 300], [x, y]);
  await expect.poll(top).toBe(start - 500);
  await drag(await over(slider, 0.6), await over(slider, 0.999));
  await app.getByText('The car deck is 100% full').waitFor();
  await page.mouse.click(...(await over('input[aria-label=Cabin]')));
  await expect.poll(() => app.locator('input[aria-label=Cabin]').isChecked()).toBe(true);
  await button(panel, 'Save screenshot').click();
  await expect.poll(() => status(panel)).toContain('Saved page.png');

  await device.setViewport({ ...PHONE, width: 640, height: 420 });
  await panel.getByText('1280 × 840 · 2× · landscape').waitFor();
  await button(panel, 'Pick').click();
  await screen.press('ArrowDown');
  await expect.poll(() => screen.text()).not.toBe('');
  const name = await screen.text();
  await panel.press('Enter');
  await expect.poll(() => panel.text('.screen-selection > span')).toBe(name);
  await button(panel, 'Show details').click();
  await expect.poll(() => selectedRow(panel)).toContain(name);

  const sent = async () => (await panel.locator('body').attribute('data-sent')) ?? '';
  expect(await sent()).toContain('ScreenShotRequest');
  await page.evaluate(() => document.body.setAttribute('data-sent', ''));
  await showTab(panel, 'View-model');
  await expect.poll(sent).toContain('GetMembersRequest');
  // The agent's own pace, which is slower than the pictures', brings each of these.
  for (const name of ['Petrel', 'Skua', 'Tern']) {
    await app.fill(vessel, name);
    await expect.poll(() => field(panel, 'Vessel').value()).toBe(name);
  }
  expect(await sent()).not.toContain('ScreenShotRequest');
});

it('sends the picker to the picture, and offers no touch, when the person allows viewing only', async () => {
  const { view: app } = await open('/examples/lit/');
  const { view: panel } = await open(relay.url, DOCK);
  await addScriptTag(app, relay.url);
  await enterCode(panel, await codeOf(app));
  await agree(app, 'view');
  await panel.getByRole('tab', { name: 'Screen' }).waitFor();
  await button(panel, 'Pick an element in the page').click();
  await panel.getByRole('application', { name: 'Screen of the app' }).waitFor();
  expect(await button(panel, 'Pick').attribute('aria-pressed')).toBe('true');
  expect(await button(panel, 'Touch').attribute('disabled')).toBe('');
});
