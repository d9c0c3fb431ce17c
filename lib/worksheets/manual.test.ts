import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { methodsMarkdown } from './manual';

it('is what docs/methods.md says; if not, run `npm run reference`', async () => {
  expect(readFileSync('docs/methods.md', 'utf8').replaceAll('\r\n', '\n')).toBe(await methodsMarkdown());
});
