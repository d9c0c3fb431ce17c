import { foldToWords } from '../../core/text';
import type { Identifiers } from '../../import/company-tables/identifiers';

export interface Candidate extends Identifiers {
  id: string;
  name: string;
  isShared: boolean;
}

export interface Doubt extends Identifiers {
  why: 'unnamed' | 'unknown' | 'several' | 'conflict' | 'shared' | 'sameName';
  /** The workspace's own companies that it might be. */
  candidateIds: string[];
}

export const digitsOf = (taxId: string | null) => taxId?.replace(/\D/g, '') ?? null;

/** The contents come first, then the names on the path from the file's own outwards. */
const identityIn = (sources: readonly Identifiers[]): Identifiers => ({
  taxId: sources.find(({ taxId }) => taxId)?.taxId ?? null,
  ticker: sources.find(({ ticker }) => ticker)?.ticker ?? null,
});

const contradicts = (company: Candidate, { taxId, ticker }: Identifiers) =>
  Boolean(taxId && company.taxId && digitsOf(company.taxId) !== taxId) ||
  Boolean(ticker && company.ticker && company.ticker !== ticker);

/** Only a tax id or a ticker makes a match. A name can do no more than raise a question. */
export function matchCompany(
  sources: readonly Identifiers[],
  name: string | null,
  companies: readonly Candidate[],
): { companyId: string } | Doubt {
  const identity = identityIn(sources);
  const doubt = (why: Doubt['why'], among: readonly Candidate[] = []): Doubt => ({
    ...identity,
    why,
    candidateIds: among.slice(0, 5).map(({ id }) => id),
  });
  const isNamed = (company: Candidate) =>
    sources.some(
      ({ taxId, ticker }) =>
        (taxId && taxId === digitsOf(company.taxId)) || (ticker && ticker === company.ticker),
    );
  const own = companies.filter(({ isShared }) => !isShared);
  const [first, ...others] = own.filter(isNamed);
  if (first && others.length > 0) {
    const all = [first, ...others];
    const isAlike = ({ taxId, ticker }: Candidate) =>
      (taxId && taxId === first.taxId) || (ticker && ticker === first.ticker);
    return doubt(others.every(isAlike) ? 'several' : 'conflict', all);
  }
  if (first) return contradicts(first, identity) ? doubt('conflict', [first]) : { companyId: first.id };
  if (companies.some(isNamed)) return doubt('shared');

  // A report's title gives a branch the tax id of its company.
  const branches = own.filter(
    ({ taxId }) => identity.taxId?.length === 10 && taxId?.startsWith(identity.taxId),
  );
  if (branches.length > 0) return doubt('conflict', branches);
  const namesakes = own.filter(
    (company) => name && foldToWords(company.name) === foldToWords(name) && !contradicts(company, identity),
  );
  if (namesakes.length > 0) return doubt('sameName', namesakes);
  return doubt((identity.taxId ?? identity.ticker) ? 'unknown' : 'unnamed');
}
