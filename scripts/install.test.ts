import { expect, it } from 'vitest';
import { satisfiesLockfile } from './install.mjs';

const locked = {
  '': { version: '0.1.0' },
  'node_modules/next': { version: '2.0.0' },
  'node_modules/next-windows': { version: '2.0.0', optional: true },
};

it('accepts an install that lacks only other platforms’ packages', () => {
  expect(satisfiesLockfile(locked, { 'node_modules/next': { version: '2.0.0' } })).toBe(true);
});

it('wants a new install when a package is missing or at another version', () => {
  expect(satisfiesLockfile(locked, {})).toBe(false);
  expect(satisfiesLockfile(locked, { 'node_modules/next': { version: '1.0.0' } })).toBe(false);
});
