import type { MethodTexts } from '../texts';
import { sourceTexts } from './sources';

export const texts: MethodTexts = {
  name: ['Chi phí sử dụng vốn cận biên', 'Marginal cost of capital'],
  question: [
    'Huy động thêm vốn tốn bao nhiêu, và nên đầu tư đến mức nào?',
    'What does more capital cost, and how much is worth investing?',
  ],
  inputs: {
    ...sourceTexts.inputs,
    sources: [
      'Cơ cấu vốn mục tiêu',
      'Target mix of capital',
      'Mỗi đồng vốn mới được huy động theo các tỷ trọng này.',
      'Every dong of new capital is raised in these proportions.',
    ],
    weight: ['Tỷ trọng', 'Weight', 'Các nguồn cộng lại bằng 100%.', 'The sources add up to 100%.'],
    tiers: [
      'Các mức huy động',
      'Tiers',
      'Mức cuối bỏ trống giới hạn. Với vốn chủ, mức đầu là lợi nhuận để lại, sau đó là cổ phiếu mới.',
      'Leave the last without a limit. For equity, retained earnings come first and new shares next.',
    ],
    upTo: ['Lũy kế đến', 'Up to a total of'],
    cost: ['Chi phí trước thuế', 'Cost before tax'],
    projects: [
      'Các cơ hội đầu tư',
      'Projects',
      'Độc lập với nhau và không chia nhỏ được.',
      'Independent of one another, and each all or nothing.',
    ],
    investment: ['Vốn đầu tư', 'Investment'],
    irr: ['IRR', 'IRR'],
    budgets: [
      'Các mức vốn cần xem',
      'Budgets to cost',
      'Tổng vốn mới mà bạn muốn biết chi phí.',
      'Totals of new capital whose cost you want to see.',
    ],
  },
  labels: {
    ...sourceTexts.labels,
    '@line': ['Dây chuyền mới', 'New line'],
    '@coldStore': ['Kho lạnh', 'Cold store'],
    '@solar': ['Điện mặt trời', 'Solar roof'],
    '@office': ['Văn phòng', 'Offices'],
    costAndReturn: [
      'Chi phí vốn và tỷ suất sinh lời của các dự án',
      'The cost of capital against the projects’ returns',
    ],
    schedule: ['Chi phí cận biên theo tổng vốn mới', 'Marginal cost by total of new capital'],
    newCapital: ['Tổng vốn mới', 'New capital'],
    yearlyRate: ['Tỷ suất năm', 'Yearly rate'],
    projectReturns: ['IRR của dự án', 'Projects’ IRR'],
    project: ['Dự án', 'Project'],
    from: ['Tổng vốn từ', 'Total from'],
    to: ['Tổng vốn đến', 'Total up to'],
    wacc: ['Chi phí sau thuế', 'Cost after tax'],
    financingCost: ['Chi phí tài trợ', 'Cost of its funds'],
    accepted: ['Chấp nhận', 'Accepted'],
    capitalBudget: ['Ngân sách đầu tư', 'Capital budget'],
    breakPoints: ['Điểm gãy: nơi một mức huy động cạn', 'Break points: where a tier runs out'],
    budget: ['Tổng vốn mới', 'Budget'],
    marginalCost: ['Chi phí cận biên', 'Marginal cost'],
    averageCost: ['Chi phí bình quân', 'Average cost'],
    budgetsBySource: ['Số vốn từ mỗi nguồn', 'What each source provides'],
    amount: ['Từ nguồn này', 'From this source'],
  },
  sayings: {
    invest: [
      'Nên đầu tư {capitalBudget} vào {count} trong {all} dự án; ở mức đó, đồng vốn cuối cùng có chi phí {hurdleRate}.',
      'Invest {capitalBudget} in {count} of the {all} proposed; at that total, the last dong costs {hurdleRate}.',
    ],
    investNothing: [
      'Không dự án nào sinh lời cao hơn chi phí của số vốn mà nó cần.',
      'No project earns more than the capital that it needs would cost.',
    ],
    stepped: [
      'Vốn mới có chi phí {wacc} cho {to} đầu tiên, và {marginalCost} cho phần vượt {from}.',
      'New capital costs {wacc} for the first {to}, and {marginalCost} beyond {from}.',
    ],
    flat: [
      'Vốn mới có chi phí {wacc} ở mọi mức huy động.',
      'New capital costs {wacc}, however much is raised.',
    ],
    falls: [
      'Có đoạn chi phí giảm khi huy động thêm, điều ít gặp. Hãy xem lại thứ tự các mức.',
      'The cost falls somewhere as more is raised, which is unusual. Check the order of the tiers.',
    ],
  },
  refusals: {
    ...sourceTexts.refusals,
    lastIsOpen: [
      'Mức cuối không có giới hạn. Hãy bỏ trống ô này hoặc thêm một mức.',
      'The last tier has no limit. Leave this blank, or add a tier.',
    ],
    notRising: [
      'Giới hạn phải lớn hơn giới hạn của mức trước.',
      'The limit must be above that of the tier before.',
    ],
  },
  formulas: [
    [
      'Điểm gãy = giới hạn của một mức ÷ tỷ trọng của nguồn đó',
      'Break point = a tier’s limit ÷ its source’s weight',
    ],
    [
      'Chi phí cận biên = Σ tỷ trọng × chi phí sau thuế của mức đang dùng',
      'Marginal cost = Σ weight × after-tax cost of the tier in use',
    ],
    [
      'Chi phí tài trợ của dự án = bình quân chi phí cận biên trên đoạn vốn mà dự án dùng',
      'Cost of a project’s funds = the mean marginal cost over the stretch of capital that it uses',
    ],
  ],
  reading: [
    'Các dự án được xét theo IRR từ cao xuống thấp, và được nhận khi IRR vượt chi phí tài trợ. Dự án bị loại không dùng vốn, nên một dự án nhỏ xếp sau vẫn có thể được nhận. Cách này coi mọi dự án có rủi ro như hoạt động hiện tại.',
    'Projects are tried from the highest IRR down, and taken when it beats the cost of their funds. One that is turned down uses no capital, so a smaller one after it may still be taken. All are treated as being as risky as the present business.',
  ],
};
