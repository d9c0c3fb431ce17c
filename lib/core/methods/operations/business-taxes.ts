import { amount, group, INCOME_TAX, price, quantity, rate, rows, yesNo, type InputOf } from '../fields';
import { compare, Decimal, highest, overPositive, sumOf } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Label } from '../presentation';
import { refuse } from '../refusal';

const input = {
  vat: group(
    {
      sales: rows({ amount: amount(), rate: rate({ max: 1 }), includesVat: yesNo({ default: false }) }),
      inputVat: amount({ default: '0' }),
      creditBroughtForward: amount({ default: '0' }),
    },
    { optional: true },
  ),
  incomeTax: group(
    {
      profitBeforeTax: amount({ signed: true }),
      rate: rate({ max: 1, suggest: INCOME_TAX }),
      nonDeductibleExpenses: amount({ default: '0' }),
      exemptIncome: amount({ default: '0' }),
      lossesBroughtForward: amount({ default: '0' }),
    },
    { optional: true },
  ),
  levies: rows(
    {
      quantity: quantity({ default: '1' }),
      price: price(),
      freightAndInsurance: amount({ default: '0' }),
      rate: rate(),
    },
    { optional: true },
  ),
  exciseGoods: rows(
    {
      quantity: quantity(),
      price: price(),
      rate: rate(),
      priceIncludesExcise: yesNo({ default: true }),
      inputExcise: amount({ default: '0' }),
    },
    { optional: true, rare: true },
  ),
  directVat: rows(
    { revenue: amount(), purchases: amount({ default: '0' }), rate: rate({ max: 1 }) },
    { optional: true, rare: true },
  ),
};

type Input = InputOf<typeof input>;

const atLeastZero = (value: Decimal) => Decimal.max(0, value);
const withoutTax = (value: Decimal, taxRate: Decimal, isIncluded: boolean) =>
  isIncluded ? value.div(taxRate.plus(1)) : value;
const eachOf = <T, U>(items: T[] | null, tax: (item: T) => U) => (items?.length ? items.map(tax) : null);

function vatOf({ sales, inputVat, creditBroughtForward }: NonNullable<Input['vat']>) {
  const outputVat = sumOf(sales, (each) =>
    withoutTax(each.amount.times(each.rate), each.rate, each.includesVat),
  );
  const net = outputVat.minus(inputVat).minus(creditBroughtForward);
  return { outputVat, payable: atLeastZero(net), creditCarriedForward: atLeastZero(net.neg()) };
}

function incomeTaxOf(given: NonNullable<Input['incomeTax']>) {
  const income = given.profitBeforeTax.plus(given.nonDeductibleExpenses).minus(given.exemptIncome);
  const lossesUsed = Decimal.min(given.lossesBroughtForward, atLeastZero(income));
  const taxableIncome = atLeastZero(income).minus(lossesUsed);
  const payable = taxableIncome.times(given.rate);
  return {
    lossesUsed,
    taxableIncome,
    payable,
    lossesCarriedForward: given.lossesBroughtForward.minus(lossesUsed).plus(atLeastZero(income.neg())),
    effectiveRate: overPositive(payable, given.profitBeforeTax),
  };
}

function taxesOf(given: Input) {
  return {
    vat: given.vat && vatOf(given.vat),
    directVat: eachOf(given.directVat, (each) => {
      const taxBase = atLeastZero(each.revenue.minus(each.purchases));
      return { name: each.name, taxBase, payable: taxBase.times(each.rate) };
    }),
    exciseGoods: eachOf(given.exciseGoods, (each) => {
      const taxBase = withoutTax(each.quantity.times(each.price), each.rate, each.priceIncludesExcise);
      const outputExcise = taxBase.times(each.rate);
      return {
        name: each.name,
        taxBase,
        outputExcise,
        payable: atLeastZero(outputExcise.minus(each.inputExcise)),
      };
    }),
    levies: eachOf(given.levies, (each) => {
      const taxBase = each.quantity.times(each.price).plus(each.freightAndInsurance);
      return { name: each.name, taxBase, payable: taxBase.times(each.rate) };
    }),
    incomeTax: given.incomeTax && incomeTaxOf(given.incomeTax),
  };
}

