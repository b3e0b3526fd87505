import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, describe, expect, inject, it } from 'vitest';
import { borrowChromium } from '../../drivers/chromium/plain.ts';
import { Inspector } from '../inspector.ts';

const script = fileURLToPath(new URL('shop.js', import.meta.url));
let browser: Browser;
let inspector: Inspector;

beforeAll(async () => {
  browser = await borrowChromium();
});
afterEach(async () => {
  await inspector.close();
  await inspector.page.close();
  expect(inspector.faults).toEqual([]);
});
afterAll(() => browser?.close());

async function open(page, prepare) {
  inspector = new Inspector();
  await inspector.load(browser, { page, script });
  await prepare(inspector.page);
  await inspector.newAgent();
  await inspector.open();
}

function openShop({ library = 'knockout', loader = 'a global', early = false } = {}) {
  const file = `/npm/${library}/build/output/knockout-latest`;
  return open('/pages/empty.html', async (page) => {
    if (early) await page.addScriptTag({ path: join(inject('buildDir'), 'chrome', 'early.js') });
    await page.addScriptTag({ url: loader === 'RequireJS' ? '/npm/requirejs/require.js' : `${file}.js` });
    if (loader !== 'RequireJS') return page.evaluate('app.start(ko)');
    await page.evaluate(
      `new Promise((done) => requirejs.config({ paths: { ko: '${file}' } })(['ko'], done)).then(app.start)`,
    );
    expect(await page.evaluate('window.ko')).toBeUndefined();
  });
}

const request = (action, params = {}) => inspector.client.request(action, params);
const run = (code) => inspector.page.evaluate(code);
const undoAll = () => request('TravelRequest', { applied: 0 });
const ofType = (type) => inspector.nodes().find(({ shape }) => shape.type === type);
const outline = (node) => [node.name || node.shape.type, ...node.children.map(outline)];
const needsEarly = (reason) => ({ code: 'needs-early-attach', message: expect.stringMatching(reason) });

async function problems() {
  await expect.poll(async () => (await request('GetProblemsRequest')).complete).toBe(true);
  return (await request('GetProblemsRequest')).problems;
}

it('has a new root in the first tree of a session, however costly the last search for roots was', async () => {
  await openShop();
  await inspector.close();
  await run(
    `document.documentElement.appendChild(document.createElement('aside')).innerHTML = '<i></i>'.repeat(50_000)`,
  );
  await inspector.open();
  await inspector.close();
  await run(`const late = Object.assign(document.createElement('p'), { id: 'late' });
    ko.applyBindings({}, document.documentElement.appendChild(late));`);
  await inspector.open();
  expect(inspector.tree.root.children.map(({ name }) => name)).toContain('late');
});

describe.each(['a global', 'RequireJS'])('Knockout by %s', (loader) => {
  it('rewrites late where nothing is lost, and undoes it all', async () => {
    await openShop({ loader });
    const before = await run('document.body.innerHTML');
    await inspector.bind('field', 'value', 'city');
    await inspector.bind('buy', 'click', 'giveBack');
    await inspector.bind('buy', 'attr', '{ lang: city }');
    await inspector.bind('pets', 'foreach', 'birds');
    await inspector.bind(ofType('ko text').id, 'text', 'city');
    await inspector.page.focus('#field');
    await inspector.page.keyboard.press('End');
    await inspector.page.keyboard.type(' Sentrum');
    await inspector.page.click('#buy');
    expect(await run('[app.shop.title(), app.shop.city(), app.shop.count()]')).toEqual(['Lamp', 'Oslo Sentrum', -10]);
    expect(await run(`[app.node('buy').title, app.node('buy').lang]`)).toEqual(['', 'Oslo Sentrum']);
    expect([await inspector.shown('pets'), await inspector.shown('comments')]).toEqual(['Pip', 'Oslo Sentrum!.']);

    await expect(inspector.bind('closed', 'if', 'true')).rejects.toMatchObject(needsEarly(/lose its content/));
    await expect(inspector.bind('owner', 'with', 'owner()')).rejects.toMatchObject(needsEarly(/templates within/));

    await run(`app.shop.city('Oslo'), app.shop.count(0)`);
    await undoAll();
    await run('app.shop.open(false), app.shop.open(true)');
    const sorted = (html) => html.replace(' class=""', '').split(/[ >]/).sort();
    expect(sorted(await run('document.body.innerHTML'))).toEqual(sorted(before));
    await inspector.page.click('#buy');
    await run('app.shop.open(false)');
    expect([await run('app.shop.count()'), await inspector.shown('closed')]).toEqual([1, 'Oslo']);
  });

  it('rewrites in place after early attach', async () => {
    await openShop({ loader, early: true });
    await inspector.bind('closed', 'if', 'true');
    await inspector.bind('owner', 'with', '{ pets: owner().birds }');
    expect([await inspector.shown('closed'), (await inspector.shown('owner')).trim()]).toEqual(['Oslo', 'Pip']);
    await undoAll();
    expect([await inspector.shown('closed'), (await inspector.shown('owner')).trim()]).toEqual(['', 'RexTom']);
  });
});

