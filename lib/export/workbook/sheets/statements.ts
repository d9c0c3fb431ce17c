import { formById, FORM_SETS, TEMPLATE_FORMS } from '../../../core/statements/forms';
import { isDirectMethod } from '../../../core/statements/forms/counterparts';
import { periodOf } from '../../../core/statements/periods';
import { inLanguage } from '../../../i18n/catalogue';
import { forecastCaution } from '../../../tabs/scenario-notices';
import { TEMPLATE_TEXTS } from '../../template-texts';
import { headingOf } from '../line-labels';
import type { Model } from '../model/model';
import type { InputColumn, InputTable } from '../model/statements';
import { underHeading, type Sheet } from './sheet';

/** As the importer reads it. A month's name would be read by the calendar, and a half's sheet as a quarter's. */
export function columnHeading(
  { view: { format, locale } }: Model,
  { kind, period, isPlan, isForecast }: InputColumn,
): string {
  if (isForecast) return format.period(period);
  const { span } = periodOf(period);
  const { year, planned } = inLanguage(TEMPLATE_TEXTS, locale);
  const needsId = span === 'month' || span === 'ttm' || (span === 'half' && kind === 'balance');
  const name = needsId ? period : format.unmarkedShortPeriod(period);
  return isPlan ? `${planned} ${name}` : span === 'year' ? `${year} ${name}` : name;
}

/** The words of the blank template, which the importer knows. */
export function namesOf({ view, tables }: Model, table: InputTable) {
  const texts = inLanguage(TEMPLATE_TEXTS, view.locale);
  const nameOf = ({ kind, form }: InputTable) => {
    const known = formById(form);
    return kind !== 'cashflow' ? kind : known && isDirectMethod(known) ? 'direct' : 'indirect';
  };
  const name = nameOf(table);
  const set = TEMPLATE_FORMS.find((each) => FORM_SETS[each].some(({ id }) => id === table.form)) ?? 'tt200';
  const isPosition = name === 'balance' && set !== 'tt200' && set !== 'qd15';
  const hasNamesake = tables.some((other) => other !== table && !other.isForecast && nameOf(other) === name);
  return {
    sheet: table.isForecast
      ? view.t(`forecastView.sheets.${table.kind}`)
      : hasNamesake
        ? `${texts.sheets[name]} ${(name === 'balance' ? set : set.replace(/[ab]$/, '')).toUpperCase()}`
        : texts.sheets[name],
    title: texts.titles[isPosition ? 'position' : name],
    // Only its balance sheet tells the two sets of Circular 133 apart.
    form: name === 'balance' ? texts.forms[set] : texts.forms[set].split(', ')[0]!,
  };
}

export function statementSheet(model: Model, table: InputTable): Sheet {
  const { view, source } = model;
  const { t, format, locale } = view;
  const { sheet, title, form } = namesOf(model, table);
  const { taxCode } = source.company;
  const scope = t(`workbook.statements.scopes.${source.scope}`);
  const titled = source.isScopeUnknown ? title : t('workbook.statements.titled', { title, scope });
  return {
    name: sheet,
    title: table.isForecast ? t('forecastView.sheets.title', { title: titled }) : titled,
    notes: [
      table.isForecast ? forecastCaution(view)! : form,
      ...(taxCode ? [t('workbook.taxCode', { taxCode })] : []),
      t('workbook.statedUnit', { unit: format.scaleName }),
    ],
    isImported: !table.isForecast,
    codes: t('workbook.code'),
    columns: table.columns.map((column) => ({ label: columnHeading(model, column) })),
    rows: table.rows
      .filter(({ filed }) => filed.size > 0)
      .map((row) => ({ ...headingOf(row, table, locale), cells: [...row.filed.values()] })),
  };
}

/** The statements of several tables under one header. */
export function columnsOf(model: Model, columns: InputColumn[]) {
  const byAddress = new Map(columns.map((column) => [column.address, column]));
  const order = ({ isPlan, period }: InputColumn) => (isPlan ? 1e6 : 0) - periodOf(period).end;
  const sorted = [...byAddress.values()].sort((a, b) => order(a) - order(b));
  return {
    addresses: sorted.map(({ address }) => address),
    columns: sorted.map((column) => ({ label: columnHeading(model, column) })),
  };
}

export function derivedLinesSheet(model: Model): Sheet | null {
  const { t, format, locale } = model.view;
  const tables = model.tables.filter(({ rows }) => rows.some(({ derived }) => derived.size > 0));
  if (tables.length === 0) return null;
  const { addresses, columns } = columnsOf(
    model,
    tables.flatMap((table) => table.columns),
  );
  return {
    name: t('workbook.derived.sheet'),
    title: t('workbook.derived.title'),
    notes: [t('workbook.derived.note'), t('workbook.amountsIn', { unit: format.scaleName })],
    codes: t('workbook.code'),
    columns,
    rows: tables.flatMap((table) =>
      underHeading(
        namesOf(model, table).sheet,
        table.rows
          .filter(({ derived }) => derived.size > 0)
          .map((row) => ({
            ...headingOf(row, table, locale),
            cells: addresses.map((each) => row.derived.get(each)),
          })),
      ),
    ),
  };
}
