import { booksOf } from '../../core/analysis/analysis';
import { everythingUnder } from '../../core/analysis/caveats';
import type { Books, PeriodFigures } from '../../core/analysis/period-figures';
import { readReference, workingOf } from '../../core/explain/figure';
import { usesOf } from '../../core/formula/trace';
import type { CompanyAccess } from '../access/gate';
import { readDossier } from '../dossier/read-dossier';
import { chosenWorksheets, type ChosenWorksheet } from './chosen-worksheets';
import { isBySubtraction } from './coverage';

/** A share names the parts of a period that was added up, and not their total. */
function addressesOf(figures: PeriodFigures): string[] {
  const parts = Object.values(figures.madeFrom).flatMap((each) => each.map((part) => part.figures.address));
  const isNamed = parts.length === 0 || figures.filed.size > 0 || isBySubtraction(figures);
  return isNamed ? [figures.address, ...parts] : parts;
}

/** An average or a growth rate also tells of the period before. A figure that is gone has only its reference to go by. */
function addressesUnder(reference: string, books: Books | null): string[] {
  const figure = books && readReference(reference, books);
  if (!figure) {
    const [, address, , other] = reference.split('~');
    return [address, other].flatMap((each) => each ?? []);
  }
  const { formula, context } = workingOf(figure);
  const uses = usesOf(formula, context).flatMap((use) => everythingUnder(use.name, use.context));
  return [
    ...addressesOf(context),
    ...uses.flatMap((use) => (use.context.fact(use.name) ? use.context.address : addressesOf(use.context))),
  ];
}

function addressesIn({ period, contents }: ChosenWorksheet, books: Books | null): string[] {
  const own = period && books?.actual.get(period);
  return [
    ...(own ? addressesOf(own) : period ? [period] : []),
    ...Object.values(contents.sources).flatMap(({ reference }) => addressesUnder(reference, books)),
  ];
}

/** The addresses, such as `2025` or `2025.plan`, of all the figures that these worksheets were filled from. */
export async function worksheetAddresses(access: CompanyAccess, ids: string[]): Promise<string[]> {
  const worksheets = await chosenWorksheets(access, ids);
  const addresses = await Promise.all(
    [...new Set(worksheets.map(({ scope }) => scope))].map(async (scope) => {
      const { analysis } = await readDossier(access, { scope: scope ?? undefined });
      const books = analysis && booksOf(analysis);
      return worksheets.flatMap((each) => (each.scope === scope ? addressesIn(each, books) : []));
    }),
  );
  return [...new Set(addresses.flat())];
}
