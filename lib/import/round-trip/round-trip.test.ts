import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formLine } from '../../core/statements/forms';
import { read } from '../test-support';
import { choices, writeCompany } from './write-company';

it('reads back exactly the lines of a company written in any form, layout and file type', async () => {
  await fc.assert(
    fc.asyncProperty(choices, async (chosen) => {
      const { files, written, hasCodes } = writeCompany(chosen);
      const { statements } = await read(files);
      // Without codes, a statement may fit another form as well, on which its lines have the same keys.
      const compared = ({
        formCode,
        key,
        amount,
      }: {
        formCode: string | null;
        key: string | null;
        amount: string;
      }) => `${hasCodes ? formCode : ''} ${key} ${amount}`;
      const filed = statements.map(({ kind, period, form, lines }) => [
        `${kind} ${period}`,
        lines
          .filter(({ source }) => source !== null)
          .map((line) => compared({ ...line, key: formLine(form, line.formCode ?? '')?.key ?? null })),
      ]);
      expect(Object.fromEntries(filed)).toEqual(
        Object.fromEntries(written.map(({ id, lines }) => [id, lines.map(compared)])),
      );
    }),
    { seed: 99, numRuns: 60 },
  );
}, 60_000);
