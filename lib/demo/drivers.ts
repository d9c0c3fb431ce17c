/** What the model needs to know of one quarter. Amounts are in billions of dong, as text. */
export interface Drivers {
  revenue: string;
  /** Shares of net revenue. */
  costOfSales: string;
  selling: string;
  admin: string;
  receivableDays: number;
  inventoryDays: number;
  payableDays: number;
  /** Spent on construction, and moved from construction into service. */
  capex: string;
  commissioned: string;
  /** Closing balances. Short-term loans make up whatever cash is lacking. */
  cash: string;
  deposits: string;
  longTermLoans: string;
  dividends: string;
  interestRate: string;
}

type Row = [
  string,
  string,
  string,
  string,
  number,
  number,
  number,
  string,
  string,
  string,
  string,
  string,
  string,
  string,
];

const quarter = ([
  revenue,
  costOfSales,
  selling,
  admin,
  receivableDays,
  inventoryDays,
  payableDays,
  capex,
  commissioned,
  cash,
  deposits,
  longTermLoans,
  dividends,
  interestRate,
]: Row): Drivers => ({
  revenue,
  costOfSales,
  selling,
  admin,
  receivableDays,
  inventoryDays,
  payableDays,
  capex,
  commissioned,
  cash,
  deposits,
  longTermLoans,
  dividends,
  interestRate,
});

// A maker of household goods with a busy fourth quarter. It has a weak 2023, builds a second line in 2024, and
// in 2025 sells more than it planned, but on dearer materials and longer credit.
// prettier-ignore
export const ACTUAL_QUARTERS: Record<number, Drivers[]> = {
  2022: [
    quarter(['178', '0.766', '0.071', '0.049', 52, 74, 41, '7', '4', '41', '20', '66', '0', '0.078']),
    quarter(['199', '0.761', '0.069', '0.044', 50, 71, 40, '9', '8', '36', '20', '62', '36', '0.079']),
    quarter(['208', '0.764', '0.068', '0.043', 51, 76, 42, '8', '9', '39', '25', '58', '0', '0.084']),
    quarter(['251', '0.757', '0.072', '0.041', 47, 62, 38, '11', '12', '52', '30', '54', '0', '0.091']),
  ],
  2023: [
    quarter(['171', '0.781', '0.073', '0.053', 58, 86, 40, '5', '3', '38', '30', '50', '0', '0.098']),
    quarter(['192', '0.776', '0.072', '0.048', 56, 80, 39, '6', '6', '33', '20', '46', '40', '0.096']),
    quarter(['204', '0.771', '0.070', '0.046', 54, 79, 41, '9', '5', '40', '20', '42', '0', '0.089']),
    quarter(['254', '0.762', '0.074', '0.042', 49, 64, 39, '14', '7', '57', '35', '38', '0', '0.082']),
  ],
  2024: [
    quarter(['194', '0.764', '0.071', '0.049', 55, 79, 42, '24', '4', '46', '30', '52', '0', '0.076']),
    quarter(['221', '0.757', '0.070', '0.044', 52, 73, 41, '31', '6', '38', '20', '74', '50', '0.073']),
    quarter(['234', '0.755', '0.069', '0.042', 52, 75, 43, '28', '9', '44', '20', '93', '0', '0.071']),
    quarter(['289', '0.749', '0.073', '0.039', 48, 61, 40, '19', '86', '63', '30', '104', '0', '0.070']),
  ],
  2025: [
    quarter(['226', '0.759', '0.069', '0.044', 57, 76, 42, '9', '11', '51', '30', '99', '0', '0.069']),
    quarter(['259', '0.763', '0.067', '0.039', 57, 71, 41, '8', '7', '43', '25', '93', '64', '0.068']),
    quarter(['268', '0.774', '0.066', '0.038', 60, 74, 42, '10', '8', '47', '25', '87', '0', '0.070']),
    quarter(['334', '0.769', '0.069', '0.035', 57, 60, 39, '12', '13', '68', '35', '81', '0', '0.072']),
  ],
};

export const PLAN_YEAR = 2025;

// prettier-ignore
export const PLANNED_QUARTERS: Drivers[] = [
  quarter(['220', '0.752', '0.071', '0.046', 52, 75, 42, '10', '10', '50', '30', '98', '0', '0.075']),
  quarter(['250', '0.750', '0.070', '0.042', 50, 72, 42, '10', '10', '45', '30', '92', '64', '0.075']),
  quarter(['260', '0.750', '0.070', '0.041', 50, 72, 42, '10', '10', '50', '30', '86', '0', '0.075']),
  quarter(['320', '0.746', '0.072', '0.038', 47, 62, 40, '10', '10', '70', '40', '80', '0', '0.075']),
];

/** The end of 2021, by the codes of Circular 200. Retained earnings make it balance. */
// prettier-ignore
export const OPENING_BALANCES: Record<string, string> = {
  '111': '44', '123': '20', '131': '118', '132': '9', '137': '-2.1', '141': '121', '149': '-1.4', '151': '3',
  '222': '412', '223': '-178', '228': '24', '229': '-5', '242': '6', '261': '8',
  '311': '72', '312': '7', '313': '5', '314': '13', '315': '6', '320': '92', '338': '70',
  '411': '200', '412': '18', '418': '36',
};

export const SHARES = '20000000';
export const SHARE_PRICES: Record<number, string> = {
  2022: '27400',
  2023: '25100',
  2024: '36800',
  2025: '41500',
};
