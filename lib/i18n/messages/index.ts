import * as accounts from './accounts';
import * as signIn from './sign-in';
import * as team from './team';
import * as audit from './audit';
import * as sharing from './sharing';
import * as requests from './requests';
import * as dossier from './dossier';
import { analyzeCommand } from './analyze-command';
import * as api from './api';
import { cli } from './cli';
import * as companies from './companies';
import * as shared from './interface';
import * as review from './review';
import * as tabs from './tabs';
import { upload } from './upload';
import { findingNotes, findings } from './findings';
import { formats } from './formats';
import { metrics } from './metrics';
import * as names from './names';
import * as readings from './readings';
import { refusals } from './refusals';
import { problems } from './problems';
import { serve } from './serve';
import * as periods from './periods';
import * as plans from './plans';
import * as measures from './measures';
import * as peers from './peers';
import * as notes from './notes';
import * as trace from './trace';
import * as meanings from './meanings';
import * as commentary from './commentary';
import * as worksheet from './worksheet';
import * as savedWorksheets from './saved-worksheets';
import { report } from './report';
import { reportCommand } from './report-command';
import { workbook } from './workbook';
import { word } from './word';
import { downloads } from './downloads';
import { reportsTab } from './reports-tab';
import * as publishing from './publishing';
import * as forecast from './forecast';
import * as forecastTab from './forecast-tab';
import { forecastView, forecastViewErrors, forecastViewEventFields } from './forecast-view';
import * as credit from './credit';
import * as covenants from './covenants';
import * as portfolio from './portfolio';
import * as bulkImport from './bulk-import';
import * as memos from './memos';

export const catalogue = {
  ...shared,
  ...companies,
  ...tabs,
  ...api,
  ...review,
  upload,
  ...names,
  ...readings,
  metrics,
  findings,
  findingNotes,
  formats,
  refusals,
  analyzeCommand,
  cli,
  problems,
  serve,
  ...accounts,
  ...signIn,
  ...team,
  ...audit,
  ...sharing,
  ...requests,
  ...dossier,
  ...periods,
  ...plans,
  ...measures,
  ...peers,
  ...notes,
  ...trace,
  ...meanings,
  ...commentary,
  ...worksheet,
  ...savedWorksheets,
  report,
  reportCommand,
  workbook,
  word,
  downloads,
  reportsTab,
  ...forecast,
  ...forecastTab,
  forecastView,
  ...credit,
  ...covenants,
  ...portfolio,
  ...bulkImport,
  ...memos,
  // Each area adds its own to these four.
  errors: {
    ...shared.errors,
    ...accounts.errors,
    ...signIn.errors,
    ...team.errors,
    ...audit.errors,
    ...sharing.errors,
    ...requests.errors,
    ...dossier.errors,
    ...periods.errors,
    ...plans.errors,
    ...measures.errors,
    ...peers.errors,
    ...notes.errors,
    ...savedWorksheets.errors,
    ...publishing.errors,
    ...forecastTab.errors,
    ...forecastViewErrors,
    ...credit.errors,
    ...covenants.errors,
    ...portfolio.errors,
    ...bulkImport.errors,
    ...memos.errors,
  },
  invalid: {
    ...shared.invalid,
    ...accounts.invalid,
    ...signIn.invalid,
    ...team.invalid,
    ...audit.invalid,
    ...sharing.invalid,
    ...requests.invalid,
    ...dossier.invalid,
    ...periods.invalid,
    ...plans.invalid,
    ...measures.invalid,
    ...peers.invalid,
    ...notes.invalid,
    ...savedWorksheets.invalid,
    ...publishing.invalid,
    ...forecastTab.invalid,
    ...credit.invalid,
    ...covenants.invalid,
    ...portfolio.invalid,
    ...bulkImport.invalid,
    ...memos.invalid,
  },
  events: {
    ...accounts.events,
    ...signIn.events,
    ...team.events,
    ...audit.events,
    ...sharing.events,
    ...requests.events,
    ...dossier.events,
    ...periods.events,
    ...plans.events,
    ...measures.events,
    ...peers.events,
    ...notes.events,
    ...savedWorksheets.events,
    ...publishing.events,
    ...forecastTab.events,
    ...credit.events,
    ...covenants.events,
    ...portfolio.events,
    ...bulkImport.events,
    ...memos.events,
  },
  eventFields: {
    ...accounts.eventFields,
    ...signIn.eventFields,
    ...team.eventFields,
    ...audit.eventFields,
    ...sharing.eventFields,
    ...requests.eventFields,
    ...dossier.eventFields,
    ...periods.eventFields,
    ...plans.eventFields,
    ...measures.eventFields,
    ...peers.eventFields,
    ...notes.eventFields,
    ...savedWorksheets.eventFields,
    ...publishing.eventFields,
    ...forecastTab.eventFields,
    ...forecastViewEventFields,
    ...credit.eventFields,
    ...covenants.eventFields,
    ...portfolio.eventFields,
    ...bulkImport.eventFields,
    ...memos.eventFields,
  },
} as const;
