import type { ReportDocument } from '../../reports/document';
import { element } from '../chart-svg/shapes';

const PNG = 'data:image/png;base64,';
const BIT_DEPTH_AT = 24;

/** pdfkit garbles a transparent or interlaced PNG of under eight bits, as optimisers write them, so it is redrawn. */
export async function withReadableLogo(document: ReportDocument): Promise<ReportDocument> {
  const { issuer } = document;
  if (!issuer?.logo?.dataUrl.startsWith(PNG)) return document;
  const { dataUrl, width, height } = issuer.logo;
  if ((Buffer.from(dataUrl.slice(PNG.length), 'base64')[BIT_DEPTH_AT] ?? 8) >= 8) return document;
  const { chartPng } = await import('../chart-png');
  const image = element('image', { href: dataUrl, width, height });
  const png = await chartPng(
    element('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height }, image),
    1,
  );
  const logo = { dataUrl: PNG + Buffer.from(png).toString('base64'), width, height };
  return { ...document, issuer: { ...issuer, logo } };
}
