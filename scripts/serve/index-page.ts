import { exampleNames, exampleTitle } from './examples.ts';

export const sideBySidePath = (example: string) => `/standalone/?page=/examples/${example}/`;

/** What the server shows at its root. */
export function indexPage(): string {
  const rows = exampleNames().map(
    (name) => `<tr>
      <th scope="row">${exampleTitle(name)}</th>
      <td><a href="/examples/${name}/">Alone</a></td>
      <td><a href="${sideBySidePath(name)}" target="_top">Beside the panel</a></td>
    </tr>`,
  );
  return `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>UI Sleuth examples</title>
  <style>
    :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
    main { max-width: 36em; margin: 3em auto; padding: 0 1em }
    table { width: 100%; border-collapse: collapse }
    th, td { padding: 0.5em 1em 0.5em 0; border-top: 1px solid #8885; font-weight: normal; text-align: left }
  </style>
  <main>
    <h1>UI Sleuth examples</h1>
    <p>With the extension, open an example alone and choose <b>UI Sleuth</b> in DevTools. Without it, open one beside the panel.</p>
    <table>${rows.join('')}</table>
  </main>
</html>`;
}
