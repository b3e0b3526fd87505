import { describe, expect, it } from 'vitest';
import { TreeStore } from '../../protocol/tree-store.ts';
import { forms } from './forms/fixture.ts';
import { useInspector } from './inspector.ts';
import { openui5 } from './openui5/fixture.ts';

describe.each([forms, openui5])('Who uses a member on $name', (fixture) => {
  const inspector = useInspector(fixture);
  const isForms = fixture.id === 'forms';
  const counts = async (path, ...steps) => {
    const address = await inspector.address('form', path);
    return (await inspector.client.request('GetMemberUsesRequest', { address, steps })).members.map(
      (each) => each.count,
    );
  };
  const users = async (...path) => {
    const address = await inspector.address('form', path);
    const { usages } = await inspector.client.request('GetUsagesRequest', { address, offset: 0 });
    return usages.map(({ label, property }) => `${label} ${property}`);
  };

  it('follows bindings as they come and go, and runs no converter', async () => {
    await inspector.page.evaluate('shouts = 0');
    await expect.poll(() => counts([], 'code')).toEqual([0]);
    await inspector.bind('label', fixture.textProperty, fixture.cityBinding.replace('city', 'code'));
    await expect.poll(() => users('code')).toEqual([`Label #label ${fixture.textProperty}`]);
    await inspector.app('remove', 'label');
    await expect.poll(() => counts([], 'code')).toEqual([0]);
    expect(await inspector.page.evaluate('shouts')).toBe(0);
  });

  it('counts the rows of a list for its items, and a path for each of its steps', async () => {
    // The OpenUI5 app has three lists of the items, and binds the name twice in one.
    const rows = isForms ? 1 : 4;
    await expect.poll(() => counts(['items'], '0', '1')).toEqual([rows, rows]);
    const [items] = await counts([], 'items');
    await inspector.bind('label', fixture.textProperty, fixture.cityBinding.replace('city', fixture.firstItemPath));
    await expect.poll(() => counts(['items', '0'], 'name')).toEqual([rows + 1]);
    expect(await counts(['items', '1'], 'name')).toEqual([rows]);
    expect(await counts(['items'], '0', '1')).toEqual([rows + 1, rows]);
    expect(await counts([], 'items')).toEqual([items + 1]);
  });

  it.runIf(isForms)('sees through signals, into maps, and to items that are primitives', async () => {
    await inspector.page.evaluate(() => {
      const order = app.element('form').BindingContext;
      order.owner = app.signal({ name: app.signal('Owner'), age: 3 });
      order.rates = new Map(Object.entries({ low: 1, high: 2 }));
      order.items = ['red', 'green'];
    });
    await inspector.bind('label', 'Text', '{Binding owner.name}');
    await inspector.bind('broken', 'Text', '{Binding rates[high]}');
    await expect.poll(() => counts(['rates'], ['entry', 0], ['entry', 1])).toEqual([0, 1]);
    expect(await counts(['owner'], 'name', 'age')).toEqual([1, 0]);
    await expect.poll(() => counts(['items'], '0', '1')).toEqual([1, 1]);
  });

  it.runIf(!isForms)('counts the rows of a list of primitives', async () => {
    await inspector.page.evaluate(() => {
      const Label = sap.ui.require('sap/m/Label');
      app.changeOrder({ tags: ['red', 'green'] });
      const template = new Label().bindProperty('text', { path: '' });
      app.element('shelf').bindAggregation('items', { path: 'tags', template, templateShareable: false, length: 1 });
    });
    await expect.poll(() => counts(['tags'], '0', '1')).toEqual([1, 0]);
  });

  it.runIf(isForms)('counts to the end of a page that takes several slices to read', async () => {
    await inspector.page.evaluate(`for (let index = 0; index < 40; index++) app.add('shelf', 'late' + index, '')`);
    await expect.poll(() => inspector.find('late39')).toBeDefined();
    await inspector.bind('late39', 'Text', '{Binding code}');
    await inspector.page.evaluate(`{
      const [hook] = globalThis[Symbol.for('forms.diagnostics')];
      const { bindingStates } = hook;
      window.restore = () => void Object.assign(hook, { bindingStates });
      hook.bindingStates = (element) => {
        for (const end = performance.now() + 1; performance.now() < end; );
        return bindingStates(element);
      };
    }`);
    await expect.poll(() => users('code')).toEqual(['Label #late39 Text']);
    await inspector.page.evaluate('restore()');
  });

  it.runIf(isForms)('gives no count until the tree is whole', async () => {
    const address = await inspector.address('form', []);
    const count = async () =>
      (await inspector.client.request('GetMemberUsesRequest', { address, steps: ['items'] })).members[0].count;
    // The agent starts each slice of a snapshot by posting null.
    await inspector.page.evaluate(`{
      const { prototype } = MessagePort;
      const { postMessage } = prototype;
      prototype.postMessage = function (message) {
        if (message !== null) return postMessage.call(this, message);
        prototype.postMessage = postMessage;
        window.resume = () => this.postMessage(null);
      };
    }`);
    inspector.tree = new TreeStore();
    await inspector.client.request('GetVisualTreeRequest', {});
    expect(await count()).toBeUndefined();
    await inspector.page.evaluate('resume()');
    await expect.poll(count).toBeGreaterThan(0);
  });

  it.runIf(isForms)('stops reading bindings when nobody is looking', async () => {
    // The agent reads the roots on every tick, which makes them its clock.
    await inspector.page.evaluate(`{
      const [hook] = globalThis[Symbol.for('forms.diagnostics')];
      const { roots, bindingStates } = hook;
      Object.assign(window, { reads: 0, quietTicks: 0, restore: () => void Object.assign(hook, { roots, bindingStates }) });
      hook.roots = () => ++quietTicks && roots();
      hook.bindingStates = (element) => (reads++, quietTicks = 0, bindingStates(element));
    }`);
    await counts([], 'city');
    expect(await inspector.page.evaluate('reads')).toBeGreaterThan(0);
    await expect.poll(() => inspector.page.evaluate('quietTicks')).toBeGreaterThan(6);
    await inspector.page.evaluate('restore()');
  });

  it('keeps no removed element alive, and takes its outlines away with the session', async () => {
    const address = await inspector.address('form', ['product']);
    const outlines = () =>
      inspector.page.evaluate(() => document.querySelector('ui-sleuth-outlines')?.shadowRoot.children.length);
    await expect.poll(() => users('product')).toContain(`Label #boundLabel ${fixture.textProperty}`);
    await inspector.page.evaluate(`app.add('shelf', 'brief', '')`);
    await expect.poll(() => inspector.find('brief')).toBeDefined();
    await inspector.bind('brief', fixture.textProperty, fixture.productBinding);
    await expect.poll(() => users('product')).toContain(`Label #brief ${fixture.textProperty}`);
    await inspector.client.request('OutlineUsagesRequest', { address });
    await expect.poll(outlines).toBeGreaterThan(2);

    await inspector.page.evaluate(`window.gone = new WeakRef(app.element('brief')); app.remove('brief')`);
    const devtools = await inspector.page.createCDPSession();
    await expect
      .poll(() => devtools.send('HeapProfiler.collectGarbage').then(() => inspector.page.evaluate('!gone.deref()')))
      .toBe(true);
    await inspector.close();
    expect(await outlines()).toBeUndefined();
    await inspector.open();
  });
});
