import { describe, expect, it } from 'vitest';
import { useInspector } from '../inspector.ts';
import { openui5 } from './fixture.ts';

const inspector = useInspector(openui5);
const inPage = (run, ...args) => inspector.page.evaluate(run, ...args);
const withText = (text) => inspector.nodes().filter((node) => node.text === text);
const listed = (node) => inspector.appChildren(node).map((child) => child.name || child.text);
const unparented = () => inspector.tree.root.children.find((node) => node.shape.type === 'Unparented');
const bindingOf = async (element, property = 'text') => (await inspector.property(element, property)).binding;
const refusal = (reason) => ({ code: 'refused', message: expect.stringMatching(reason) });
const shopData = () => inPage(() => app.element('page').getModel('shop').getData());

describe('tree', () => {
  it('holds every registered element once', async () => {
    const registered = await inPage(() => sap.ui.require('sap/ui/core/ElementRegistry').size);
    const isElement = ({ shape }) => !['UIArea', 'Unparented'].includes(shape.type);
    await expect.poll(() => inspector.nodes().filter(isElement).length).toBe(registered);
  });

  it("flags a page's own header, but not the app's button that is forwarded into it", () => {
    const [help] = withText('Help');
    expect(help).toMatchObject({ name: '', shape: { slot: 'headerContent', flags: 0 } });
    expect(inspector.nodes(inspector.find('page')).find((node) => node.shape.type === 'Bar').shape.flags).toBe(1);
    expect(listed(inspector.find('page'))).toEqual(
      'Help form shelf list sorted samples address dialog chooser'.split(' '),
    );
  });

  it("shows a SimpleForm's content without its inner form, and no password", () => {
    expect(listed(inspector.find('address'))).toEqual(['Town', 'address-town', 'password', 'open']);
    expect(inspector.nodes(inspector.find('address')).map((node) => node.shape.type)).toContain('FormContainer');
    expect(inspector.find('password').text).toBe('');
    expect(listed(inspector.find('address-town'))).toEqual([]);
  });

  it("keeps the app's content of controls that hand it to an inner one", async () => {
    await inPage(async () => {
      const [Split, Popover, Page, Text] = await app.load(
        ...['SplitContainer', 'ResponsivePopover', 'Page', 'Text'].map((name) => `sap/m/${name}`),
      );
      app.element('page').addDependent(new Split('split', { detailPages: new Page({ title: 'Detail' }) }));
      app.element('page').addDependent(new Popover('popover', { content: new Text({ text: 'Inside' }) }));
    });
    await expect.poll(() => inspector.find('popover') && listed(inspector.find('popover'))).toEqual(['Inside']);
    expect(listed(inspector.find('split'))).toEqual(['Detail']);
  });

  it('knows from the view what the app wrote, where nothing else tells', async () => {
    await inPage(async () => {
      const [XMLView] = await app.load('sap/ui/core/mvc/XMLView');
      const definition = `<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:s="sap.m.semantic">
        <s:FullscreenPage id="semantic" showNavButton="true">
          <s:customFooterContent><Button text="Mine" /></s:customFooterContent>
        </s:FullscreenPage>
      </mvc:View>`;
      app.element('shelf').addItem(await XMLView.create({ definition }));
    });
    const buttons = () => inspector.appChildren(inspector.find('semantic')).filter((n) => n.shape.type === 'Button');
    await expect.poll(() => buttons().map((button) => button.text)).toEqual(['Mine']);
  });

  it('names neither rows nor their template, which is internal', () => {
    expect(inspector.appChildren(inspector.find('list')).map((row) => row.name)).toEqual(['', '']);
    const templates = unparented().children.filter((node) => node.shape.type === 'StandardListItem');
    expect(templates.length).toBeGreaterThanOrEqual(3);
    expect(listed(unparented())).toEqual([]);
  });

  it('marks a dialog while it is closed', async () => {
    const flags = () => ['dialog', 'question'].map((name) => inspector.flags(inspector.find(name)));
    const closed = [['notRendered', 'folded'], ['notRendered']];
    expect(flags()).toEqual(closed);
    await inPage(() => void app.element('dialog').open());
    await expect.poll(flags).toEqual([['folded'], []]);
    expect(listed(inspector.find('dialog'))).toEqual(['question', 'Yes']);
    await inPage(() => void app.element('dialog').close());
    await expect.poll(flags).toEqual(closed);
  });

  it('lists an element under Unparented for as long as it has no parent', async () => {
    expect(inspector.flags(unparented())).toEqual(['folded', 'group']);
    await inPage(() => void app.extras.push(app.element('form').removeItem(app.element('label'))));
    await expect.poll(() => listed(unparented())).toEqual(['label']);
    await inPage(() => void app.element('shelf').addItem(app.element('label')));
    await expect.poll(() => inspector.childNames('shelf')).toEqual(['label']);
    expect(listed(unparented())).toEqual([]);
  });

  it('finds an unparented element in an app that is too large to search on every change', async () => {
    await inPage(() => {
      const CustomData = sap.ui.require('sap/ui/core/CustomData');
      for (let count = 0; count < 2500; count++) app.element('shelf').addCustomData(new CustomData());
    });
    await expect.poll(() => inspector.tree.size).toBeGreaterThan(2500);
    await inPage(() => void app.extras.push(new (sap.ui.require('sap/m/Label'))('main--stray')));
    await expect.poll(() => listed(unparented())).toEqual(['stray']);
  });

  it('puts a component under its container, or under Unparented until it has one', async () => {
    await inPage(async () => {
      const [UIComponent, Text] = await app.load('sap/ui/core/UIComponent', 'sap/m/Text');
      const Widget = UIComponent.extend('contract.Component', { createContent: () => new Text({ text: 'Widget' }) });
      app.extras.push(new Widget('widget'));
    });
    await expect.poll(() => listed(unparented())).toEqual(['widget']);
    await inPage(async () => {
      const [Container] = await app.load('sap/ui/core/ComponentContainer');
      app.element('shelf').addItem(new Container('frame', { component: app.extras[0] }));
    });
    await expect.poll(() => inspector.find('frame') && inspector.childNames('frame')).toEqual(['widget']);
    await expect.poll(() => inspector.find('widget').children).toMatchObject([{ text: 'Widget', shape: { flags: 0 } }]);
  });

  it('goes on observing an element that took over the id of a destroyed one', async () => {
    const old = inspector.id('label');
    // The agent takes the parent that changed last first, and so meets the new label before it misses the old.
    await inPage(() => {
      app.remove('label');
      app.element('page').addContent(new (sap.ui.require('sap/m/Label'))('main--label'));
    });
    await expect.poll(() => inspector.tree.get(old)).toBeUndefined();
    await expect.poll(() => inspector.childNames('page')).toContain('label');
    await inspector.app('setText', 'label', 'The new one');
    await expect.poll(() => inspector.find('label').text).toBe('The new one');
  });

  it("leaves the app's own observer working after the session", async () => {
    await inPage(() => {
      const Observer = sap.ui.require('sap/ui/base/ManagedObjectObserver');
      window.heard = [];
      new Observer(({ current }) => heard.push(current)).observe(app.element('question'), { properties: ['text'] });
    });
    await inspector.close();
    await inspector.app('setText', 'question', 'Still?');
    expect(await inPage(() => heard)).toEqual(['Still?']);
  });
});

