import { periodOf } from '@/lib/core/statements/periods';
import type { FiledLine } from '@/lib/core/statements/statement';
import { createFormat, type Format } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { lowerFirst } from '@/lib/i18n/names';
import { describeProblem } from '@/lib/i18n/problems';
import { translatorFor } from '@/lib/i18n/translator';
import type { Draft, DraftStatement } from '@/lib/import/draft';
import type { Placed, Placement } from '@/lib/server/uploads/placement';
import type { UploadPreview } from '@/lib/server/uploads/upload-statements';
import type { Rival } from '@/lib/server/versions/standing';
import { formName, questionModel, reviewModel, unitOptions } from '../review/model';
import { groupBy, periodList } from './statement-groups';

const YARDSTICKS = ['totalAssets', 'netRevenue', 'netProfit', 'closingCash'] as const;

/** A figure that the user knows by heart, which shows at a glance whether the unit is right. */
function yardstick(statements: DraftStatement[], format: Format) {
  const latestFirst = statements.toSorted(
    (a, b) =>
      periodOf(b.period).end - periodOf(a.period).end ||
      periodOf(b.period).months - periodOf(a.period).months,
  );
  for (const key of YARDSTICKS) {
    for (const { period, lines } of latestFirst) {
      const line = lines.find((each) => each.key === key);
      if (line)
        return {
          label: `${translatorFor(format.locale)(`lines.${key}`)}, ${lowerFirst(format.period(period))}`,
          text: format.money(line.amount),
        };
    }
  }
  return null;
}

function rivalModel({ kind, period }: Placed, { stored, differences }: Rival, format: Format) {
  const t = translatorFor(format.locale);
  return {
    id: stored.id,
    title: [t(`kinds.${kind}`), lowerFirst(format.period(period)), stored.planName]
      .filter(Boolean)
      .join(', '),
    differences: differences.map(({ label, stored: old, fresh }) => ({
      label,
      figures: [old, fresh, old && fresh?.minus(old)].map((amount) => format.cell(amount)),
    })),
  };
}

/** A shorter statement never takes the place of a fuller one unless the user says so. */
const SUGGESTIONS = { fuller: 'fresh', shorter: 'stored', different: null } as const;

function overlapModel(statement: Placed, format: Format) {
  const { overlap, origin, lock } = statement;
  if (!overlap || overlap.relation === 'same') return [];
  const t = translatorFor(format.locale);
  const { stored, relation, replaces } = overlap;
  const text = [t(`upload.overlaps.relations.${relation}`)];
  if (stored.origin !== origin)
    text.push(t('upload.overlaps.displaces', { origin: t(`origins.${stored.origin}`) }));
  return {
    ...rivalModel(statement, overlap, format),
    replaces,
    text: text.join(' '),
    suggestion: SUGGESTIONS[relation],
    isLocked: lock !== null,
  };
}

function besideModel(statement: Placed, format: Format) {
  if (!statement.beside) return [];
  const t = translatorFor(format.locale);
  const { period, origin } = statement.beside.stored;
  const text =
    period === statement.period
      ? t('upload.overlaps.outranked', { origin: t(`origins.${origin}`) })
      : t('upload.overlaps.sameDate', { period: lowerFirst(format.period(period)) });
  return { ...rivalModel(statement, statement.beside, format), text };
}

/** The approved periods that the files reach. They bar the upload, unless what is stored can simply be kept. */
function lockModel(statements: Placed[], format: Format) {
  const locked = statements.filter(({ lock }) => lock);
  if (locked.length === 0) return null;
  const barring = locked.filter(({ lock, overlap }) => !overlap && !lock?.isComparative);
  const blocks = barring.length > 0;
  const ids = new Set((blocks ? barring : locked).flatMap(({ lock }) => lock?.periods ?? []));
  const periods = periodList(
    [...ids].map((period) => ({ period })),
    format,
  );
  return {
    blocks,
    text: translatorFor(format.locale)(`upload.locked.${blocks ? 'blocks' : 'stays'}`, { periods }),
  };
}

function summaryOf(draft: Draft, placement: Placement, locale: Locale) {
  const t = translatorFor(locale);
  const format = createFormat(locale);
  const statements = placement.statements.filter(({ isSetAside }) => !isSetAside);
  return {
    files: draft.files.map(({ name, unit, unitSource, numberFormat }) => ({
      name,
      unit: unitOptions(locale).find(({ value }) => value === unit)?.label ?? format.money(unit),
      unitSource,
      numberFormat: numberFormat && createFormat(numberFormat).number('1234.5', 1),
      yardstick: yardstick(
        statements.filter(({ file }) => file === name),
        format,
      ),
    })),
    statements: groupBy(statements, ({ scenario, kind, scope, form }) => [scenario, kind, scope, form]).map(
      (group) => {
        const [{ form, scenario, scope }] = group;
        const most = (counts: (line: FiledLine) => boolean) =>
          Math.max(...group.map(({ lines }) => lines.filter(counts).length));
        const total = (field: 'run' | 'failed') => group.reduce((sum, { checks }) => sum + checks[field], 0);
        const [unmapped, derived] = [
          most(({ source, formCode, key }) => source !== null && !formCode && !key),
          most(({ source }) => !source),
        ];
        const known = group.filter(({ twin }) => twin);
        const details = [
          periodList(group, format),
          !placement.scope && t(`scopes.${scope}`),
          t('upload.lineCount', { count: most(({ source }) => source !== null) }),
          unmapped > 0 && t('upload.unmappedCount', { count: unmapped }),
          derived > 0 && t('upload.derivedCount', { count: derived }),
        ];
        return {
          name: formName(form, locale),
          isPlan: scenario === 'plan',
          details: details.filter(Boolean).join(' · '),
          known: known.length > 0 ? t('upload.known', { periods: periodList(known, format) }) : null,
          checks: { run: total('run'), failed: total('failed') },
        };
      },
    ),
    warnings: draft.warnings.map((warning) => describeProblem(warning, locale)),
    overlaps: statements.flatMap((statement) => overlapModel(statement, format)),
    beside: statements.flatMap((statement) => besideModel(statement, format)),
    lock: lockModel(statements, format),
    hasOlderTwin: statements.some(({ twin }) => twin && !twin.isCurrent),
    isAllKnown: placement.statements.every(({ twin }) => twin),
    scope: placement.scope,
    origin: statements.some(({ scenario }) => scenario === 'actual') ? placement.origin : null,
    planName: placement.planName,
  };
}

export type Summary = ReturnType<typeof summaryOf>;

export function previewModel({ result, placement }: UploadPreview, locale: Locale) {
  const questions = result.ok ? [] : (result.questions ?? []);
  return {
    refusal: result.ok || questions.length > 0 ? null : describeProblem(result.refusal, locale),
    questions: questions.map((question) => questionModel(question, locale)),
    summary: result.ok && placement ? summaryOf(result.draft, placement, locale) : null,
    review: result.review ? reviewModel(result.review, locale) : null,
  };
}

export type PreviewModel = ReturnType<typeof previewModel>;
