import { NextResponse, type NextRequest } from 'next/server';
import { DEFAULT_LOCALE, isLocale, LOCALE_COOKIE } from './lib/i18n/locales';
import { translatorFor } from './lib/i18n/translator';
import { REFUSAL_HEADER } from './lib/server/http/header-names';

/** Turns away what `lib/server/http/arrival.ts` has refused. No other request comes here, so no upload is copied. */
export function proxy(request: NextRequest): NextResponse {
  const chosen = request.cookies.get(LOCALE_COOKIE)?.value;
  const t = translatorFor(isLocale(chosen) ? chosen : DEFAULT_LOCALE);
  return request.headers.get(REFUSAL_HEADER) === 'oversizedRequest'
    ? new NextResponse(t('faults.oversizedRequest'), { status: 413 })
    : new NextResponse(t('faults.foreignOrigin'), { status: 403 });
}

// Next reads this without running the file, so the header's name is spelled out.
export const config = {
  matcher: [{ source: '/:path*', has: [{ type: 'header', key: 'x-candoi-refusal' }] }],
};
