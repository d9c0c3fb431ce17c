// The entry of the process that renders documents.
import { renderReport } from '../../export/render-report';
import { serveParent } from '../child/serve-parent';
import type { RenderReply, RenderRequest } from './renderers';

serveParent(async ({ format, report }: RenderRequest, tellStage): Promise<RenderReply> => {
  tellStage('rendering');
  return { bytes: await renderReport(format, report) };
});
