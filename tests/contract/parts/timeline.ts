import { expect, it, onTestFinished } from 'vitest';
import { MAX_BATCH_ENTRIES } from '../../../protocol/timeline.ts';
import type { Fixture } from '../fixture.ts';
import type { Inspector } from '../inspector.ts';

export function timelineContract(inspector: Inspector, fixture: Fixture) {
  const { textProperty, inputProperty } = fixture;
  const isForms = fixture.id === 'forms';
  const { member, label, afterEnter } = fixture.timeline;
  const setRecording = (on) => inspector.client.request('SetRecordingRequest', { on });
  const breakOn = (...addresses) =>
    inspector.client.request('SetBreakpointsRequest', {
      breakpoints: addresses.map((address) => ({ id: ++ids, address })),
    });
  const labelText = () => ({ element: inspector.id('label'), root: 'property', name: textProperty, steps: [] });
  let ids = 0;

  function listen() {
    const heard = { entries: [], skipped: 0 };
    inspector.client.on('TimelineEvent', ({ entries, skipped }) => {
      heard.entries.push(...entries);
      heard.skipped += skipped;
    });
    return heard;
  }

  /** The functions on the stack at each pause. */
  async function attachDebugger() {
    const pauses: string[][] = [];
    const session = await inspector.page.createCDPSession();
    session.on('Debugger.paused', ({ callFrames }) => {
      pauses.push(callFrames.map(({ functionName }) => functionName));
      void session.send('Debugger.resume');
    });
    await session.send('Debugger.enable');
    onTestFinished(() => session.detach());
    return pauses;
  }

  it('nests what typing causes, with events and render passes', async () => {
    const heard = listen();
    await setRecording(true);
    await inspector.page.evaluate(() => {
      const node = app.node('input');
      const input = node.querySelector('input') ?? node;
      input.focus();
      input.setSelectionRange(4, 4);
    });
    await inspector.page.keyboard.type('s');
    await inspector.page.keyboard.press('Enter');
    const change = { from: '"Lamp"', to: '"Lamps"' };
    const changeOf = (name) =>
      heard.entries.find(
        // Typing also changes the focus and the caret, where those are properties.
        ({ kind, element, from }) => kind === 'property' && element === inspector.id(name) && from === change.from,
      );
    await expect.poll(() => changeOf('boundLabel')).toMatchObject({ subject: label, ...change });
    expect(changeOf('input')).toMatchObject({ name: inputProperty, ...change });
    if (member) {
      const at = heard.entries.findIndex(({ name }) => name === member.name);
      expect(heard.entries[at]).toMatchObject({ kind: 'member', ...member, ...change });
      const { depth } = heard.entries[at];
      expect(heard.entries.slice(0, at).findLast((entry) => entry.depth < depth)).toBe(changeOf('input'));
      expect(changeOf('boundLabel').depth).toBe(depth + 1);
    }
    const names = () => heard.entries.map(({ kind, name }) => `${kind} ${name}`.trim());
    await expect.poll(names).toEqual(expect.arrayContaining(afterEnter));
  });

  it('records nothing while it is off, counts what a flood leaves out, and leaves no wrapper', async () => {
    const instruments = () => inspector.page.evaluate(fixture.timeline.instruments);
    // Watching the tree may wrap some of the same methods.
    await inspector.close();
    const untouched = await instruments();
    await inspector.open();
    const before = await instruments();
    const heard = listen();
    await inspector.app('setText', 'label', 'Before');
    await setRecording(true);
    await inspector.page.evaluate(() => {
      for (let count = 0; count < 10_000; count++) app.setText('label', `${count}`);
    });
    await setRecording(false);
    expect(await instruments()).toEqual(before);
    await inspector.app('setText', 'label', 'After');
    await setRecording(false);
    const changes = heard.entries.filter(({ name }) => name === textProperty);
    expect(changes[0]).toMatchObject({ from: '"Before"', to: '"0"' });
    expect(changes.at(-1).to).not.toBe('"After"');
    expect(changes.length).toBeLessThanOrEqual(MAX_BATCH_ENTRIES);
    expect(changes.length + heard.skipped).toBeGreaterThanOrEqual(10_000);
    await setRecording(true);
    await inspector.close();
    expect(await instruments()).toEqual(untouched);
    await inspector.open();
  });

  it('pauses within the write that changes a property or a member, and no other', async () => {
    const pauses = await attachDebugger();
    const paths = member ? [['city'], ['items', '0', 'name']] : [];
    const members = await Promise.all(paths.map((steps) => inspector.address('label', steps)));
    expect(await breakOn(labelText(), ...members)).toEqual({ refused: [] });
    await inspector.page.evaluate(`
      (function bystander() { app.setText('hidden', 'Other'); app.setText('label', 'Plain'); app.changeOrder({ city: 'Oslo', quantity: 4 }); })();
      (function writesLabel() { app.setText('label', 'New'); })();
      (function writesCity() { app.changeOrder({ city: 'Bergen' }); })();
      (function replacesItems() { app.changeOrder({ items: [{ name: 'Cord' }] }); })();`);
    const writers = ['bystander', 'writesLabel', 'writesCity', 'replacesItems'];
    expect(pauses.map((stack) => stack.find((name) => writers.includes(name)))).toEqual(
      writers.slice(1, 2 + paths.length),
    );

    const { refused } = await breakOn({ ...labelText(), element: 9_999_999 });
    expect(refused).toMatchObject([{ message: expect.stringMatching(/no longer/) }]);
    await inspector.app('setText', 'label', 'Newer');
    expect(pauses).toHaveLength(1 + paths.length);
  });

  it.runIf(isForms)('names a command by its path, and nests the change of a collection under it', async () => {
    await inspector.page.evaluate(() => {
      const { Button, Binding, Command, observable } = app.Forms;
      const order = app.element('form').BindingContext;
      order.Add = new Command((name) => order.items.add(observable({ name })));
      window.adder = Object.assign(new Button(), { CommandParameter: 'Cord', Text: 'Add' });
      adder.setBinding(Button.CommandProperty, new Binding('Add'));
      app.element('form').Children.add(adder);
    });
    const pauses = await attachDebugger();
    const heard = listen();
    await breakOn(await inspector.address('label', ['items']));
    await setRecording(true);
    await inspector.page.locator('button::-p-text(Add)').click();
    await setRecording(false);
    const at = heard.entries.findIndex(({ kind }) => kind === 'command');
    expect(heard.entries.slice(at, at + 2)).toMatchObject([
      { subject: 'Button', name: 'Add', to: '"Cord"', depth: 0 },
      { subject: 'ObservableCollection', detail: '1 added, 0 removed at 2', depth: 1 },
    ]);
    expect(pauses).toHaveLength(1);

    await breakOn();
    heard.entries.length = 0;
    // The new row's layout would otherwise be the first entry, if its frame has not come yet.
    await inspector.page.evaluate(() => app.Forms.flush());
    await setRecording(true);
    const address = await inspector.address('label', ['Add']);
    await inspector.client.request('ExecuteCommandRequest', { address, parameter: { type: 'string', text: 'Plug' } });
    await setRecording(false);
    expect(heard.entries.slice(0, 2)).toMatchObject([
      { kind: 'command', subject: 'ObservableObject', name: 'Add', to: '"Plug"', depth: 0 },
      { subject: 'ObservableCollection', depth: 1 },
    ]);
  });

  it.runIf(fixture.id === 'openui5')('masks the values of a password field', async () => {
    const heard = listen();
    await setRecording(true);
    await inspector.page.evaluate(`void app.element('password').setValue('marlin')`);
    await setRecording(false);
    expect(heard.entries.find(({ name }) => name === 'value')).toMatchObject({ from: '••••', to: '••••' });
    expect(JSON.stringify(heard.entries)).not.toMatch(/swordfish|marlin/);
  });

  it('outlines an element that changes, until that fades', async () => {
    await inspector.client.request('SetFlashingRequest', { on: true });
    const painted = await inspector.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      app.setText('label', 'New');
      await new Promise(requestAnimationFrame);
      const pen = document.querySelector('.ui-sleuth-flash').getContext('2d');
      return ['label', 'input'].map((name) => {
        const { x, y, height } = app.node(name).getBoundingClientRect();
        return pen.getImageData(Math.round(x), y + height / 2, 1, 1).data[3] > 0;
      });
    });
    expect(painted).toEqual([true, false]);
    await expect.poll(() => inspector.page.$('.ui-sleuth-flash')).toBeNull();
  });
}
