import { unstable_rethrow } from 'next/navigation';
import { getLocale } from 'next-intl/server';
import type { ZodType } from 'zod';
import { isLocale, type Locale } from '../../i18n/locales';

import { passCompanyGate, passGate, type Access, type CompanyAccess } from '../access/gate';
import type { Permission } from '../access/permissions';
import { describeError, type ActionError } from './describe-error';

export type { ActionError };

export type ActionResult<T> = { ok: true; data: T } | { ok: false; error: ActionError };

/** A schema that reads typed numbers depends on the reader's language. */
type Schema<Input> = ZodType<Input> | ((locale: Locale) => ZodType<Input>);

function parse<Input>(schema: Schema<Input>, input: unknown, locale: Locale): Input {
  const plain =
    input instanceof FormData ? { ...Object.fromEntries(input), files: input.getAll('files') } : input;
  // Another tab may have changed the language since this form was shown, and "25.000" depends on it.
  const typedIn = input instanceof FormData && input.get('locale');
  return (typeof schema === 'function' ? schema(isLocale(typedIn) ? typedIn : locale) : schema).parse(plain);
}

async function answer<T>(work: (locale: Locale) => Promise<T>): Promise<ActionResult<T>> {
  const locale = await getLocale();
  try {
    return { ok: true, data: await work(locale) };
  } catch (error) {
    // A redirect travels as an error too.
    unstable_rethrow(error);
    return { ok: false, error: describeError(error, locale) };
  }
}

/** For the few actions that come before signing in. */
export function openAction<Input, T>(schema: Schema<Input>, run: (input: Input) => Promise<T>) {
  return async (input: unknown) => answer((locale) => run(parse(schema, input, locale)));
}

export function workspaceAction<P extends Permission, Input, T>(
  permission: P,
  schema: Schema<Input>,
  run: (access: Access<P>, input: Input, locale: Locale) => Promise<T>,
) {
  return async (input: unknown) =>
    answer(async (locale) => run(await passGate(permission), parse(schema, input, locale), locale));
}

export function companyAction<P extends Permission, Input, T>(
  permission: P,
  schema: Schema<Input>,
  run: (access: CompanyAccess<P>, input: Input, locale: Locale) => Promise<T>,
) {
  return async (companyId: string, input: unknown) =>
    answer(async (locale) =>
      run(await passCompanyGate(permission, companyId), parse(schema, input, locale), locale),
    );
}