describe('properties', () => {
  it('gives type, declaring class and editor', async () => {
    const all = Object.fromEntries((await inspector.properties('input')).map((row) => [row.name, row]));
    expect(all).toMatchObject({
      maxLength: { type: 'int', declaredBy: 'sap.m.Input', editor: { kind: 'number', integer: true } },
      visible: { declaredBy: 'sap.ui.core.Control', editor: { kind: 'boolean' }, default: { text: 'true' } },
      width: { type: 'sap.ui.core.CSSSize', editor: { kind: 'text' } },
      fieldGroupIds: { editor: { kind: 'json' } },
    });
  });

  it('runs no overridden getter, and creates no inner control', async () => {
    const size = await inPage(async () => {
      const [Page] = await app.load('sap/m/Page');
      const page = new Page('bare');
      page.getTitle = () => {
        throw new Error('The getter ran');
      };
      app.element('page').addDependent(page);
      return sap.ui.require('sap/ui/core/ElementRegistry').size;
    });
    await expect.poll(() => inspector.find('bare')).toBeDefined();
    expect((await inspector.property('bare', 'title')).value.kind).not.toBe('thrown');
    expect(await inPage(() => sap.ui.require('sap/ui/core/ElementRegistry').size)).toBe(size);
  });

  it('resets an array, which OpenUI5 alone leaves set', async () => {
    await inspector.set('label', 'fieldGroupIds', { type: 'json', text: '["a"]' });
    await inspector.reset('label', 'fieldGroupIds');
    expect(await inPage(() => app.element('label').isPropertyInitial('fieldGroupIds'))).toBe(true);
  });

  it('treats a tooltip as a property', async () => {
    const tooltip = () => inPage(() => app.element('address-town').getTooltip());
    expect(await inspector.property('address-town', 'tooltip')).toMatchObject({ state: 'set' });
    await inspector.bind('address-town', 'tooltip', '{shop>town}');
    expect(await tooltip()).toBe('Tromsø');
    await inspector.reset('address-town', 'tooltip');
    expect(await tooltip()).toBeNull();
  });

  it.each([
    ['100', /less than or equal to 99/],
    ['cheap', /number/],
  ])('refuses %s, which the type of a two-way binding rejects', async (text, reason) => {
    await expect(inspector.set('typed', 'text', text)).rejects.toMatchObject(refusal(reason));
    expect((await inspector.property('typed', 'text')).value.text).toBe('12.50');
    await inspector.set('typed', 'text', '20');
    expect(await inspector.app('order')).toMatchObject({ price: 20 });
  });
});

