import { expect, it } from 'vitest';
import type { Fixture } from '../fixture.ts';
import type { Inspector } from '../inspector.ts';

export function propertiesContract(inspector: Inspector, fixture: Fixture) {
  const { textProperty, inputProperty, choice, refused, controls } = fixture;
  const hasBindings = fixture.capabilities.includes('bindings');
  const set = fixture.unknownStates ? 'unknown' : 'set';
  const labelStyle = () =>
    inspector.page.evaluate((name) => getComputedStyle(app.node('label')).getPropertyValue(name), choice.css[0]);

  it('tells set, bound and default apart', async () => {
    expect(await inspector.property('label', textProperty)).toMatchObject({
      state: set,
      editor: { kind: 'text' },
      value: { kind: 'string', text: 'Plain' },
    });
    expect(await inspector.property('boundLabel', textProperty)).toMatchObject({
      state: hasBindings ? 'bound' : set,
      value: { text: 'Lamp' },
    });
    if (!choice) return;
    const untouched = await inspector.property('label', choice.property);
    expect(untouched).toMatchObject({ state: 'default', default: untouched.value, editor: { kind: 'enum' } });
    expect(untouched.editor.options).toContain(choice.option);
  });

  it('can read every property of every element', async () => {
    const all = await Promise.all(inspector.nodes().map(({ id }) => inspector.properties(id)));
    expect(all.flat().length).toBeGreaterThan(all.length);
    expect(all.flat().filter(({ value }) => value.kind === 'thrown')).toEqual([]);
  });

  it.runIf(controls)('names the control for a type, and reads back what that writes', async () => {
    for (const [name, [kind, value]] of Object.entries(controls)) {
      await inspector.set('label', name, value);
      expect(await inspector.property('label', name)).toMatchObject({
        control: { kind },
        value: { text: String(value) },
      });
    }
  });

  it('pushes a change that the app makes', async () => {
    let text: string | undefined;
    const show = ({ properties }) => {
      text = properties.find(({ name }) => name === textProperty).value.text;
    };
    inspector.client.watch('GetPropertiesRequest', { element: inspector.id('label') }, show, () => {});
    await expect.poll(() => text).toBe('Plain');
    await inspector.app('setText', 'label', 'Changed');
    await expect.poll(() => text).toBe('Changed');
  });

  it('sets a text as it is, even one that looks like a binding', async () => {
    await inspector.set('label', textProperty, '{city}');
    await expect.poll(() => inspector.shown('label')).toBe('{city}');
    expect((await inspector.property('label', textProperty)).state).toBe(set);
  });

  it.runIf(choice)('sets an enum, and resets it to a true default', async () => {
    const before = await inspector.property('label', choice.property);
    const style = await labelStyle();
    expect(style).not.toBe(choice.css[1]);
    await inspector.set('label', choice.property, choice.option);
    await expect.poll(labelStyle).toBe(choice.css[1]);
    await inspector.reset('label', choice.property);
    await expect.poll(labelStyle).toBe(style);
    expect(await inspector.property('label', choice.property)).toEqual(before);
  });

  it.runIf(hasBindings)('resets a bound property without writing to the view-model', async () => {
    const order = await inspector.app('order');
    await inspector.reset('input', inputProperty);
    await expect.poll(() => inspector.shown('input')).toBe('');
    expect((await inspector.property('input', inputProperty)).state).toBe('default');
    expect(await inspector.app('order')).toEqual(order);
  });

  it('refuses a bad value with the reason, and changes nothing', async () => {
    const before = await inspector.properties('label');
    await expect(inspector.set('label', refused.property, refused.value)).rejects.toMatchObject({
      code: 'refused',
      message: expect.stringMatching(refused.reason),
    });
    expect(await inspector.properties('label')).toEqual(before);
  });
}
