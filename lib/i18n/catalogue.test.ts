import { createTranslator } from 'use-intl/core';
import { expect, it } from 'vitest';
import type { Catalogue, Text } from './catalogue';
import { catalogue } from './messages';

const textsOf = (part: Catalogue, path = ''): [string, Text][] =>
  Object.entries(part).flatMap(([key, entry]): [string, Text][] =>
    Array.isArray(entry)
      ? [[path + key, entry as unknown as Text]]
      : textsOf(entry as Catalogue, `${path}${key}.`),
  );

const TEXTS = textsOf(catalogue);

/** Arguments and tags. The braces after a selector such as `other` hold a branch, not an argument. */
function placeholders(text: string): string[] {
  const names = [...text.matchAll(/<(\w+)>/g)].map(([, tag]) => `<${tag}>`);
  let depth = 0;
  for (const [brace, name] of text.matchAll(/\{\s*(\w*)|\}/g)) {
    if (brace === '}') depth--;
    else if (depth++ % 2 === 0) names.push(name!);
  }
  return [...new Set(names)].sort();
}

it('has the same placeholders in both languages', () => {
  expect(TEXTS.filter(([, [vi, en]]) => String(placeholders(vi)) !== String(placeholders(en)))).toEqual([]);
});

it('has only messages that compile', () => {
  const faults: string[] = [];
  for (const [key, texts] of TEXTS) {
    for (const text of texts) {
      const values = placeholders(text).map((name) =>
        name.startsWith('<') ? [name.slice(1, -1), String] : [name, 1],
      );
      const onError = (error: Error) => faults.push(`${key}: ${error.message}`);
      createTranslator({ locale: 'en', timeZone: 'UTC', messages: { text }, onError }).markup(
        'text',
        Object.fromEntries(values),
      );
    }
  }
  expect(faults).toEqual([]);
});
