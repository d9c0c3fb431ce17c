import { renderToStaticMarkup } from 'react-dom/server';
import { IntlProvider } from 'use-intl';
import { expect, test } from 'vitest';
import { messagesFor } from '@/lib/i18n/translator';
import { SecondFactorCard } from './second-factor-card';

const shown = (props) =>
  renderToStaticMarkup(
    <IntlProvider locale="en" messages={messagesFor('en')} timeZone="UTC">
      <SecondFactorCard enabledAt={null} recoveryCodesLeft={10} requiredBy="<script>" {...props} />
    </IntlProvider>,
  );

test('a user who was sent here is told by which workspace, whose name stays text', () => {
  expect(shown({ wasSentHere: true })).toContain('You were sent here because “&lt;script&gt;” requires');
});

test('it offers to turn off only what no workspace requires', () => {
  expect(shown({ enabledAt: new Date(0) })).not.toContain('Turn off');
  expect(shown({ enabledAt: new Date(0), requiredBy: null })).toContain('Turn off');
});
