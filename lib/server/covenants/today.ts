import { dayOf, type Day } from '../../core/covenants/calendar';
import { MINUTE_MS } from '../time';

/** Vietnam has no summer time. */
const UTC_OFFSET_MS = 7 * 60 * MINUTE_MS;

export const todayInVietnam = (): Day => dayOf(Date.now() + UTC_OFFSET_MS);
