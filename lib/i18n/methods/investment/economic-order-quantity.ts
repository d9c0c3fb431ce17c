import type { MethodTexts } from '../texts';
import { daysInYear } from './year-length';

export const texts: MethodTexts = {
  name: ['Lượng đặt hàng tối ưu (EOQ)', 'Economic order quantity (EOQ)'],
  question: [
    'Mỗi lần nên đặt bao nhiêu hàng, và đặt khi nào?',
    'How large should an order be, and when should it go out?',
  ],
  inputs: {
    annualDemand: ['Nhu cầu cả năm', 'Yearly demand', 'Số lượng của một mặt hàng.', 'In units of one item.'],
    orderCost: [
      'Chi phí mỗi lần đặt hàng',
      'Cost of one order',
      'Giao dịch, vận chuyển, kiểm nhận; không gồm tiền hàng.',
      'Paperwork, delivery and checks, without the goods.',
    ],
    holdingCost: [
      'Chi phí lưu kho một đơn vị',
      'Cost of holding one unit',
      'Trong một năm: kho bãi, hao hụt, chi phí vốn.',
      'For a year: storage, losses and capital.',
    ],
    safetyStock: [
      'Dự trữ an toàn',
      'Safety stock',
      'Lượng luôn giữ để phòng hàng về chậm.',
      'Always kept in case a delivery is late.',
    ],
    leadTimeDays: [
      'Thời gian giao hàng',
      'Lead time',
      'Số ngày làm việc từ khi đặt đến khi nhận.',
      'Working days from order to delivery.',
    ],
    workingDays: [
      'Số ngày làm việc',
      'Working days',
      'Số ngày có dùng hàng trong năm.',
      'The days of the year on which stock is used.',
    ],
    unitPrice: ['Đơn giá', 'Unit price', 'Để tính giá trị tồn kho.', 'To value the stock.'],
    currentOrderQuantity: [
      'Lượng đặt hiện tại',
      'Present order size',
      'Để tính mức tiết kiệm.',
      'To work out the saving.',
    ],
    daysInYear,
  },
  labels: {
    costBySize: ['Chi phí theo lượng đặt mỗi lần', 'Costs against the order size'],
    yearlyCost: ['Chi phí một năm', 'Cost a year'],
    policy: ['Chính sách đặt hàng', 'The ordering policy'],
    best: ['Tối ưu', 'Best'],
    current: ['Hiện tại', 'Present'],
    orderQuantity: ['Lượng đặt mỗi lần', 'Order size'],
    ordersPerYear: ['Số lần đặt trong năm', 'Orders a year'],
    daysBetweenOrders: ['Khoảng cách giữa hai lần đặt', 'Time between orders'],
    averageStock: ['Tồn kho bình quân', 'Average stock'],
    averageStockValue: ['Giá trị tồn kho bình quân', 'Value of the average stock'],
    annualOrderingCost: ['Chi phí đặt hàng', 'Ordering cost'],
    annualHoldingCost: ['Chi phí lưu kho', 'Holding cost'],
    totalCost: ['Tổng chi phí', 'Total cost'],
    dailyUsage: ['Mức dùng mỗi ngày làm việc', 'Use per working day'],
    reorderPoint: ['Điểm đặt hàng', 'Reorder point'],
    saving: ['Mức tiết kiệm mỗi năm', 'Saving a year'],
  },
  sayings: {
    order: [
      'Nên đặt mỗi lần {orderQuantity} đơn vị, cách nhau {daysBetweenOrders}; chi phí đặt hàng và lưu kho khi đó là {totalCost} một năm.',
      'Order {orderQuantity} units every {daysBetweenOrders}; ordering and holding then cost {totalCost} a year.',
    ],
    reorder: [
      'Đặt hàng khi tồn kho còn {reorderPoint} đơn vị.',
      'Reorder when stock is down to {reorderPoint} units.',
    ],
    saves: [
      'So với mức đặt {currentOrderQuantity} đơn vị hiện nay, mỗi năm tiết kiệm {saving}.',
      'Against the present {currentOrderQuantity} units an order, that saves {saving} a year.',
    ],
    alreadyBest: ['Lượng đặt hiện tại đã là tối ưu.', 'The present order size is already the best.'],
    ordersOverlap: [
      'Thời gian giao hàng dài hơn khoảng cách giữa hai lần đặt, nên hãy so điểm đặt hàng với tồn kho cộng hàng đã đặt chưa về.',
      'Delivery takes longer than the time between orders, so compare the reorder point with stock on hand plus stock on order.',
    ],
  },
  formulas: [
    [
      'Lượng đặt tối ưu = √(2 × nhu cầu năm × chi phí mỗi lần đặt ÷ chi phí lưu kho một đơn vị)',
      'Best order size = √(2 × yearly demand × cost of one order ÷ cost of holding one unit)',
    ],
    ['Tồn kho bình quân = lượng đặt ÷ 2 + dự trữ an toàn', 'Average stock = order size ÷ 2 + safety stock'],
    [
      'Điểm đặt hàng = mức dùng mỗi ngày × thời gian giao hàng + dự trữ an toàn',
      'Reorder point = daily use × lead time + safety stock',
    ],
  ],
  reading: [
    'Mô hình coi hàng được dùng đều, giao đúng hẹn và không có chiết khấu theo số lượng. Quanh điểm tối ưu, tổng chi phí thay đổi rất ít, nên có thể làm tròn theo kiện hoặc chuyến xe.',
    'The model takes use as even, deliveries as punctual, and prices as free of bulk discounts. The total cost is flat near its lowest point, so rounding to a pallet or a truckload costs little.',
  ],
};