const payableOn = (items: { payable: Decimal }[]) => sumOf(items, ({ payable }) => payable);

/** One line for each kind of tax that was given. */
const byKind = (taxes: ReturnType<typeof taxesOf>) =>
  Object.entries(taxes).flatMap(([kind, block]) =>
    block ? { kind, payable: payableOn([block].flat()) } : [],
  );

export const method = defineMethod({
  input,

  compute(given) {
    const taxes = taxesOf(given);
    const kinds = byKind(taxes);
    if (kinds.length === 0) refuse('vat', 'noTax');
    return { ...taxes, totalPayable: payableOn(kinds) };
  },

  example: {
    unit: 'million',
    input: {
      vat: {
        sales: [
          { name: '@domestic', amount: '64000', rate: '0.1' },
          { name: '@exports', amount: '21000', rate: '0' },
        ],
        inputVat: '4650',
      },
      incomeTax: {
        profitBeforeTax: '7200',
        rate: '0.2',
        nonDeductibleExpenses: '350',
        lossesBroughtForward: '900',
      },
      levies: [{ name: '@resin', quantity: '300', price: '28', freightAndInsurance: '400', rate: '0.05' }],
    },
  },

  prefill: ({ figure }) => ({
    vat: null,
    levies: null,
    incomeTax: { profitBeforeTax: figure('profitBeforeTax'), rate: figure('taxRate') },
  }),

  units: {
    effectiveRate: 'rate',
    kind: 'word',
    totalPayable: 'amount',
    payable: 'amount',
    creditCarriedForward: 'amount',
    lossesCarriedForward: 'amount',
  },

  present({ totalPayable, ...taxes }, given) {
    const { vat, incomeTax } = taxes;
    const kinds = byKind(taxes);
    const labelOf = (kind: string): Label => `kind.${kind}`;
    const credit = vat && compare(vat.creditCarriedForward, 0) > 0 && vat;
    const losses = incomeTax?.lossesCarriedForward.gt(0) && incomeTax;
    return {
      answer: [
        compare(totalPayable, 0) === 0
          ? 'nothingDue'
          : [
              kinds.length > 1 ? 'dueWithLargest' : 'due',
              { totalPayable, ...highest(kinds, ({ payable }) => payable) },
            ],
        credit && ['credit', credit],
        losses && ['losses', losses],
      ],
      charts: [
        {
          kind: 'series',
          title: 'byTax',
          unit: 'amount',
          corner: 'tax',
          categories: kinds.map(({ kind }) => labelOf(kind)),
          series: [{ label: 'payable', shape: 'bar', values: kinds.map(({ payable }) => payable) }],
        },
      ],
      tables: [
        {
          title: 'summary',
          corner: 'tax',
          total: { payable: totalPayable },
          data: kinds.map(({ kind, payable }) => ({ label: labelOf(kind), payable })),
        },
        vat && {
          title: 'vat',
          unit: 'amount',
          bold: ['payable'],
          data: {
            outputVat: vat.outputVat,
            inputVat: given.vat!.inputVat,
            creditBroughtForward: given.vat!.creditBroughtForward,
            payable: vat.payable,
            creditCarriedForward: vat.creditCarriedForward,
          },
        },
        incomeTax && {
          title: 'incomeTax',
          unit: 'amount',
          bold: ['payable'],
          data: {
            profitBeforeTax: given.incomeTax!.profitBeforeTax,
            nonDeductibleExpenses: given.incomeTax!.nonDeductibleExpenses,
            exemptIncome: given.incomeTax!.exemptIncome,
            ...incomeTax,
          },
        },
        ...(['levies', 'exciseGoods', 'directVat'] as const).map((title) => ({
          title,
          data: taxes[title],
          unit: 'amount' as const,
        })),
      ],
    };
  },
});
