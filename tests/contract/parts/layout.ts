import { expect, it } from 'vitest';
import type { Fixture } from '../fixture.ts';
import type { Inspector } from '../inspector.ts';

export function layoutContract(inspector: Inspector, fixture: Fixture) {
  const layoutOf = async (name) =>
    (await inspector.client.request('GetLayoutRequest', { element: inspector.id(name) })).layout;
  const isForms = fixture.id === 'forms';

  it('says what placed an element, and names the property that asks for its width', async () => {
    await expect.poll(() => layoutOf('input')).toBeDefined();
    const { parent, reason, widthProperty } = await layoutOf('input');
    expect(parent.element).toBe(inspector.id('form'));
    expect(reason).toMatch(isForms ? /number 3 of 4 in a vertical stack.*fills the width/ : /flex column.*stretch/);
    if (isForms) await inspector.set('input', 'HorizontalOptions', 'Start');
    await inspector.set('input', widthProperty, isForms ? 123 : '123px');
    await expect.poll(async () => (await layoutOf('input')).width).toBe(123);
    expect(await layoutOf('hidden')).toBeUndefined();
  });

  if (!isForms) return;

  it("names a grid's cell, and draws its tracks and the framework's own margin", async () => {
    await inspector.set('samples', 'ColumnDefinitions', '100,50');
    await inspector.set('formatted', 'Margin', '1,2,3,4');
    await expect
      .poll(() => layoutOf('formatted'))
      .toMatchObject({ x: 107, width: 46, margin: { sides: [2, 3, 4, 1], property: 'Margin' } });
    expect((await layoutOf('formatted')).reason).toContain('row 0 (not defined, so *) and column 1 (50)');
    await inspector.client.request('HighlightRequest', { element: inspector.id('formatted') });
    const drawn = () =>
      inspector.page.evaluate(() => {
        const root = document.querySelector('ui-sleuth-overlay').shadowRoot;
        const origin = app.node('samples').getBoundingClientRect().x;
        const boxes = [...root.querySelectorAll('.column')].map((node) => node.getBoundingClientRect());
        const columns = boxes.map(({ x, width }) => [Math.round(x - origin), Math.round(width)].join());
        return [...columns, root.querySelector('.margin').style.borderWidth];
      });
    await expect.poll(drawn).toEqual(['0,100', '106,50', '2px 3px 4px 1px']);

    // An element that has stood still is followed too.
    await inspector.set('formatted', 'Margin', '5');
    await expect.poll(drawn).toEqual(['0,100', '106,50', '5px']);
  });
}
