import fc from 'fast-check';
import { FORM_SETS, TEMPLATE_FORMS } from '../../core/statements/forms';
import type { InputFile } from '../draft';
import { makeStatement, type Random } from './company';
import { FILE_TYPES, SPELLINGS } from './files';
import { DATINGS, NUMBER_STYLES, SHAPES, sheetOf, sideBySide, stacked, UNITS } from './sheets';

const keyOf = <Choices extends object>(choices: Choices) =>
  fc.constantFrom(...(Object.keys(choices) as (keyof Choices)[]));

export const choices = fc.record(
  {
    forms: fc.constantFrom(...TEMPLATE_FORMS),
    isDirect: fc.boolean(),
    isSparse: fc.boolean(),
    digits: fc.constantFrom(8, 11, 17),
    arrangement: fc.constantFrom('apart', 'stacked', 'sideBySide'),
    shape: fc.constantFrom(...SHAPES),
    dating: keyOf(DATINGS),
    numbers: keyOf(NUMBER_STYLES),
    unit: keyOf(UNITS),
    language: fc.constantFrom('vi', 'vi', 'en'),
    hasCodes: fc.boolean(),
    hasNotes: fc.boolean(),
    hasNegativeExpenses: fc.boolean(),
    spelling: keyOf(SPELLINGS),
    fileType: keyOf(FILE_TYPES),
    seed: fc.integer({ min: 1, max: 2 ** 30 }),
  },
  { noNullPrototype: true },
);

export type Choices = typeof choices extends fc.Arbitrary<infer Value> ? Value : never;

function randomFrom(seed: number): Random {
  let state = seed;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

/** A made-up company's files, and the lines that they hold by kind and period: the form's code, its key and dong. */
export function writeCompany(given: Choices) {
  // Lines in columns carry no codes, and each of their rows names its period in full.
  const isTurned = given.shape === 'periodsInRows';
  // In English and without codes, nothing tells form B01b-DNN from a short balance sheet of Circular 200.
  const language = given.forms === 'tt133b' && (isTurned || !given.hasCodes) ? 'vi' : given.language;
  const chosen: Choices = isTurned
    ? { ...given, language, hasCodes: false, dating: given.dating === 'quarters' ? 'quarters' : 'years' }
    : { ...given, language };
  const random = randomFrom(chosen.seed);
  const [balance, income, indirect, direct] = FORM_SETS[chosen.forms];
  const digits = Math.min(chosen.digits, 18 - chosen.unit.length);
  const statements = [balance!, income!, chosen.isDirect ? direct! : indirect!].map((form) => {
    const columns = DATINGS[chosen.dating][form.kind].columns.length;
    return makeStatement(form, { columns, digits, isSparse: chosen.isSparse }, random);
  });

  const spell = SPELLINGS[chosen.spelling];
  const sheets = statements.map((statement) =>
    sheetOf(statement, chosen, random).map((row) =>
      row.map((value) => (typeof value === 'string' ? spell(value) : value)),
    ),
  );
  const isSideBySide = chosen.arrangement === 'sideBySide' && !isTurned;
  const arranged =
    chosen.arrangement === 'apart' ? sheets : [isSideBySide ? sideBySide(sheets) : stacked(sheets)];
  const files = FILE_TYPES[chosen.fileType](arranged).map((bytes, at): InputFile => ({
    name: `${at}.xls`,
    bytes,
  }));

  const written = statements.flatMap(({ form, lines, columns }) =>
    columns.map((amounts, at) => ({
      id: `${form.kind} ${DATINGS[chosen.dating][form.kind].columns[at]![1]}`,
      lines: lines.map(({ code, key }) => ({
        formCode: code,
        key,
        amount: amounts
          .get(code)!
          .times(key?.endsWith('Eps') ? 1 : chosen.unit)
          .toFixed(),
      })),
    })),
  );
  return { files, written, hasCodes: chosen.hasCodes };
}
