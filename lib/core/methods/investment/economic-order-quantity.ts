import { amount, days, price, quantity, whole, type InputOf } from '../fields';
import { compare, times, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { costCurves } from './cost-curves';
import { daysInYear, YEAR_LENGTH } from './year-length';

const input = {
  annualDemand: quantity({ above: 0 }),
  orderCost: amount({ above: 0 }),
  holdingCost: price({ above: 0 }),
  safetyStock: quantity({ default: '0' }),
  leadTimeDays: days({ default: '0' }),
  workingDays: whole('days', YEAR_LENGTH),
  unitPrice: price({ optional: true }),
  currentOrderQuantity: quantity({ above: 0, optional: true }),
  daysInYear,
};

function costsOf({ annualDemand, orderCost, holdingCost, safetyStock }: InputOf<typeof input>) {
  const annualOrderingCost = (size: Decimal) => orderCost.times(annualDemand).div(size);
  const annualHoldingCost = (size: Decimal) => size.div(2).plus(safetyStock).times(holdingCost);
  const totalCost = (size: Decimal) => annualOrderingCost(size).plus(annualHoldingCost(size));
  return { totalCost, annualOrderingCost, annualHoldingCost };
}

/** What follows from ordering `size` at a time. */
function policyOf(given: InputOf<typeof input>, size: Decimal) {
  const costs = costsOf(given);
  const averageStock = size.div(2).plus(given.safetyStock);
  return {
    orderQuantity: size,
    ordersPerYear: given.annualDemand.div(size),
    daysBetweenOrders: size.times(given.daysInYear).div(given.annualDemand),
    averageStock,
    averageStockValue: times(averageStock, given.unitPrice),
    annualOrderingCost: costs.annualOrderingCost(size),
    annualHoldingCost: costs.annualHoldingCost(size),
    totalCost: costs.totalCost(size),
  };
}

export const method = defineMethod({
  input,

  compute(given) {
    const { annualDemand, currentOrderQuantity: current } = given;
    const best = policyOf(given, annualDemand.times(2).times(given.orderCost).div(given.holdingCost).sqrt());
    const dailyUsage = annualDemand.div(given.workingDays);
    return {
      ...best,
      dailyUsage,
      reorderPoint: dailyUsage.times(given.leadTimeDays).plus(given.safetyStock),
      saving: current && costsOf(given).totalCost(current).minus(best.totalCost),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      annualDemand: '36000',
      orderCost: '4500',
      holdingCost: '40',
      safetyStock: '500',
      leadTimeDays: '7',
      workingDays: 300,
      unitPrice: '320',
      currentOrderQuantity: '6000',
    },
  },

  units: {
    orderQuantity: 'quantity',
    averageStock: 'quantity',
    dailyUsage: 'quantity',
    reorderPoint: 'quantity',
    ordersPerYear: 'number',
    daysBetweenOrders: 'days',
    totalCost: 'amount',
    saving: 'amount',
  },

  present({ dailyUsage, reorderPoint, saving, ...best }, given) {
    const { currentOrderQuantity, safetyStock } = given;
    const current = currentOrderQuantity && policyOf(given, currentOrderQuantity);
    return {
      answer: [
        ['order', best],
        reorderPoint.gt(0) && ['reorder', { reorderPoint }],
        saving && [compare(saving, 0) > 0 ? 'saves' : 'alreadyBest', { saving, currentOrderQuantity }],
      ],
      warnings: [compare(reorderPoint.minus(safetyStock), best.orderQuantity) > 0 && 'ordersOverlap'],
      charts: [
        {
          kind: 'curves',
          title: 'costBySize',
          x: { label: 'orderQuantity', unit: 'quantity' },
          y: { label: 'yearlyCost', unit: 'amount' },
          series: costCurves(best.orderQuantity, costsOf(given), current?.orderQuantity),
          marks: [
            { label: 'best', x: best.orderQuantity, y: best.totalCost },
            current && { label: 'current', x: current.orderQuantity, y: current.totalCost },
          ],
        },
      ],
      tables: [
        {
          title: 'policy',
          unit: 'amount',
          isTurned: true,
          bold: ['orderQuantity', 'totalCost'],
          data: [{ label: 'best', ...best }, ...(current ? [{ label: 'current', ...current }] : [])],
        },
        { title: 'results', data: { dailyUsage, safetyStock, reorderPoint, saving }, bold: ['reorderPoint'] },
      ],
    };
  },
});
