import type { Model } from '../model/model';
import { factsSheet, settingsSheet } from './assumptions';
import { checksSheet } from './checks';
import { horizontalSheet, verticalSheet } from './comparisons';
import { factorsSheet } from './factors';
import { planSheet } from './plan';
import { capitalSheet, ratiosSheet } from './ratios';
import type { Sheet } from './sheet';
import { derivedLinesSheet, statementSheet } from './statements';
import { workingsSheet } from './workings';

/** The inputs, the results, and the steps between them. */
export function sheetsOf(model: Model): Sheet[] {
  const results = [
    ratiosSheet,
    horizontalSheet,
    verticalSheet,
    factorsSheet,
    capitalSheet,
    planSheet,
    checksSheet,
  ]
    .map((sheetOf) => sheetOf(model))
    .filter((sheet) => sheet !== null);
  return [
    settingsSheet(model),
    ...model.tables.map((table) => statementSheet(model, table)),
    derivedLinesSheet(model),
    factsSheet(model),
    ...results,
    workingsSheet(model, results),
  ].filter((sheet) => sheet !== null);
}