describe('Knockout', () => {
  it('refuses on 3.5.1 the rewrite that would leave old listeners', async () => {
    await openShop({ library: 'knockout-3.5.1' });
    await expect(inspector.bind('buy', 'click', 'giveBack')).rejects.toMatchObject(needsEarly(/3\.5\.1.*listeners/));
    await inspector.bind('who', 'text', '$root.title');
    await inspector.page.click('#buy');
    expect([await run('app.shop.count()'), await inspector.shown('who')]).toEqual([1, 'Lamp']);
  });

  it("refuses to set a widget up twice, to restart a component, or to drop the app's jQuery listeners", async () => {
    await openShop();
    await inspector.page.addScriptTag({ url: '/npm/todomvc/examples/backbone/bower_components/jquery/jquery.js' });
    await run(`{
      jQuery('#buy').on('click', () => app.shop.title('Heard'));
      ko.bindingHandlers.widget = { init: () => void app.runs++ };
      document.body.insertAdjacentHTML('beforeend', '<p id="widget" data-bind="widget: 1, text: title"></p>' +
        '<p id="part" data-bind="component: { name: \\'name-tag\\', params: { who: city } }"></p>');
      for (const name of ['widget', 'part']) ko.applyBindings(app.shop, app.node(name));
    }`);
    await expect.poll(() => inspector.find('part')).toBeDefined();
    await expect(inspector.bind('widget', 'text', 'city')).rejects.toMatchObject(needsEarly(/"widget".*second time/));
    await expect(inspector.bind('part', 'component', "'name-tag'")).rejects.toMatchObject(needsEarly(/its state/));
    await expect(inspector.bind('buy', 'click', 'giveBack')).rejects.toMatchObject(needsEarly(/jQuery/));
    await inspector.page.click('#buy');
    expect([await run('app.runs'), await inspector.shown('widget')]).toEqual([2, 'Heard']);
  });

  it.each([false, true])('takes back an edit whose rows cannot be bound (early: %s)', async (early) => {
    await openShop({ early });
    await expect(inspector.bind('dates', 'foreach', '[1, 2]')).rejects.toThrow(/year is not defined/);
    const address = await inspector.address('shop', ['dates']);
    const value = { type: 'json', text: '[{}, {}]' };
    await expect(request('SetMemberRequest', { address, value })).rejects.toThrow(/year is not defined/);
    const change = { kind: 'insert', index: 0, value };
    await expect(request('EditListRequest', { address, length: 1, change })).rejects.toThrow(/year is not defined/);
    expect((await inspector.property('dates', 'foreach')).binding.text).toBe('dates');
    expect(await inspector.shown('dates')).toBe('1999');
    await run('app.shop.dates.push({ year: 2000 })');
    expect(await inspector.shown('dates')).toBe('19992000');
  });

  it('fixes the mistyped name that stopped Knockout, and leaves a preprocessed binding alone', async () => {
    await openShop();
    await run(`{
      ko.bindingHandlers.say = { preprocess: (text) => JSON.stringify(text) };
      document.body.insertAdjacentHTML('beforeend',
        '<div><p data-bind="say: hello"></p><p id="typo" data-bind="text: titel"></p></div>');
      try { ko.applyBindings(app.shop, document.body.lastChild); } catch {}
    }`);
    await expect.poll(() => inspector.find('typo')).toBeDefined();
    await expect.poll(problems).toMatchObject([{ label: 'p #typo', suggestion: 'Did you mean title?' }]);
    await request('FixProblemRequest', { problem: (await problems())[0].id });
    await run(`app.shop.title('Desk')`);
    expect(await inspector.shown('typo')).toBe('Desk');
    await undoAll();
    expect(await inspector.shown('typo')).toBe('');
  });

  it('shows comments, components and scopes, and runs nothing by looking', async () => {
    await openShop();
    expect(outline(inspector.find('comments'))).toEqual(['comments', ['ko if', ['ko text'], ['inner']], ['after']]);
    expect(ofType('ko text')).toMatchObject({ text: 'Lamp', shape: { paths: ['title'] } });
    expect(inspector.find('secret').text).toBeFalsy();
    expect(await inspector.property('tag', 'params.who')).toMatchObject({ value: { text: 'Oslo' }, bindable: false });

    const labels = async (element) => (await inspector.scopes(element)).map(({ label }) => label);
    const tom = inspector.find('pets').children[1].id;
    expect(await labels('who')).toEqual(['$data', '$component', '$parent', '$root']);
    expect(await labels(tom)).toEqual(['$data', '$parent', '$root', '$index', 'pet', 'petIndex']);
    expect(await inspector.pathTo(await inspector.address(tom, ['pets', '0', 'name'], '$parent'))).toBe(
      '$parent.pets()[0].name',
    );
    await inspector.setMember(await inspector.address(tom, ['city'], '$root'), 'Bergen');
    await inspector.setMember(await inspector.address(tom, ['name']), 'Kit');
    expect([await inspector.shown('who'), await inspector.shown('pets')]).toEqual(['Bergen', 'RexKit']);
    expect(await inspector.members(await inspector.address('shop', []))).toMatchObject({
      count: { writable: true },
      double: { writable: false },
    });
    await expect(inspector.setMember(await inspector.address('shop', ['double']), 4)).rejects.toThrow(
      /no write function/,
    );

    const address = await inspector.address('shop', ['title']);
    const users = async () =>
      (await request('GetUsagesRequest', { address, offset: 0 })).usages
        .map(({ label, property }) => `${label} ${property}`)
        .sort();
    await expect.poll(users).toEqual(['button #buy attr', 'input #field value', 'ko text text']);

    for (const { id } of inspector.nodes()) await inspector.properties(id);
    await inspector.members(await inspector.address('shop', []));
    expect(await problems()).toEqual([]);
    expect(await run('app.runs')).toBe(1);

    await run('app.shop.open(false)');
    await expect.poll(() => outline(inspector.find('comments'))).toEqual(['comments', ['ko if'], ['after']]);
  });

  it('nests what a click causes, and masks a password', async () => {
    await openShop();
    const entries = [];
    inspector.client.on('TimelineEvent', (event) => entries.push(...event.entries));
    await request('SetRecordingRequest', { on: true });
    await inspector.page.click('#buy');
    await inspector.page.type('#secret', 'x');
    await request('SetRecordingRequest', { on: false });
    const find = (name) => entries.find((entry) => entry.name === name);
    expect(find('click')).toMatchObject({ kind: 'event', subject: 'button #buy', detail: 'buy', depth: 0 });
    expect(find('count')).toMatchObject({ kind: 'member', from: '0', to: '1', depth: 1 });
    expect(find('double')).toMatchObject({ kind: 'member', from: '0', to: '2', depth: 2 });
    expect(find('class')).toMatchObject({ subject: 'button #buy', to: '"busy"', depth: 2 });
    expect(find('textInput')).toMatchObject({ to: '••••' });
    expect(JSON.stringify(entries)).not.toContain('swordfish');
  });

  it('finds no problem in the example', async () => {
    await open('/examples/knockout/', (page) => page.waitForSelector('output'));
    expect(inspector.nodes().filter(({ shape }) => shape.type === 'count-stepper')).toHaveLength(3);
    expect(await problems()).toEqual([]);
  });

  it.each([
    ['knockoutjs', '3.1.0', ['$root.stopEditing']],
    ['knockoutjs_require', '3.0.0', []],
  ])('reads and edits the TodoMVC app %s, on %s', async (name, version, faults) => {
    await open(`/npm/todomvc/examples/${name}/index.html`, async (page) => {
      await page.waitForSelector('#main', { hidden: true });
      await page.type('#new-todo', 'Milk');
      await page.waitForFunction(
        () => (window.ko ?? requirejs('knockout')).dataFor(document.body).current() === 'Milk',
      );
      await page.keyboard.press('Enter');
      await page.waitForSelector('#todo-list li');
    });
    expect(inspector.handshake.frameworks).toMatchObject([{ version, note: expect.stringMatching(/3\.5/) }]);
    expect(inspector.handshake.frameworks[0].capabilities).not.toContain('bindings');
    const [row] = inspector.find('todo-list').children;
    const label = inspector.nodes(row).find(({ text, shape }) => text === 'Milk' && shape.type === 'label');
    expect(inspector.flags(row)).toEqual(['folded']);
    expect(await inspector.property(label.id, 'text')).toMatchObject({ binding: { text: 'title' }, bindable: false });
    for (const { id } of inspector.nodes()) await inspector.properties(id);

    await inspector.setMember(await inspector.address(label.id, ['title']), 'Bread');
    expect(await run(`document.querySelector('#todo-list label').textContent`)).toBe('Bread');
    await undoAll();
    expect(await run(`document.querySelector('#todo-list label').textContent`)).toBe('Milk');
    // One of the apps does bind to a method that it lacks.
    const errors = (await problems()).filter(({ kind }) => kind !== 'no-accessible-name');
    expect(errors.map(({ path }) => path)).toEqual(faults);
    await run('localStorage.clear()');
  });
});
