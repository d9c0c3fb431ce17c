import { sortPeriodIds } from '../../core/statements/periods';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { AuditEntry } from '../audit/record';
import type { UploadToWrite } from './write-upload';

/** What the audit log says of a stored upload. It names statements, and holds no amount. */
export function uploadEvent(
  id: string,
  { company, files, statements }: UploadToWrite,
  locale: Locale,
): AuditEntry {
  const t = translatorFor(locale);
  const uploadFiles = files.map(({ name }) => name);
  const added = statements.filter(({ twin }) => !twin);
  const uploadReplaced = added.flatMap(({ overlap, chosenIn }) => {
    if (!overlap || chosenIn !== company.revision) return [];
    const { kind, period, scope, origin, planName } = overlap.stored;
    return `${t(`kinds.${kind}`)} ${period} (${t(`scopes.${scope}`)}, ${planName ?? t(`origins.${origin}`)})`;
  });
  return {
    action: 'uploadStored',
    subjectId: id,
    subject: uploadFiles.join(', '),
    ...(uploadReplaced.length > 0 && { before: { uploadReplaced } }),
    after: { uploadFiles, uploadPeriods: sortPeriodIds([...new Set(added.map(({ period }) => period))]) },
  };
}
