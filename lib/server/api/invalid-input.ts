import type { z } from 'zod';
import type { Locale } from '../../i18n/locales';
import { withoutControls } from '../../i18n/problems';
import { messagesFor, translatorFor } from '../../i18n/translator';
import { MOST_FAULTS, pointerTo, Refusal } from './refusal';

type Issue = z.core.$ZodIssue;

const MOST_CHOICES_NAMED = 20;
const LONGEST_KEY = 100;

/** A list or an object is not quoted, since it may be nested too deeply to print. */
const quoted = (given: unknown) =>
  given && typeof given === 'object' ? '…' : withoutControls(JSON.stringify(given).slice(0, LONGEST_KEY));

function detailOf(issue: Issue, locale: Locale): string {
  const t = translatorFor(locale);
  const { invalid, api } = messagesFor(locale);
  if ('input' in issue && issue.input === undefined) return t('api.invalid.required');
  const own = Object.entries({ ...invalid, ...api.invalid }).find(([key]) => key === issue.message);
  if (own) return own[1];
  switch (issue.code) {
    case 'invalid_type':
      return t('api.rules.type', { type: issue.expected === 'record' ? 'object' : issue.expected });
    case 'invalid_value':
      return issue.values.length > MOST_CHOICES_NAMED
        ? t('api.rules.unlisted', { given: quoted(issue.input ?? '') })
        : t('api.rules.choice', { choices: issue.values.join(', ') });
    case 'too_big':
      return t(`api.rules.${issue.origin === 'number' ? 'most' : 'longest'}`, {
        limit: String(issue.maximum),
      });
    case 'too_small':
      return t(`api.rules.${issue.origin === 'number' ? 'least' : 'shortest'}`, {
        limit: String(issue.minimum),
      });
    case 'unrecognized_keys':
      return t('api.invalid.unknown');
    case 'invalid_key':
      return detailOf(issue.issues[0]!, locale);
    default:
      return t('invalid.other');
  }
}

export function refusalOfIssues(issues: readonly Issue[], part: 'query' | 'body', locale: Locale): Refusal {
  const faults = issues.slice(0, MOST_FAULTS).flatMap((issue) => {
    const paths =
      issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...issue.path, key]) : [issue.path];
    const detail = detailOf(issue, locale);
    return paths.slice(0, MOST_FAULTS).map((path) => ({
      path: path.map((step) => withoutControls(String(step).slice(0, LONGEST_KEY))),
      detail,
    }));
  });
  return new Refusal(
    faults[0]?.path[0] ?? part,
    faults.map(({ path, detail }) =>
      part === 'query' ? { parameter: path[0], detail } : { pointer: pointerTo(path), detail },
    ),
  );
}
