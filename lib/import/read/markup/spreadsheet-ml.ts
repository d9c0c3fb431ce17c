import { storedDate, storedNumber, type Content, type Sheets } from '../sheets';
import { countIn, walkXml, type Attributes } from './walk';

/** The XML Spreadsheet of Excel 2003, which report writers save as `.xls`. */
export function readSpreadsheetMl(xml: string, sheets: Sheets): void {
  const percentStyles = new Set<string | undefined>();
  let style: string | undefined;
  let [row, column] = [-1, 0];
  let cell: Attributes = {};
  let data: { type: string | undefined; text: string } | null = null;
  let [isInData, isInComment] = [false, false];

  function contentOf({ type, text }: NonNullable<typeof data>): Content {
    if (type === 'DateTime') return storedDate(text);
    if (type !== 'Number') return { type: 'text', text };
    const number = storedNumber(text);
    return number.type === 'number' && percentStyles.has(cell.StyleID)
      ? { ...number, type: 'percent' }
      : number;
  }

  function endCell() {
    const lastColumn = column + countIn(cell.MergeAcross, 0);
    if (data) sheets.add(row, column, contentOf(data), lastColumn > column ? lastColumn : undefined);
    else if (cell.Formula) sheets.addUncomputed(row, column);
    column = lastColumn + 1;
  }

  walkXml(sheets.file, xml, {
    open(name, attributes) {
      if (name === 'Style') style = attributes.ID ?? '';
      else if (name === 'NumberFormat' && /%|^Percent$/.test(attributes.Format ?? ''))
        percentStyles.add(style ?? '');
      else if (name === 'Worksheet') {
        sheets.open(attributes.Name ?? null);
        row = -1;
      } else if (name === 'Row') {
        row = Math.max(row + 1, countIn(attributes.Index, 0) - 1);
        column = 0;
      } else if (name === 'Cell') {
        column = Math.max(column, countIn(attributes.Index, 0) - 1);
        [cell, data] = [attributes, null];
      } else if (name === 'Comment') isInComment = true;
      else if (name === 'Data' && !isInComment)
        [data, isInData] = [{ type: attributes.Type, text: '' }, true];
    },
    text(text) {
      if (data && isInData) data.text += text;
    },
    close(name) {
      if (name === 'Cell') endCell();
      else if (name === 'Comment') isInComment = false;
      else if (name === 'Data') isInData = false;
    },
  });
}
