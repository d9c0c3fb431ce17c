import { z } from 'zod';
import { SECTORS, SIZES, TICKER } from '../../../core/company';
import type { Access } from '../../access/gate';
import { deleteCompany, RESTORABLE_DAYS } from '../../companies/deletion';
import {
  companyDetailsSchema,
  createCompany,
  setArchived,
  TAX_ID,
  updateCompany,
} from '../../companies/details';
import { companiesMatching } from '../../companies/list-companies';
import { db } from '../../db';
import { cleanText } from '../../fields';
import type { Company } from '../../generated/client';
import { flag, id, seenRevision, time } from '../fields';
import { inCompany, inWorkspace, operation } from '../operation';
import { idOf, pageFrom, pageInDatabase, pageQuery, pageReply } from '../paging';

const fiscalYearStart = z.int().min(1).max(12).describe('The month in which the financial year starts.');

const company = z
  .object({
    id,
    name: z.string(),
    taxId: z.string().nullable(),
    ticker: z.string().nullable(),
    sector: z.string().nullable(),
    size: z.string().nullable(),
    fiscalYearStart,
    isDemo: z.boolean(),
    isShared: z.boolean().describe('It belongs to another workspace, which lets this one read it.'),
    isArchived: z.boolean(),
    revision: z
      .int()
      .nullable()
      .describe('Rises with every change that can alter a figure. Null when shared.'),
    createdAt: time,
  })
  .meta({ id: 'Company' });

const details = z.strictObject({
  name: companyDetailsSchema.shape.name.meta({ minLength: 1, maxLength: 200 }),
  taxId: z
    .string()
    .trim()
    .refine((text) => !text || TAX_ID.test(text), 'taxId')
    .transform((text) => text || null)
    .nullable(),
  ticker: z
    .string()
    .trim()
    .toUpperCase()
    .refine((text) => !text || TICKER.test(text), 'ticker')
    .transform((text) => text || null)
    .nullable(),
  sector: z.enum(SECTORS).nullable(),
  size: z.enum(SIZES).nullable(),
  fiscalYearStart,
});

function shown(row: Company, { workspaceId }: Access): z.output<typeof company> {
  const { id, name, taxId, ticker, sector, size, fiscalYearStart, isDemo } = row;
  const isShared = row.workspaceId !== workspaceId;
  return {
    id,
    name,
    taxId,
    ticker,
    sector,
    size,
    fiscalYearStart,
    isDemo,
    isShared,
    isArchived: !isShared && row.archivedAt !== null,
    revision: isShared ? null : row.revision,
    createdAt: row.createdAt.toISOString(),
  };
}

/** The gate's copy is from before the change. */
export const changedCompany = ({ id }: { id: string }) => db.company.findUniqueOrThrow({ where: { id } });

export const companies = [
  operation({
    id: 'listCompanies',
    route: 'GET /companies',
    gate: inWorkspace('company:read'),
    query: pageQuery().extend({
      search: z
        .string()
        .max(200)
        .transform(cleanText)
        .optional()
        .describe('Words of the name, the tax id or the ticker, with or without accents.'),
      isArchived: flag.optional().describe('`true` lists the archived companies instead of the others.'),
    }),
    reply: pageReply(company),
    async run({ access, query }) {
      const where = companiesMatching(access, query.search ?? '', query.isArchived ?? false);
      const rows = await db.company.findMany(pageInDatabase(where, query));
      return pageFrom(
        rows.map((row) => shown(row, access)),
        query.limit,
        idOf,
      );
    },
  }),
  operation({
    id: 'createCompany',
    route: 'POST /companies',
    gate: inWorkspace('company:create'),
    json: details.partial({ taxId: true, ticker: true, sector: true, size: true, fiscalYearStart: true }),
    status: 201,
    reply: company,
    async run({ access, body }) {
      const blank = { taxId: null, ticker: null, sector: null, size: null, fiscalYearStart: 1 };
      return shown(await changedCompany(await createCompany(access, { ...blank, ...body })), access);
    },
  }),
  operation({
    id: 'getCompany',
    route: 'GET /companies/{id}',
    gate: inCompany('company:read'),
    reply: company,
    run: ({ access }) => shown(access.company, access),
  }),
  operation({
    id: 'updateCompany',
    route: 'PATCH /companies/{id}',
    notes: 'A field that is left out stays as it is, and null clears it.',
    gate: inCompany('company:write'),
    json: details.partial().extend({ isArchived: z.boolean().optional(), revision: seenRevision }),
    reply: company,
    problems: [409],
    async run({ access, body: { isArchived, ...change } }) {
      if (Object.keys(change).length > 0) await updateCompany(access, change);
      if (isArchived !== undefined) await setArchived(access, isArchived);
      return shown(await changedCompany(access.company), access);
    },
  }),
  operation({
    id: 'deleteCompany',
    route: 'DELETE /companies/{id}',
    notes: `An owner can restore it in the workspace’s settings for ${RESTORABLE_DAYS} days. Then it is erased.`,
    gate: inCompany('company:delete'),
    run: ({ access }) => deleteCompany(access),
  }),
];
