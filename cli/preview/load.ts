// The page runs this to show the files, and the command to report their faults with no browser open.
import JSON5 from 'json5';
import {
  Application,
  ContentPage,
  Device,
  loadXaml,
  ObservableCollection,
  observable,
  Page,
  ResourceDictionary,
  TargetIdiom,
  View,
  ViewCell,
  type XamlError,
} from 'ui-sleuth/forms';
import type { DeviceSize } from './devices.ts';
import type { SourceFile, Sources } from './sources.ts';

const MAX_DATA_DEPTH = 200;
const NOT_IN_FORMS =
  /no type (Shell\w*|VisualState\w*|(Relative|Indicator|Carousel|Refresh|Swipe|Table|Web|Flyout|MasterDetail)(Layout|View|Page))\./;
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/;

/** `skipped` has a sentence, with its place, for each thing that lenient mode left out. Errors start with a place too. */
export function loadPreview({ page, resources, data }: Sources, { idiom }: DeviceSize) {
  const skipped: string[] = [];
  const load = ({ file, text }: SourceFile): unknown =>
    loadXaml(text, { file, lenient: true, onProblem: (problem) => skipped.push(sentenceOf(problem)) });
  Device.Idiom = TargetIdiom[idiom];

  let application = new Application();
  if (resources) {
    const root = load(resources);
    if (root instanceof Application) application = root;
    else if (root instanceof ResourceDictionary) application.Resources = root;
    else throw new Error(`${resources.file}:1:1: Resources come from an Application or a ResourceDictionary.`);
  }
  const root = load(page);
  const shown = root instanceof Page ? root : pageAround(root, page.file);
  if (data) (root instanceof View ? root : shown).BindingContext = viewModelOf(parseData(data), data.file, 0);
  application.MainPage = shown;
  return { application, skipped };
}

/** A name that is right in Xamarin.Forms should not be taken for a misspelling. */
function sentenceOf({ kind, message }: XamlError): string {
  const plain = message.replace(/ Did you mean \S+\?$/, '');
  if (kind === 'handlerNotFound') return `${plain} The preview runs no code-behind.`;
  const ownType = message.replace(/ No types are registered for .*$/, " The preview has none of the app's own types.");
  return NOT_IN_FORMS.test(message) ? `${plain} The preview lacks this part of Xamarin.Forms.` : ownType;
}

function pageAround(root: unknown, file: string): Page {
  const view = root instanceof ViewCell ? root.View : root;
  if (!(view instanceof View)) {
    throw new Error(`${file}:1:1: This is not a page, a view or a ViewCell. Give an App.xaml with --resources.`);
  }
  if (root instanceof ViewCell) root.View = null;
  const page = new ContentPage();
  page.Content = view;
  return page;
}

function parseData({ file, text }: SourceFile): unknown {
  try {
    return JSON5.parse(text);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    const reason = message.replace(/^JSON5: | at \d+:\d+$/g, '');
    throw new Error(`${file}:${lineNumber}:${Math.max(1, columnNumber)}: This is not JSON: ${reason}.`);
  }
}

/** Observable throughout, so that an edit in the panel or in an entry reaches every binding. */
function viewModelOf(value: unknown, file: string, depth: number): unknown {
  if (typeof value === 'string' && TIMESTAMP.test(value) && !Number.isNaN(Date.parse(value))) return new Date(value);
  if (typeof value !== 'object' || value === null) return value;
  if (depth >= MAX_DATA_DEPTH) throw new Error(`${file}:1:1: The data is nested more than ${MAX_DATA_DEPTH} deep.`);
  const inner = (member: unknown) => viewModelOf(member, file, depth + 1);
  if (Array.isArray(value)) return new ObservableCollection(value.map(inner));
  return observable(Object.fromEntries(Object.entries(value).map(([key, member]) => [key, inner(member)])));
}