describe('bindings', () => {
  it("recovers an expression's source for a template's clone", async () => {
    expect((await bindingOf(withText('Shade')[0].id, 'info')).text).toBe(`{= \${name}.length }`);
  });

  it('tells controls without an id apart, and does not guess between twins', async () => {
    const enabled = async (text) => (await bindingOf(withText(text)[0].id, 'enabled')).text;
    expect(await enabled('More')).toBe(`{= \${quantity} < 9 }`);
    expect(await enabled('Fewer')).toBe(`{= \${quantity} > 0 }`);
    expect(await enabled('Twin')).toMatch(/expression#\d+/);
  });

  it.each([
    ['simple', 'TwoWay', /writes the value to the model/, 'Hand', 'Desk'],
    ['formatted', 'OneWay', /overwrites the value when its source next changes/, 'Lamp', 'DESK!'],
    ['oneTime', 'OneTime', /does not follow changes/, 'Lamp', 'Hand'],
    ['noModel', 'Default', /once its model is set/, 'Lamp', 'Hand'],
  ])('says truly what setting %s does', async (name, mode, sentence, product, later) => {
    expect(await bindingOf(name)).toMatchObject({ mode, whenSet: expect.stringMatching(sentence) });
    await inspector.set(name, 'text', 'Hand');
    expect(await inspector.app('order')).toMatchObject({ product });
    await inspector.app('changeOrder', { product: 'Desk' });
    expect((await inspector.property(name, 'text')).value.text).toBe(later);
  });

  it('refuses a binding whose value the property or the type cannot take', async () => {
    const before = await inspector.properties('open');
    await expect(inspector.bind('open', 'selected', '{shop>town}')).rejects.toMatchObject(refusal(/expected boolean/));
    const typed = "{path: '/order/price', type: 'Float'}";
    await expect(inspector.bind('open', 'selected', typed)).rejects.toMatchObject(refusal(/format Float to boolean/));
    expect(await inspector.properties('open')).toEqual(before);
  });

  it('loads a standard type that the app has not used', async () => {
    const bind = () => inspector.bind('label', 'text', "{path: 'quantity', type: 'sap.ui.model.type.FileSize'}");
    await expect(bind()).rejects.toMatchObject(refusal(/apply the binding again/));
    await expect.poll(bind).toEqual({});
    await expect.poll(() => inspector.shown('label')).toBe('3 Bytes');
  });
});

describe('list bindings', () => {
  const rows = (name) =>
    inPage(
      (list) =>
        app
          .element(list)
          .getItems()
          .map((row) => row.getTitle()),
      name,
    );
  const spares = [{ name: 'Base' }, { name: 'Cord' }, { name: 'Plug' }];

  it('shows sorter and filter, and round-trips them', async () => {
    const text =
      "{path: '/order/items', sorter: {path: 'name', descending: true}, " +
      "filters: {path: 'name', operator: 'NE', value1: 'Cord'}}";
    const before = await inspector.property('sorted', 'items');
    expect(before).toMatchObject({ state: 'bound', editor: { kind: 'none' }, binding: { text } });
    await inspector.bind('sorted', 'items', text);
    expect((await bindingOf('sorted', 'items')).text).toBe(text);
    expect(await rows('sorted')).toEqual(['Shade', 'Bulb']);
  });

  it('keeps template, sorter and filter unless they are replaced', async () => {
    await inspector.app('changeOrder', { spares });
    await inspector.bind('sorted', 'items', '{/order/spares}');
    expect(await rows('sorted')).toEqual(['Plug', 'Base']);
    await inspector.bind('sorted', 'items', "{path: '/order/spares', sorter: [], filters: []}");
    expect(await rows('sorted')).toEqual(['Base', 'Cord', 'Plug']);
  });

  it.each(['sorted', 'chooser'])('removes the binding of %s and adds it again', async (name) => {
    const { text } = await bindingOf(name, 'items');
    const before = await rows(name);
    await inspector.unbind(name, 'items');
    expect(await rows(name)).toEqual([]);
    expect((await inspector.property(name, 'items')).state).toBe('default');
    await inspector.bind(name, 'items', text);
    expect(await rows(name)).toEqual(before);
    expect((await bindingOf(name, 'items')).text).toBe(text);
  });

  it('moves to another model', async () => {
    await inspector.bind('list', 'items', "{path: 'shop>/owner'}");
    await inspector.bind('list', 'items', "{path: 'shop>/a'}");
    expect((await bindingOf('list', 'items')).text).toBe('{shop>/a}');
    expect(await rows('list')).toHaveLength(1);
  });

  it('keeps the old binding live when the new one throws', async () => {
    const bad = "{path: '/order/items', sorter: {path: 'name', comparator: '.fail'}}";
    await expect(inspector.bind('sorted', 'items', bad)).rejects.toMatchObject(refusal(/Out of order/));
    await inspector.app('changeOrder', { items: spares });
    expect(await rows('sorted')).toEqual(['Plug', 'Base']);
  });
});

describe('markup', () => {
  it("names an enum's member by its key, so that a duplicate loads", async () => {
    await inPage(async () => {
      const [View] = await app.load('sap/m/PlanningCalendarView');
      app.element('page').addDependent(new View('months', { intervalType: 'One Month' }));
    });
    await expect.poll(() => inspector.find('months')).toBeDefined();
    const { element } = await inspector.client.request('DuplicateElementRequest', { element: inspector.id('months') });
    expect((await inspector.property(element, 'intervalType')).value.text).toBe('One Month');
  });
});

describe('view-model', () => {
  it('lists contexts, then models, each with the element that has it', async () => {
    const scopes = await inspector.scopes('address-town');
    expect(scopes.map(({ label, type, path, owner }) => [label, type, path, owner.label])).toEqual([
      ['Binding context shop', 'JSONModel', 'shop>/owner', 'SimpleForm #address'],
      ['Default model', 'JSONModel', '/', 'XMLView #main'],
      ['i18n', 'ResourceModel', 'i18n>', 'XMLView #main'],
      ['shop', 'JSONModel', 'shop>/', 'Page #page'],
    ]);
  });

  it("writes paths in OpenUI5's syntax", async () => {
    const path = async (steps, label?) => inspector.pathTo(await inspector.address('address-town', steps, label));
    expect(await path(['town'])).toBe('shop>town');
    expect(await path(['owner', 'town'], 'shop')).toBe('shop>/owner/town');
    expect(await path(['order', 'city'], 'Default model')).toBe('/order/city');
    expect(await path(['greeting'], 'i18n')).toBe('i18n>greeting');
  });

  it('shows the texts of a resource model, read-only', async () => {
    expect(await inspector.members(await inspector.address('label', [], 'i18n'))).toMatchObject({
      greeting: { value: { text: 'Hello' }, writable: false },
    });
  });

  it('writes the right member when no path can name it', async () => {
    const before = await shopData();
    await inspector.setMember(await inspector.address('label', ['a/b'], 'shop'), 10);
    await inspector.setMember(await inspector.address('label', [''], 'shop'), 30);
    expect(await shopData()).toEqual({ ...before, 'a/b': 10, '': 30 });
  });

  it('takes back a value that a bound control rejects, whose binding still writes afterwards', async () => {
    const address = await inspector.address('open', ['open'], 'shop');
    await expect(inspector.setMember(address, 'maybe')).rejects.toMatchObject(refusal(/expected boolean/));
    expect(await shopData()).toMatchObject({ open: true });
    await inspector.set('open', 'selected', false);
    expect(await shopData()).toMatchObject({ open: false });
  });
});
