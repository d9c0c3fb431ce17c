import { unstable_rethrow } from 'next/navigation';
import { getLocale } from 'next-intl/server';
import type { ZodType } from 'zod';
import { isLocale, type Locale } from '../../i18n/locales';

import {
  passCompanyGate,
  passGate,
  passUserGate,
  type Access,
  type CompanyAccess,
  type UserAccess,
} from '../access/gate';
import type { Permission } from '../access/permissions';
import { AppError } from '../errors';
import { valuesByName } from '../fields';
import { describeError, type ActionError } from './describe-error';

export type { ActionError };

export type ActionResult<T> = { ok: true; data: T } | { ok: false; error: ActionError };

/** A schema that reads typed numbers depends on the reader's language. */
type Schema<Input> = ZodType<Input> | ((locale: Locale) => ZodType<Input>);

const fieldsOf = (form: FormData) => ({ ...valuesByName(form), files: form.getAll('files') });

function parse<Input>(schema: Schema<Input>, input: unknown, locale: Locale): Input {
  const plain = input instanceof FormData ? fieldsOf(input) : input;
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

/** For the actions that come before signing in, and those whose proof is the secret of a link. */
export function openAction<Input, T>(
  schema: Schema<Input>,
  run: (input: Input, locale: Locale) => Promise<T>,
) {
  return async (input: unknown) => answer((locale) => run(parse(schema, input, locale), locale));
}

/** For what concerns the user's own account, whatever the workspace. */
export function userAction<Input, T>(
  schema: Schema<Input>,
  run: (user: UserAccess, input: Input, locale: Locale) => Promise<T>,
) {
  return async (input: unknown) =>
    answer(async (locale) => run(await passUserGate(), parse(schema, input, locale), locale));
}

/** Another tab may have switched workspace since this form was shown. */
function requireSameWorkspace({ workspaceId }: Access, input: unknown): void {
  const shownIn = input instanceof FormData && input.get('workspace');
  if (shownIn && shownIn !== workspaceId) throw new AppError('workspaceSwitched');
}

export function workspaceAction<P extends Permission, Input, T>(
  permission: P,
  schema: Schema<Input>,
  run: (access: Access<P>, input: Input, locale: Locale) => Promise<T>,
) {
  return async (input: unknown) =>
    answer(async (locale) => {
      const access = await passGate(permission);
      requireSameWorkspace(access, input);
      return run(access, parse(schema, input, locale), locale);
    });
}

export function companyAction<P extends Permission, Input, T>(
  permission: P,
  schema: Schema<Input>,
  run: (access: CompanyAccess<P>, input: Input, locale: Locale) => Promise<T>,
) {
  return async (companyId: string, input: unknown) =>
    answer(async (locale) => {
      const access = await passCompanyGate(permission, companyId);
      // Someone who belongs to both the lender and the borrower reaches the dossier through either.
      requireSameWorkspace(access, input);
      return run(access, parse(schema, input, locale), locale);
    });
}
