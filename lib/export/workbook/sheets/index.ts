import type { Cell } from '../model/cells';
import type { Model } from '../model/model';
import { factsSheet, settingsSheet } from './assumptions';
import { checksSheet } from './checks';
import { horizontalSheet, verticalSheet } from './comparisons';
import { factorsSheet } from './factors';
import { planSheet } from './plan';
import { capitalSheet, ratiosSheet } from './ratios';
import { cellsOn, type Sheet } from './sheet';
import { derivedLinesSheet, statementSheet } from './statements';
import { workingsSheet } from './workings';

/** The inputs, the results, and the steps between them and to the `reported` cells. */
export function sheetsOf(model: Model, reported: Cell[]): Sheet[] {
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
    workingsSheet(model, [...reported, ...results.flatMap(cellsOn)]),
  ].filter((sheet) => sheet !== null);
}
