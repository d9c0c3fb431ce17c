import type { PeriodFigures } from '../core/analysis/period-figures';
import { isBelowZero, type Decimal } from '../core/decimal';
import { figureOf, valueOf, type Figure } from '../core/explain/figure';
import type { Formula } from '../core/formula/tree';
import { numberOrNull } from '../core/formula/value';
import { figureText, tracedFigure } from '../i18n/figures';
import { saidOf, wordsAbout } from '../i18n/forecast-wording';
import type { Format } from '../i18n/format';
import { lowerFirst, upperFirst } from '../i18n/names';
import { withoutTraces } from '../i18n/traced';

/** A sentence or a clause, or nothing where the figures do not support one. */
export type Said = string | null | false | undefined;

const MOST_SENTENCES = 4;
const LONG_NAMED = ['half', 'ytd', 'ttm'];

/** A percentage below this would be printed as zero. */
export const NIL = 0.0005;

export const numberOf = (figure: Figure): Decimal | null => numberOrNull(valueOf(figure));

export const directionOf = (change: Decimal): 'up' | 'down' => (isBelowZero(change) ? 'down' : 'up');

const spoken = (parts: Said[]) => parts.filter((part) => typeof part === 'string');

export const clauses = (parts: Said[], separator = ', '): string | null =>
  spoken(parts).join(separator) || null;

/** The first four that can be said. */
const paragraph = (sentences: Said[]): string | null =>
  clauses(
    spoken(sentences)
      .slice(0, MOST_SENTENCES)
      .map((each) => upperFirst(each.endsWith('.') ? each : `${each}.`)),
    ' ',
  );

/** The ways to quote one period's figures. Each is traced, and a sign is always put in words. */
export function voiceOf(figures: PeriodFigures, format: Format) {
  const { t } = wordsAbout(figures, format.locale);
  const size = (figure: Figure) => tracedFigure(figure, format, true);
  const signed = (figure: Figure) =>
    isBelowZero(numberOf(figure)!) && /[1-9]/.test(withoutTraces(size(figure)))
      ? t('commentary.negative', { size: size(figure) })
      : size(figure);
  return {
    figures,
    format,
    t,
    size,
    signed,
    /** Whether two figures would be printed alike. */
    readAlike: (a: string, b: string) =>
      figureText(figureOf(a, figures), format) === figureText(figureOf(b, figures), format),
    value: (subject: string | Formula, side = figures) => signed(figureOf(subject, side)),
    sizeOf: (subject: string | Formula, side = figures) => size(figureOf(subject, side)),
    /** A long name is not said twice in one paragraph. */
    periodName({ id, period }: PeriodFigures = figures) {
      const name = lowerFirst(format.period(id));
      if (!LONG_NAMED.includes(period.span)) return name;
      return id === figures.priorYear?.id ? t('commentary.priorYear') : t('commentary.longPeriod', { name });
    },
    /** Of a forecast, it opens by saying so, unless its first sentence names the forecast year. */
    paragraph(sentences: Said[]): string | null {
      const text = paragraph(sentences);
      const isMarked = spoken(sentences)[0]?.includes(lowerFirst(format.period(figures.id)));
      return text && !isMarked ? saidOf(figures, text, format.locale) : text;
    },
    list: (parts: Said[]): string | null => {
      const all = spoken(parts);
      return all.length > 1
        ? t('commentary.and', { first: all.slice(0, -1).join(', '), last: all.at(-1)! })
        : (all[0] ?? null);
    },
  };
}

export type Voice = ReturnType<typeof voiceOf>;
