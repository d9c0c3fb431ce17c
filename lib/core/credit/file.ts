import type { DecimalString } from '../decimal';
import type { Scenario } from '../forecast/scenario';
import type { AssessmentInputs, CreditRequest } from './assessment';
import type { Classified, Scorecard } from './scorecard';
import type { VersionPair } from './versions';

/** All that a credit assessment needs beside the analysis, as plain JSON. */
export interface CreditFile {
  /** The same as `inputs.request`. */
  request: CreditRequest | null;
  inputs: AssessmentInputs;
  revision: number;
  /** The dossier's facts and settings are then the borrower's own. */
  isShared: boolean;
  company: Classified & { fiscalYearStart: number };
  scorecards: Scorecard[];
  versions: VersionPair[];
  /** The one that the assessment names, or the base case if that one was deleted. */
  scenario: Scenario;
  /** The workspace's open term loans to the company. Those made after its last year are in no statement. */
  termLoans: { name: string; outstanding: DecimalString; startsOn: string }[];
  /** The day of the assessment, such as `2026-03-31`, from which the statements' age is counted. */
  today: string;
}
