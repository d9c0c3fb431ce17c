import type { AuditEntry } from './record';

/** A form that is saved as it was shown leaves no event. */
export const hasChanges = ({ after = {} }: Pick<AuditEntry, 'after'>): boolean =>
  Object.keys(after).length > 0;
