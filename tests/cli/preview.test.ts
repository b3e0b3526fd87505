import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { borrowChromium } from '../drivers/chromium/plain.ts';
import { viewOf } from '../drivers/chromium/surface.ts';
import { scratchFolder, start } from './command.ts';

const NAMESPACES = `xmlns="http://xamarin.com/schemas/2014/forms" xmlns:x="http://schemas.microsoft.com/winfx/2009/xaml"
  xmlns:d="http://xamarin.com/schemas/2014/forms/design" xmlns:local="clr-namespace:Shop"
  xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" mc:Ignorable="d"`;
const pageWith = (content: string) => `<ContentPage ${NAMESPACES} x:Class="Shop.Page">\n${content}\n</ContentPage>`;
const appWith = (word: string) => `<Application ${NAMESPACES}>
  <Application.Resources><x:String x:Key="Word">${word}</x:String></Application.Resources></Application>`;
const PAGE = pageWith(`<StackLayout>
  <Label Text="Café" d:Text="At design time" /><Label Text="{Binding Order.Lines[0]}" />
  <Label Text="{StaticResource Word}" /><Label Text="{OnIdiom Phone=Narrow, Tablet=Wide}" />
  <local:Rating /><Image Source="logo" /></StackLayout>`);
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';

function project() {
  const outside = scratchFolder();
  const folder = join(outside, 'Mes vues é');
  mkdirSync(join(folder, '.hidden'), { recursive: true });
  const path = (name: string) => join(folder, name);
  /** As many editors do. */
  const save = (name: string, content: string | Buffer) => {
    writeFileSync(path('saving.tmp'), content);
    renameSync(path('saving.tmp'), path(name));
  };
  save('Page é.xaml', Buffer.from(`\uFEFF${PAGE.replaceAll('\n', '\r\n')}`, 'utf16le'));
  save('App.xaml', appWith('Bonjour'));
  save('model.json', '\uFEFF{ "Order": { "Lines": ["Tea"] } }');
  save('logo.svg', SVG);
  return { outside, path, save };
}

it('shows a page beside the panel, follows every save, and recovers from a broken one', async () => {
  const { path, save } = project();
  const files = [path('Page é.xaml'), '--data', path('model.json'), '--resources', path('App.xaml')];
  const { url, output } = start(['preview', ...files, '--device', '390x700']);
  const browser = await borrowChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 1320, height: 900 });
  await page.goto(await url());
  const inFrame = (selector: string, read) => () => page.frames()[1].$eval(selector, read);
  // biome-ignore lint/performance/useDomNodeTextContent: only what shows counts
  const shown = inFrame('main', (main) => main.innerText.replace(/\s+/g, ' '));
  const size = inFrame('#device', (device) => [device.offsetWidth, device.offsetHeight]);

  await expect.poll(shown).toBe('Café Tea Bonjour Narrow local:Rating');
  await expect.poll(inFrame('img', (image) => image.naturalWidth)).toBe(7);
  expect(await size()).toEqual([390, 700]);
  expect(output.stderr).toMatch(/^[^\n]*Page é\.xaml:7:4: There is no type local:Rating\. .* app's own types\.\n$/);
  await expect.poll(() => viewOf(page).locator('[role=tree]').text()).toContain('Order.Lines[0]');

  await page.frames()[1].select('select', 'tablet');
  await expect.poll(shown).toContain('Wide');
  await page.frames()[1].click('header button');
  save('App.xaml', appWith('Salut'));
  await expect.poll(shown).toContain('Salut');
  expect(await size()).toEqual([1024, 768]);

  for (const [name, broken, place, mended, text] of [
    ['model.json', '{\n "Order": }', 'model.json:2:11: ', '{ "Order": { "Lines": ["Jam"] } }', 'Jam'],
    ['Page é.xaml', pageWith('<Label>'), 'Page é.xaml:5:3: ', `<Label ${NAMESPACES} Text="A view" />`, 'A view'],
  ]) {
    save(name, broken);
    await expect.poll(shown).toContain(place);
    await expect.poll(() => output.stderr).toContain(place);
    writeFileSync(path(name), mended);
    await expect.poll(shown).toContain(text);
  }
});

it("serves the pictures of the page's folder, to loopback's names, and nothing else", async () => {
  const { outside, path, save } = project();
  for (const name of ['../secret.svg', '.secret.svg', '.hidden/secret.svg', 'keys.json']) save(name, SVG);
  symlinkSync(join(outside, 'secret.svg'), path('link.svg'));
  symlinkSync(outside, path('up'), 'junction');
  symlinkSync(path('.secret.svg'), path('plain.svg'));
  symlinkSync(path('keys.json'), path('keys.svg'));
  const { port } = new URL(await start(['preview', path('Page é.xaml')]).url());
  const status = (target: string, host = `localhost:${port}`) =>
    new Promise((resolve, reject) => {
      const options = { host: '127.0.0.1', port, path: target, headers: { host } };
      get(options, (response) => resolve(response.resume().statusCode)).on('error', reject);
    });

  expect(await status('/files/logo.svg')).toBe(200);
  for (const target of ['/files/logo.svg', '/snapshot']) expect(await status(target, 'localhost.example')).toBe(403);
  const escapes = ['../', '%2e%2e/', '..%2f', '..%5c', '%252e%252e/', `${outside}/`, 'up/', '.', '%2e', '.hidden/'];
  const refused = [...escapes.map((each) => `${each}secret.svg`), 'link.svg', 'plain.svg', 'keys.json', 'keys.svg'];
  for (const name of [...refused, '', '%', 'logo.svg%00']) expect(await status(`/files/${name}`), name).toBe(404);
  expect(await status('/panel/../chrome/manifest.json')).toBe(404);

  const [taken, missing] = await Promise.all([
    start(['preview', path('Page é.xaml'), '--port', port]).ended,
    start(['preview', path('Other.xaml')]).ended,
  ]);
  expect(taken).toMatchObject({ code: 2, stderr: expect.stringContaining('is in use') });
  expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining('Other.xaml: There is no such file') });
});
