import { codeOf, newDossier, optionsOf } from '../../../test/report-world';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { eventsOf } from '../../../test/web-app';
import { passGate } from '../access/gate';
import { readBranding, saveBranding } from './branding';
import { publishReport, readPublication } from './publications';
import { draftReport } from './read-source';

it('signs new reports with the workspace’s name and logo, and leaves published ones as they were', async () => {
  const { owner, as } = await newDossier();
  const manager = await passGate('workspace:manage');
  const issuer = async () => (await draftReport(await as(owner), optionsOf())).document.issuer;
  const png = readFileSync('test/fixtures/logos/plain.png');
  const logo = { dataUrl: `data:image/png;base64,${png.toString('base64')}`, width: 13, height: 5 };

  await saveBranding(manager, { name: null, logo: png });
  await saveBranding(manager, { name: 'Ban Tài chính' });
  expect(await codeOf(saveBranding(manager, { name: 'x', logo: Buffer.from('<svg/>') }))).toBe(
    'logoNotPicture',
  );
  expect(await readBranding(manager)).toEqual({ name: 'Ban Tài chính', logo });
  const { id } = await publishReport(await as(owner, 'reports:publish'), optionsOf());

  await saveBranding(manager, { name: null, logo: null });

  expect(await issuer()).toEqual({ name: 'Chủ sở hữu', logo: null });
  expect((await readPublication(await as(owner), id)).document.issuer).toEqual({
    name: 'Ban Tài chính',
    logo,
  });
  expect((await eventsOf(owner, { action: 'brandingChanged' })).map(({ after }) => after)).toEqual([
    { issuerLogo: expect.stringMatching(/^13×5/) },
    { issuerName: 'Ban Tài chính' },
    { issuerName: null, issuerLogo: null },
  ]);
});
