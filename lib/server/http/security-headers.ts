import { randomBytes } from 'node:crypto';
import { publicOrigin } from '../environment';

const STATIC_ASSET = /^\/(_next\/static\/[\w~./-]+|icon\.svg)(\?|$)/;

/** With a new nonce each time. */
export function contentSecurityPolicy(): string {
  const nonce = `'nonce-${randomBytes(16).toString('base64')}'`;
  const isDevelopment = process.env.NODE_ENV === 'development';
  const issuer = process.env.OIDC_ISSUER;
  return [
    "default-src 'none'",
    `script-src ${nonce} 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ''}`,
    `style-src 'self' ${isDevelopment ? "'unsafe-inline'" : nonce}`,
    // Charts place their bars by style attributes.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    // Browsers hold the redirect that follows a form to this rule too.
    `form-action 'self'${issuer ? ` ${new URL(issuer).origin}` : ''}`,
    "object-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export function securityHeaders(url: string): Record<string, string> {
  const isHttps = publicOrigin()?.protocol === 'https:';
  const isStatic = STATIC_ASSET.test(url) && !url.includes('/..');
  return {
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'DENY',
    // A link's secret is in its path. `no-referrer` would also turn our own forms' Origin into `null`.
    'Referrer-Policy': 'same-origin',
    'Permissions-Policy': 'camera=(), microphone=(), geolocation=(), payment=(), usb=()',
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'X-Robots-Tag': 'noindex, nofollow',
    ...(isHttps && { 'Strict-Transport-Security': 'max-age=31536000; includeSubDomains' }),
    ...(!isStatic && { 'Cache-Control': 'private, no-store' }),
  };
}
