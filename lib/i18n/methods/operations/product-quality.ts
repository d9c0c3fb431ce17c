import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Chất lượng sản phẩm', 'Grades and defects'],
  question: [
    'Chất lượng tốt lên hay kém đi, và điều đó đáng bao nhiêu tiền?',
    'Is quality better or worse, and how much money does that mean?',
  ],
  inputs: {
    gradedProducts: [
      'Sản phẩm có phân thứ hạng',
      'Graded products',
      'Bỏ trống nếu chỉ phân tích sản phẩm hỏng.',
      'Leave this empty to look at defects alone.',
    ],
    grades: [
      'Thứ hạng',
      'Grades',
      'Hạng tốt nhất ở dòng đầu. Dùng giá kế hoạch cho cả hai kỳ.',
      'The best grade comes first. Planned prices serve for both periods.',
    ],
    price: ['Đơn giá', 'Price'],
    quantity: ['Sản lượng', 'Quantity'],
    defects: [
      'Sản phẩm hỏng',
      'Defects',
      'Mỗi dòng một sản phẩm. Các cột số lượng có thể bỏ trống.',
      'A row for each product. The counts of units may be left empty.',
    ],
    productionCost: ['Giá thành sản xuất', 'Production cost'],
    scrapCost: ['Chi phí hỏng không sửa được', 'Cost of scrap'],
    repairCost: ['Chi phí sửa chữa', 'Cost of rework'],
    goodUnits: ['Số thành phẩm', 'Good units'],
    defectiveUnits: ['Số sản phẩm hỏng', 'Defective units'],
  },
  labels: {
    '@floorTile': ['Gạch lát nền', 'Floor tiles'],
    '@first': ['Loại I', 'First grade'],
    '@second': ['Loại II', 'Second grade'],
    '@third': ['Loại III', 'Third grade'],
    '@basin': ['Chậu rửa', 'Basins'],
    '@bath': ['Bồn tắm', 'Baths'],
    defectChart: ['Vì sao tỷ lệ phế phẩm bình quân thay đổi', 'Why the average defect rate changed'],
    mix: ['Kết cấu sản phẩm', 'Product mix'],
    productDefectRate: ['Tỷ lệ phế phẩm từng sản phẩm', 'Each product’s own rate'],
    coefficients: ['Phẩm cấp và ảnh hưởng đến giá trị sản lượng', 'Grades, and their effect on output value'],
    prices: ['Đơn giá bình quân và tỷ trọng loại I', 'Average price and share of the best grade'],
    defectRates: ['Tỷ lệ phế phẩm', 'Defect rates'],
    gradeCoefficient: ['Hệ số phẩm cấp', 'Grade coefficient'],
    averagePrice: ['Đơn giá bình quân', 'Average price'],
    topGradeShare: ['Tỷ trọng loại I', 'Share of the best grade'],
    valueEffect: ['Ảnh hưởng đến giá trị', 'Effect on value'],
    defectRate: ['Theo giá trị', 'By cost'],
    physicalDefectRate: ['Theo hiện vật', 'By units'],
  },
  sayings: {
    gradesBetter: [
      'Phẩm cấp tốt lên, làm giá trị sản lượng tăng {size}.',
      'Better grades added {size} to the value of output.',
    ],
    gradesWorse: [
      'Phẩm cấp kém đi, làm giá trị sản lượng giảm {size}.',
      'Poorer grades took {size} off the value of output.',
    ],
    gradesSame: [
      'Tính chung, phẩm cấp không làm giá trị sản lượng thay đổi.',
      'Taken together, grades left the value of output unchanged.',
    ],
    average: [
      'Tỷ lệ phế phẩm bình quân là {defectRate}, so với {earlierRate} ở kỳ gốc.',
      'Defects took {defectRate} of production cost, against {earlierRate} in the base period.',
    ],
    defectsWorse: [
      'Loại trừ kết cấu sản phẩm, tỷ lệ này tăng {gap}, tức là sai hỏng nhiều hơn.',
      'With the product mix taken out, that rate worsened by {gap}.',
    ],
    defectsBetter: [
      'Loại trừ kết cấu sản phẩm, tỷ lệ này giảm {gap}, tức là sai hỏng ít hơn.',
      'With the product mix taken out, that rate improved by {gap}.',
    ],
    defectsSame: [
      'Loại trừ kết cấu sản phẩm, tỷ lệ này không đổi.',
      'With the product mix taken out, that rate is unchanged.',
    ],
    hiddenByMix: [
      'Tỷ lệ bình quân không tăng chỉ nhờ chuyển sang sản phẩm vốn ít hỏng; nó che đi mức sai hỏng đang tăng.',
      'Only a move to products with fewer defects kept the average from rising; at the same mix, defects rose.',
    ],
  },
  refusals: {
    eitherList: [
      'Hãy nhập sản phẩm có phân thứ hạng, sản phẩm hỏng, hoặc cả hai.',
      'Give the graded products, the defects, or both.',
    ],
    aboveFirstGrade: [
      'Giá không được cao hơn giá của hạng đầu tiên.',
      'No grade can be priced above the first.',
    ],
    nothingMade: [
      'Tổng sản lượng của mỗi kỳ phải lớn hơn 0.',
      'The total quantity must be above zero in both periods.',
    ],
    lossAboveCost: [
      'Giá thành không thể nhỏ hơn chi phí hỏng cộng chi phí sửa chữa.',
      'Production cost cannot be less than scrap and rework together.',
    ],
    noCost: [
      'Tổng giá thành của mỗi kỳ phải lớn hơn 0.',
      'Total production cost must be above zero in both periods.',
    ],
  },
  formulas: [
    [
      'Hệ số phẩm cấp = Σ (sản lượng × đơn giá) ÷ (tổng sản lượng × giá loại I)',
      'Grade coefficient = Σ (quantity × price) ÷ (total quantity × price of the best grade)',
    ],
    [
      'Ảnh hưởng đến giá trị = chênh lệch đơn giá bình quân × sản lượng kỳ phân tích',
      'Effect on value = change in average price × actual quantity',
    ],
    [
      'Tỷ lệ phế phẩm = (chi phí hỏng không sửa được + chi phí sửa chữa) ÷ giá thành sản xuất',
      'Defect rate = (scrap + rework) ÷ production cost',
    ],
    [
      'Ảnh hưởng của kết cấu = tỷ lệ kỳ gốc bình quân theo giá thành kỳ phân tích − tỷ lệ bình quân kỳ gốc',
      'Effect of the mix = base rates weighted by actual costs − the base average',
    ],
  ],
  reading: [
    'Hệ số phẩm cấp bằng 1 khi mọi sản phẩm đều là loại I. Hãy đánh giá sai hỏng theo tỷ lệ của từng sản phẩm, vì số bình quân còn đổi theo kết cấu. Sản phẩm mới được tính hết vào kết cấu. Đồ thị thứ hạng vẽ tối đa ba sản phẩm có ảnh hưởng lớn nhất.',
    'The coefficient is 1 when everything is of the best grade. Judge defects by each product’s own rate, since the average also moves with the mix. A new product counts as mix. Grades are charted for up to three products, those with the largest effect.',
  ],
};
