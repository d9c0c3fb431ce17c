import { rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Scenario } from '../../core/forecast/scenario';
import { renderReport } from '../../export/render-report';
import { withoutControls } from '../../i18n/problems';
import { describeRefusal } from '../../i18n/refusals';
import { composeReport } from '../../reports/compose';
import { sourceFromFiles } from '../../reports/from-files';
import { DOCUMENT_FORMATS } from '../../reports/options';
import { openSource } from '../../reports/source';
import { printWarnings } from '../analyze/warnings';
import { openStatements } from '../analyze/input';
import { defineCommand, Refusal } from '../command';
import { codeOf } from '../errors';
import { assumptionsIfAsked } from '../forecast/if-asked';
import { OPTIONS, readOptions, readWorksheets, type Call } from './options';

async function refuseToOverwriteInput(out: string, { operands, options, t }: Call) {
  const identity = (file: string) =>
    stat(file, { bigint: true }).then(
      ({ dev, ino }) => `${dev} ${ino}`,
      () => null,
    );
  const [target, ...inputs] = await Promise.all([out, ...operands, options.plan ?? ''].map(identity));
  if (target && inputs.includes(target))
    throw new Refusal('out', t('reportCommand.outIsInput', { file: withoutControls(out) }));
}

/** An earlier file of that name stays whole until the new one is. */
async function writeWhole(out: string, bytes: Uint8Array, { t }: Call) {
  const draft = `${out}.${process.pid}.tmp`;
  try {
    await writeFile(draft, bytes);
    await rename(draft, out);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw new Refusal(
      'out',
      t('reportCommand.cannotWrite', { file: withoutControls(out), reason: String(codeOf(error)) }),
    );
  }
}

/** It is named after its file of drivers. Without one it is the base scenario. */
async function scenarioOf(call: Call): Promise<Scenario | null> {
  const assumptions = await assumptionsIfAsked(call);
  const name = call.options.drivers ? withoutControls(path.parse(call.options.drivers).name) : null;
  return assumptions && { id: name ? 'file' : 'base', name, assumptions, revision: 0 };
}

export const command = defineCommand({
  options: OPTIONS,
  help: (t) => t('reportCommand.help'),
  async run(call) {
    const {
      operands,
      options: { out = '', company, author, issuer },
      json,
      t,
      print,
    } = call;
    const format = DOCUMENT_FORMATS.find((each) => out.toLowerCase().endsWith(`.${each}`));
    if (!format) throw new Refusal('out', t('reportCommand.needsOut'));
    await refuseToOverwriteInput(out, call);
    const [options, worksheets] = [await readOptions(call), await readWorksheets(call)];
    const forecast = await scenarioOf(call);
    const { analysis, statements, planned, settings, taxId, warnings } = await openStatements(call);

    const actual = sourceFromFiles([...statements, ...planned], settings, {
      company: { name: company || path.parse(operands[0]!).name, taxCode: taxId ?? null },
      issuer: issuer ? { name: issuer, logo: null } : null,
      author: author || null,
      createdAt: new Date().toISOString(),
      worksheets,
    });
    const source = { ...actual, ...(forecast && { forecast }) };
    const fault = forecast && openSource(source, options)?.dossier.forecastFault;
    if (fault instanceof Error)
      throw new Refusal(withoutControls(fault.key), withoutControls(describeRefusal(fault, call.locale)));
    const report = await composeReport(source, options);
    if (!report) {
      const periods = [...analysis.keys()].join(', ');
      throw new Refusal('for', t('reportCommand.noSuchPeriod', { period: options.period!, periods }));
    }
    if (options.view && report.options.view !== options.view)
      throw new Refusal('view', t('reportCommand.noSuchView', { view: options.view }));
    await writeWhole(out, await renderReport(format, report), call);
    print(
      json
        ? JSON.stringify({ file: out, format, period: report.options.period, warnings })
        : t('reportCommand.written', { file: withoutControls(out) }),
    );
    printWarnings(warnings, call);
  },
});
