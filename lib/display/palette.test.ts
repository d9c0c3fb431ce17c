import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COLOURS, shadeColour } from './palette';

test('the palette is the style sheet’s theme', () => {
  const theme = readFileSync('app/globals.css', 'utf8');
  for (const [name, colour] of Object.entries(COLOURS))
    expect(theme).toContain(`--color-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${colour};`);
});

test('a heat map runs from 8% to 90% of the middle accent over white', () => {
  // #6f9ad8 is 144, 101 and 39 below white.
  expect([shadeColour(0), shadeColour(1)]).toEqual(['#f3f7fc', '#7da4dc']);
});
