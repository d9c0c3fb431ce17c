import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Hiệu quả sử dụng vốn cố định', 'Efficiency of fixed capital'],
  question: [
    'Tài sản cố định làm ra bao nhiêu, và đã cũ đến đâu?',
    'How much do the fixed assets produce, and how old are they?',
  ],
  inputs: {
    netRevenue: ['Doanh thu thuần', 'Net revenue', 'Của cả kỳ phân tích.', 'For the whole period.'],
    profit: [
      'Lợi nhuận',
      'Profit',
      'Trước hoặc sau thuế, nhất quán giữa các kỳ.',
      'Before or after tax, the same in every period.',
    ],
    openingCost: [
      'Nguyên giá đầu kỳ',
      'Opening cost',
      'Của TSCĐ, chưa trừ khấu hao.',
      'Of the fixed assets, before depreciation.',
    ],
    closingCost: [
      'Nguyên giá cuối kỳ',
      'Closing cost',
      'Sau mua sắm và thanh lý trong kỳ.',
      'After the period’s purchases and disposals.',
    ],
    openingAccumulated: [
      'Khấu hao lũy kế đầu kỳ',
      'Opening accumulated depreciation',
      'Ghi số dương.',
      'As a positive number.',
    ],
    closingAccumulated: [
      'Khấu hao lũy kế cuối kỳ',
      'Closing accumulated depreciation',
      'Để trống để tính từ số tăng, giảm trong kỳ.',
      'Leave it blank to work it out from the period’s movements.',
    ],
    depreciationCharged: [
      'Khấu hao tăng trong kỳ',
      'Depreciation charged',
      'Số đã trích trong kỳ.',
      'The period’s charge.',
    ],
    depreciationRemoved: [
      'Khấu hao giảm trong kỳ',
      'Depreciation removed',
      'Của tài sản đã thanh lý, nhượng bán.',
      'On assets sold or scrapped.',
    ],
    workers: ['Số công nhân trực tiếp', 'Production workers', 'Bình quân trong kỳ.', 'The period’s average.'],
    groups: [
      'Nhóm TSCĐ',
      'Groups of assets',
      'Để xem kết cấu tài sản.',
      'To see what the assets are made up of.',
    ],
    cost: ['Nguyên giá', 'Cost'],
    obsolescence: [
      'Hao mòn vô hình của một tài sản',
      'Obsolescence of one asset',
      'Phần mất giá vì máy mới rẻ hơn hoặc tốt hơn.',
      'Value lost because new machines are cheaper or better.',
    ],
    originalPrice: ['Giá mua ban đầu', 'Price paid'],
    currentPrice: ['Giá mua hiện tại', 'Price new today'],
    unrecoverableValue: ['Giá trị không thu hồi được', 'Value that cannot be recovered'],
  },
  labels: {
    '@buildings': ['Nhà xưởng', 'Buildings'],
    '@machines': ['Máy móc', 'Machinery'],
    '@vehicles': ['Xe vận tải', 'Vehicles'],
    measures: ['Các chỉ tiêu hiệu quả', 'The measures'],
    condition: ['Tình trạng tài sản', 'State of the assets'],
    structure: ['Kết cấu TSCĐ', 'Make-up of the assets'],
    costSplit: ['Nguyên giá: phần còn lại và phần đã khấu hao', 'Cost: what is left and what is written off'],
    opening: ['Đầu kỳ', 'Opening'],
    closing: ['Cuối kỳ', 'Closing'],
    accumulated: ['Khấu hao lũy kế', 'Accumulated depreciation'],
    netValue: ['Giá trị còn lại', 'Book value'],
    wear: ['Hệ số hao mòn', 'Share written off'],
    averageCapital: ['Vốn cố định bình quân', 'Average fixed capital'],
    averageCost: ['Nguyên giá bình quân', 'Average cost'],
    capitalTurnover: ['Hiệu suất sử dụng vốn cố định', 'Revenue to fixed capital'],
    capitalIntensity: ['Hàm lượng vốn cố định', 'Fixed capital to revenue'],
    returnOnCapital: ['Tỷ suất lợi nhuận vốn cố định', 'Return on fixed capital'],
    costTurnover: ['Hiệu suất sử dụng TSCĐ', 'Revenue to cost of assets'],
    costPerWorker: ['Mức trang bị TSCĐ cho một công nhân', 'Assets per worker'],
    priceObsolescence: ['Hao mòn vô hình do giá giảm', 'Obsolescence from lower prices'],
    technicalObsolescence: ['Hao mòn vô hình do kỹ thuật', 'Obsolescence from better technology'],
  },
  sayings: {
    turnover: [
      'Mỗi đồng vốn cố định tạo ra {perDong} đồng doanh thu.',
      'Each dong of fixed capital brings {perDong} dong of revenue.',
    ],
    noCapital: [
      'TSCĐ không còn giá trị trên sổ sách nên không tính được hiệu suất vốn cố định.',
      'The assets have no book value, so fixed capital has no turnover.',
    ],
    returns: [
      'Tỷ suất lợi nhuận trên vốn cố định là {returnOnCapital}.',
      'The return on fixed capital is {returnOnCapital}.',
    ],
    wear: [
      'Cuối kỳ, tài sản đã khấu hao {closingWear} nguyên giá.',
      'At the close, {closingWear} of the assets’ cost is written off.',
    ],
    wearSince: [
      'Cuối kỳ, tài sản đã khấu hao {closingWear} nguyên giá, so với {openingWear} đầu kỳ.',
      'At the close, {closingWear} of the assets’ cost is written off, against {openingWear} at the start.',
    ],
    worn: [
      'Tài sản đã khấu hao từ 70% trở lên nên có thể sắp phải thay. Giá trị còn lại thấp cũng làm hiệu suất vốn trông cao; hãy xem thêm hiệu suất theo nguyên giá.',
      'With 70% or more written off, the assets may soon need replacing. A low book value also makes turnover look high, so check revenue to cost as well.',
    ],
  },
  refusals: {
    outsideCost: [
      'Khấu hao lũy kế phải nằm trong khoảng từ 0 đến nguyên giá cùng thời điểm.',
      'Accumulated depreciation must lie between 0 and the cost at the same date.',
    ],
  },
  formulas: [
    [
      'Vốn cố định bình quân = (giá trị còn lại đầu kỳ + cuối kỳ) ÷ 2',
      'Average fixed capital = (opening + closing book value) ÷ 2',
    ],
    [
      'Hiệu suất vốn cố định = doanh thu thuần ÷ vốn cố định bình quân; hàm lượng là nghịch đảo',
      'Revenue to fixed capital = net revenue ÷ average fixed capital',
    ],
    ['Tỷ suất lợi nhuận = lợi nhuận ÷ vốn cố định bình quân', 'Return = profit ÷ average fixed capital'],
    ['Hệ số hao mòn = khấu hao lũy kế ÷ nguyên giá', 'Share written off = accumulated depreciation ÷ cost'],
    [
      'Hao mòn vô hình = mức giảm giá, hoặc giá trị không thu hồi được, ÷ giá mua ban đầu',
      'Obsolescence = the fall in price, or the value that cannot be recovered, ÷ the price paid',
    ],
  ],
  reading: [
    'Hãy so với các năm trước và doanh nghiệp cùng ngành. Hiệu suất vốn tự tăng khi tài sản cũ đi và thường giảm ngay sau một đợt đầu tư, nên cần đọc cùng hệ số hao mòn.',
    'Compare with earlier years and with the same trade. Turnover rises by itself as assets age, and tends to dip after an investment, so read it with the share written off.',
  ],
};
