import { describe, expect, it } from 'vitest';
import { problems } from '../../agent/adapters/forms/problems.ts';
import { bindings, properties } from '../../agent/adapters/forms/properties.ts';
import { setMember } from '../../forms/diagnostics/data-view.ts';
import { installDiagnostics } from '../../forms/diagnostics/hook.ts';
import { record } from '../../forms/diagnostics/journal.ts';
import { BindableLayout, ContentPage, loadXaml, ObservableCollection, setWarningHandler } from '../../forms/index.ts';

installDiagnostics();
setWarningHandler(() => {});

const XMLNS = 'xmlns="http://xamarin.com/schemas/2014/forms" xmlns:x="http://schemas.microsoft.com/winfx/2009/xaml"';
const fixOf = (element) => problems.findings(element)[0].suggest().fix;

describe('a page that is its own binding context', () => {
  function load() {
    const page = Object.assign(new ContentPage(), { Town: 'Oslo' });
    loadXaml(`<ContentPage ${XMLNS}><Entry Text="{Binding Town}" /></ContentPage>`, { root: page });
    page.BindingContext = page;
    return { page, entry: page.Content };
  }

  it('shows an edit of a plain member, and takes it back', () => {
    const { page, entry } = load();
    const undo = record(() => setMember(page, ['Town'], 'Bergen'));
    expect([page.Town, entry.Text]).toEqual(['Bergen', 'Bergen']);
    undo();
    expect([page.Town, entry.Text]).toEqual(['Oslo', 'Oslo']);
  });

  it('takes back what a two-way binding wrote to a plain member', () => {
    const { page, entry } = load();
    const undo = record(() => properties.set(entry, 'Text', 'Bergen'));
    expect(page.Town).toBe('Bergen');
    undo();
    expect([page.Town, entry.Text]).toEqual(['Oslo', 'Oslo']);
  });
});

describe('a row that is made after a fix was undone', () => {
  function load(attributes) {
    const list = loadXaml(`<StackLayout ${XMLNS}>
      <StackLayout.Resources>
        <x:Double x:Key="Large">30</x:Double>
      </StackLayout.Resources>
      <BindableLayout.ItemTemplate><DataTemplate><Label ${attributes} /></DataTemplate></BindableLayout.ItemTemplate>
    </StackLayout>`);
    const items = new ObservableCollection([{ Name: 'Ada' }]);
    list.setValue(BindableLayout.ItemsSourceProperty, items);
    const addRow = (Name) => {
      items.add({ Name });
      return list.Children.at(-1);
    };
    return { list, first: list.Children.at(0), addRow };
  }

  /** In the order in which the agent does it. */
  function applyFix(row, property) {
    const fix = fixOf(row);
    const editTemplate = problems.templateEdit(row, property);
    const undo = record(() =>
      'binding' in fix ? bindings.set(row, property, fix.binding) : properties.set(row, property, fix.value),
    );
    editTemplate();
    return () => {
      undo();
      editTemplate();
    };
  }

  it('shows its own item, and not what was set by hand in the first row', () => {
    const { first, addRow } = load('Text="{Binding Name}"');
    first.Text = 'By hand';
    applyFix(first, 'Text')();
    expect(first.Text).toBe('By hand');
    expect(addRow('Grace').Text).toBe('Grace');
  });

  it('follows the resource that its markup names', () => {
    const { list, first, addRow } = load('FontSize="{DynamicResource Larg}"');
    const undo = applyFix(first, 'FontSize');
    expect(addRow('Grace').FontSize).toBe(30);
    undo();
    const row = addRow('Edsger');
    list.Resources.set('Larg', 40);
    expect(row.FontSize).toBe(40);
  });
});

it.each([
  '{Binding Total}',
  '{Binding Total, Mode=TwoWay}',
  '{Binding Mode=TwoWay, Path=Total}',
  "{Binding Total, Mode='TwoWay'}",
])('makes %s one-way where its source is read-only', (text) => {
  const entry = loadXaml(`<Entry ${XMLNS} Text="${text}" />`);
  entry.BindingContext = Object.freeze({ Total: '12' });
  bindings.set(entry, 'Text', fixOf(entry).binding);
  expect(properties.list(entry).find(({ name }) => name === 'Text').binding.mode).toBe('OneWay');
  expect(entry.Text).toBe('12');
});
