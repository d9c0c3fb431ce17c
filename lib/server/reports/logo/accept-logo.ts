import type { Issuer } from '../../../reports/document';
import { AppError } from '../../errors';
import { isJpeg, jpegSize } from './jpeg';
import { hasWholePixels, isPng, pngSize } from './png';

/** Every report carries a copy of it. */
export const LOGO_LIMITS = { kilobytes: 500, pixels: 2000 } as const;

/** Goes by the content alone, since a picture that a writer cannot read would fail every report. */
export function acceptLogo(given: Uint8Array): NonNullable<Issuer['logo']> {
  if (given.length > LOGO_LIMITS.kilobytes * 1024) throw AppError.quoting('logoTooLarge', LOGO_LIMITS);
  const bytes = Buffer.from(given);
  const type = isPng(bytes) ? 'png' : isJpeg(bytes) ? 'jpeg' : null;
  if (!type) throw new AppError('logoNotPicture');
  const size = type === 'png' ? pngSize(bytes) : jpegSize(bytes);
  if (!size?.width || !size.height) throw new AppError('logoUnreadable');
  if (Math.max(size.width, size.height) > LOGO_LIMITS.pixels)
    throw AppError.quoting('logoTooLarge', LOGO_LIMITS);
  if (type === 'png' && !hasWholePixels(bytes)) throw new AppError('logoUnreadable');
  return { dataUrl: `data:image/${type};base64,${bytes.toString('base64')}`, ...size };
}
