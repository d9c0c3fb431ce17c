import type { MethodTexts } from '../texts';
import { DIRECTIONS } from './observations';

export const texts: MethodTexts = {
  name: ['Phân tích nhân tố ảnh hưởng', 'Factor analysis of any formula'],
  question: [
    'Mỗi nhân tố làm chỉ tiêu tăng, giảm bao nhiêu?',
    'How much of the change is due to each factor?',
  ],
  inputs: {
    formula: [
      'Công thức',
      'Formula',
      'Dùng ký hiệu các nhân tố, + - * / và ngoặc; sum(Q * P) cộng theo mặt hàng. Số thập phân viết bằng dấu chấm.',
      'Use the factors’ symbols, + - * / and brackets; sum(Q * P) adds over the items.',
    ],
    factors: [
      'Các nhân tố',
      'Factors',
      'Theo thứ tự thay thế: số lượng, kết cấu, rồi định mức và giá. Kết quả theo đơn vị bạn nhập; số lấy từ báo cáo tính bằng đồng.',
      'In order of substitution: quantity, mix, then usage and price. Results are in the units you type; figures from the statements are in dong.',
    ],
    'factors.name': ['Ký hiệu', 'Symbol'],
    label: ['Tên nhân tố', 'Description'],
    kind: ['Số liệu', 'Figures'],
    items: [
      'Các mặt hàng',
      'Items',
      'Các nhân tố phải có cùng danh sách mặt hàng, cùng thứ tự.',
      'Every factor must list the same items in the same order.',
    ],
    attribution: [
      'Cách phân bổ',
      'Attribution',
      'Cách không phụ thuộc thứ tự dùng được cho tối đa 10 nhân tố.',
      'The order-free split takes up to 10 factors.',
    ],
  },
  labels: {
    ...DIRECTIONS,
    '@output': ['Sản lượng áo', 'Shirts made'],
    '@usage': ['Mét vải mỗi áo', 'Metres a shirt'],
    '@price': ['Giá vải (nghìn đồng)', 'Cloth price (thousand dong)'],
    'kind.single': ['Một giá trị', 'One value'],
    'kind.perItem': ['Theo mặt hàng', 'By item'],
    'attribution.chain': ['Thay thế liên hoàn', 'Chain substitution'],
    'attribution.shapley': ['Không phụ thuộc thứ tự', 'Order-free (Shapley)'],
    chart: ['Từ kỳ gốc đến kỳ phân tích', 'From base to actual'],
    inOrder: ['Mức ảnh hưởng, theo thứ tự thay thế', 'Effects, in order of substitution'],
    overAllOrders: ['Mức ảnh hưởng, bình quân mọi thứ tự thay thế', 'Effects, averaged over every order'],
    reached: ['Chỉ tiêu sau khi thay', 'Value once replaced'],
    stepIndex: ['Chỉ số nhân tố', 'Factor’s index'],
    totalIncrease: ['Tổng ảnh hưởng tăng', 'Total of the increases'],
    totalDecrease: ['Tổng ảnh hưởng giảm', 'Total of the decreases'],
  },
  sayings: {
    moved: [
      'Chỉ tiêu {direction} {size}, từ {base} thành {actual}.',
      'The indicator {direction} by {size}, from {base} to {actual}.',
    ],
    unchanged: ['Chỉ tiêu không đổi, vẫn là {base}.', 'The indicator is unchanged at {base}.'],
    raises: ['“{name}” làm tăng nhiều nhất: {size}.', '“{name}” added the most: {size}.'],
    lowers: ['“{name}” làm giảm nhiều nhất: {size}.', '“{name}” took off the most: {size}.'],
    decimalPoint: [
      'Dấu chấm trong công thức là dấu thập phân: 1.000 được hiểu là một. Một nghìn viết là 1000.',
      'A point in the formula is a decimal point: 1.000 is one. Write a thousand as 1000.',
    ],
  },
  refusals: {
    badSyntax: [
      'Không đọc được từ ký tự thứ {place}. Chỉ dùng ký hiệu không dấu, số như 0.5, + - * / và ngoặc tròn.',
      'It cannot be read from character {place}. Use only symbols, numbers such as 0.5, + - * / and round brackets.',
    ],
    unfinished: [
      'Công thức còn thiếu một giá trị hoặc dấu ngoặc ở cuối.',
      'A value or a bracket is missing at the end.',
    ],
    noSuchFactor: [
      'Không có nhân tố nào ký hiệu “{name}”. Chữ hoa khác chữ thường.',
      'No factor has the symbol “{name}”. Capitals matter.',
    ],
    outsideSum: [
      '“{name}” nhập theo mặt hàng nên phải nằm trong sum( ).',
      '“{name}” is given by item, so it must be inside sum( ).',
    ],
    nestedSum: ['Không đặt sum( ) trong một sum( ) khác.', 'One sum( ) cannot be inside another.'],
    nothingToSum: [
      'Trong sum( ) phải có một nhân tố nhập theo mặt hàng.',
      'A sum( ) needs a factor that is given by item.',
    ],
    badName: [
      'Ký hiệu bắt đầu bằng chữ cái, chỉ gồm chữ không dấu, số hoặc _, và không được là “sum”.',
      'A symbol starts with a letter, has only plain letters, digits or _, and cannot be “sum”.',
    ],
    unused: ['Công thức không dùng nhân tố này.', 'The formula does not use this factor.'],
    singleOrPerItem: [
      'Chỉ nhập một giá trị hoặc nhập theo mặt hàng, không nhập cả hai.',
      'Give one value or a list of items, not both.',
    ],
    itemsDiffer: [
      'Tên và thứ tự mặt hàng phải giống nhân tố ở trên.',
      'The items must match those of the factor above, in name and order.',
    ],
    dividesByZero: ['Có một lần thay thế làm mẫu số bằng 0.', 'One of the substitutions makes a divisor 0.'],
    tooManyForShapley: [
      'Cách này dùng được cho tối đa {count} nhân tố.',
      'This split takes at most {count} factors.',
    ],
    tooMuchWork: [
      'Công thức quá dài để tính mọi thứ tự với số mặt hàng này. Hãy rút gọn, hoặc dùng thay thế liên hoàn.',
      'The formula is too long to try every order over this many items. Shorten it, or use chain substitution.',
    ],
  },
  formulas: [
    [
      'Ảnh hưởng của một nhân tố = chỉ tiêu sau khi thay nhân tố đó bằng số kỳ phân tích − chỉ tiêu ngay trước khi thay',
      'A factor’s effect = the indicator once that factor is actual − the indicator just before',
    ],
    [
      'Chỉ số nhân tố = chỉ tiêu sau khi thay ÷ chỉ tiêu ngay trước khi thay',
      'A factor’s index = the indicator once it is replaced ÷ the indicator just before',
    ],
    [
      'Không phụ thuộc thứ tự (Shapley): bình quân ảnh hưởng của nhân tố qua mọi thứ tự thay thế',
      'Order-free (Shapley): the factor’s effect averaged over every order of substitution',
    ],
  ],
  reading: [
    'Thay thế liên hoàn tính phần tác động chung cho nhân tố đứng sau, nên đổi thứ tự sẽ đổi kết quả, trừ khi công thức chỉ có cộng và trừ. Khi không có thứ tự tự nhiên, hãy chọn cách không phụ thuộc thứ tự. Nên tách nguyên nhân doanh nghiệp kiểm soát được khỏi nguyên nhân bên ngoài. Công thức thường gặp: Q * M * P (sản lượng, định mức, giá); D + N - X (tồn đầu, nhập, xuất); C / Q (chi phí, sản lượng).',
    'In a chain, what factors do jointly goes to the later one, so the order matters unless the formula only adds and subtracts. With no natural order, choose the order-free split. Tell the causes within the company’s control from the rest. Common formulas: Q * M * P (output, usage, price); O + R - I (opening stock, receipts, issues); C / Q (outlay, yield).',
  ],
};
