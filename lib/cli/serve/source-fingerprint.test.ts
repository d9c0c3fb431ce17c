import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/candoi-process';
import { sourceFingerprint } from './source-fingerprint';

it.each([
  ['app/page.tsx', 'edited', true],
  ['components/ui/new.tsx', 'added', true],
  ['package-lock.json', 'edited', true],
  ['prisma/schema.prisma', 'edited', true],
  ['app/page.tsx', 'original', false],
  ['lib/core/decimal.test.ts', 'edited', false],
  ['lib/server/generated/client.ts', 'edited', false],
  ['README.md', 'edited', false],
])('%s saved as %s needs a new build: %s', (file, content, needsBuild) => {
  const root = scratchFolder();
  function save(name: string, text: string) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), text);
  }
  save('app/page.tsx', 'original');
  const before = sourceFingerprint(root);
  save(file, content);
  expect(sourceFingerprint(root) !== before).toBe(needsBuild);
});
