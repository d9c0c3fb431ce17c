import type { Catalogue } from '../catalogue';

export const peers = {
  title: ['So sánh', 'Compare'],
  company: ['Doanh nghiệp', 'Company'],
  chooseCompanies: ['Chọn doanh nghiệp', 'Choose companies'],
  companiesUpTo: ['Doanh nghiệp (tối đa {most})', 'Companies (up to {most})'],
  apply: ['Xem so sánh', 'Compare'],
  scope: ['Ưu tiên phạm vi', 'Preferred scope'],
  ownScope: ['Theo từng hồ sơ', 'Each dossier’s own'],
  notes: ['Cách đọc số liệu', 'How to read the figures'],
  emptyTitle: ['Chưa có số liệu để so sánh', 'No figures to compare yet'],
  emptyText: [
    'Hãy tải báo cáo tài chính lên hồ sơ của doanh nghiệp đã chọn, hoặc chọn doanh nghiệp khác.',
    'Upload statements to the chosen dossiers, or choose other companies.',
  ],
  openDossier: ['Mở hồ sơ', 'Open the dossier'],
  unavailable: [
    'Đã bỏ qua {count} doanh nghiệp trong liên kết vì hồ sơ không tồn tại, đã lưu trữ hoặc bạn không được xem tại không gian làm việc này.',
    'Left out {count, plural, one {# company} other {# companies}} of this link: not there, archived, or not yours to see in this workspace.',
  ],
  andOthers: ['{names} và {count, number} doanh nghiệp khác', '{names} and {count, number} others'],
  theRest: ['các doanh nghiệp còn lại', 'all the others'],
  lacksPeriod: ['Chưa có số liệu {period}: {names}.', 'No figures for {period}: {names}.'],
  failsChecks: [
    'Báo cáo {period} có số tổng không khớp với chi tiết: {names}.',
    'The statements for {period} have totals that do not add up: {names}.',
  ],
  startsIn: ['từ tháng {month}', 'from month {month}'],
  noOpening: ['số cuối kỳ do thiếu số đầu kỳ', 'closing balances for lack of opening ones'],
  differ: {
    financialYear: [
      'Năm tài chính khác nhau, nên cùng một kỳ không gồm cùng các tháng: {kinds}.',
      'Financial years differ, so one period covers different months: {kinds}.',
    ],
    scope: ['Phạm vi báo cáo khác nhau: {kinds}.', 'Scopes differ: {kinds}.'],
    balanceBasis: [
      'Số dư dùng để tính ROA, ROE và vòng quay khác nhau: {kinds}.',
      'ROA, ROE and turnover rest on different balances: {kinds}.',
    ],
    daysInYear: ['Số ngày trong năm khác nhau: {kinds}.', 'Days in the year differ: {kinds}.'],
    taxRate: [
      'Thuế suất thuế TNDN dùng để tính khác nhau: {kinds}.',
      'The income tax rates used differ: {kinds}.',
    ],
    vatRate: ['Thuế suất thuế GTGT dùng để tính khác nhau: {kinds}.', 'The VAT rates used differ: {kinds}.'],
  },
  growthBase: [
    'Tăng trưởng của mọi doanh nghiệp đều tính so với cùng kỳ năm trước.',
    'Every company’s growth is measured on the same period of the year before.',
  ],
  traceHint: [
    'Bấm vào số liệu của một doanh nghiệp để xem cách tính và nguồn gốc trên hồ sơ của doanh nghiệp đó.',
    'Click a company’s figure to see its working and source in that company’s dossier.',
  ],
  metrics: {
    choose: ['Chọn chỉ tiêu', 'Choose metrics'],
    search: ['Tìm chỉ tiêu', 'Find a metric'],
    noMatch: ['Không tìm thấy chỉ tiêu nào.', 'No metric was found.'],
    count: ['Đã chọn {count}, tối đa {most}', '{count} chosen, of at most {most}'],
    none: ['Để trống sẽ dùng bộ chỉ tiêu mặc định', 'With none chosen, the usual ones are shown'],
    clear: ['Bỏ chọn hết', 'Clear all'],
    cut: ['Chỉ hiển thị {most} chỉ tiêu đầu tiên.', 'Only the first {most} metrics are shown.'],
    size: ['Khoản mục chính', 'Main lines'],
    own: ['Chỉ tiêu tự định nghĩa', 'Your own metrics'],
  },
  commonSize: {
    noLine: ['Báo cáo kỳ này không có khoản mục này.', 'The period’s statements do not give this line.'],
    merged: [
      'Mẫu theo Thông tư 133 gộp chi phí bán hàng vào chi phí quản lý kinh doanh.',
      'The Circular 133 form has one line for selling and administrative expenses together.',
    ],
    balance: [
      'Cơ cấu tài sản và nguồn vốn (% tổng tài sản)',
      'Common-size balance sheet (% of total assets)',
    ],
    income: ['Kết quả kinh doanh (% doanh thu thuần)', 'Common-size income statement (% of net revenue)'],
  },
  side: {
    title: ['Song song', 'Side by side'],
    startTitle: ['Đặt các doanh nghiệp cạnh nhau', 'Set companies side by side'],
    startText: [
      'So sánh chỉ tiêu tài chính, cơ cấu tài sản, nguồn vốn và chi phí trong cùng một kỳ.',
      'Compare their metrics and common-size statements for one period.',
    ],
    cut: [
      'Chỉ hiển thị {most} doanh nghiệp đầu tiên. Để so với nhiều hơn, hãy dùng nhóm so sánh.',
      'Only the first {most} companies are shown. For more, use a peer group.',
    ],
    metrics: ['Chỉ tiêu tài chính', 'Metrics'],
    best: [
      'Mức tốt nhất của mỗi tỷ số được đánh dấu. Số tiền không được xếp hơn kém.',
      'The best figure of each ratio is marked. Amounts are not judged.',
    ],
    chart: ['Biểu đồ', 'Chart'],
    noFigures: ['Chưa có số liệu kỳ này', 'No figures for this period'],
    range: [
      '{period}, {metric} cao nhất ở {highest} ({high}) và thấp nhất ở {lowest} ({low}).',
      '{period}: {metric} is highest at {highest} ({high}) and lowest at {lowest} ({low}).',
    ],
    level: [
      '{period}, các doanh nghiệp có số liệu đều có {metric} bằng {high}.',
      '{period}: {metric} is {high} at every company that has the figure.',
    ],
    alone: [
      '{period}, chỉ {highest} có số liệu về {metric}: {high}.',
      '{period}: only {highest} has a figure for {metric}, {high}.',
    ],
    nobody: [
      '{period}, không doanh nghiệp nào tính được {metric}.',
      '{period}: no company has a figure for {metric}.',
    ],
    leader: [
      '{name} dẫn đầu ở {count} trong {total} tỷ số phân được hơn kém.',
      '{name} leads on {count} of the {total} ratios that set them apart.',
    ],
  },
  against: {
    title: ['So với nhóm', 'Against peers'],
    startTitle: ['Doanh nghiệp đứng ở đâu trong nhóm?', 'Where does a company stand among its peers?'],
    startText: [
      'Xem trung vị, tứ phân vị và thứ hạng so với các doanh nghiệp cùng ngành, mọi doanh nghiệp hoặc một nhóm tự lập.',
      'See the median, quartiles and rank against its sector, all companies or a group of your own.',
    ],
    group: ['Nhóm so sánh', 'Peer group'],
    sector: ['Cùng ngành: {sector}', 'Same sector: {sector}'],
    all: ['Tất cả doanh nghiệp', 'All companies'],
    otherGroup: [
      'Không dùng được nhóm trong liên kết, nên trang này đang so với một nhóm khác.',
      'The group in this link is not available, so another one is shown.',
    ],
    pending: [
      'Trung vị, tứ phân vị và thứ hạng sẽ hiện khi đã có số liệu của cả nhóm.',
      'The median, quartiles and ranks appear once the whole group has its figures.',
    ],
    noPeersTitle: ['Chưa có doanh nghiệp nào để so với {name}', 'No peers for {name} yet'],
    noPeersText: [
      'Nhóm này không có doanh nghiệp nào khác mà bạn được xem và có số liệu kỳ này. Hãy chọn nhóm khác hoặc kỳ khác.',
      'This group has no other company that you may see with figures for this period. Choose another group or period.',
    ],
    ahead: [
      '{period}, {name} tốt hơn trung vị của nhóm ở {better}/{total} chỉ tiêu được xếp hạng.',
      '{period}: {name} is better than the peer median on {better} of {total, plural, one {# ranked metric} other {# ranked metrics}}.',
    ],
    behind: [
      '{period}, {name} kém hơn trung vị của nhóm ở {worse}/{total} chỉ tiêu được xếp hạng.',
      '{period}: {name} is worse than the peer median on {worse} of {total, plural, one {# ranked metric} other {# ranked metrics}}.',
    ],
    level: [
      '{period}, {name} ngang với trung vị của nhóm ở mọi chỉ tiêu được xếp hạng.',
      '{period}: {name} is level with the peer median on every ranked metric.',
    ],
    mixed: [
      '{period}, trong {total} chỉ tiêu được xếp hạng, {name} tốt hơn trung vị của nhóm ở {better} và kém hơn ở {worse} chỉ tiêu.',
      '{period}: of {total, plural, one {# ranked metric} other {# ranked metrics}}, {name} is better than the peer median on {better} and worse on {worse}.',
    ],
    strongest: [
      'Nổi bật nhất là {metric} ({value}, hạng {rank}).',
      'It stands highest on {metric} ({value}, rank {rank}).',
    ],
    weakest: [
      'Cần lưu ý {metric} ({value}, hạng {rank}).',
      'It stands lowest on {metric} ({value}, rank {rank}).',
    ],
    unranked: [
      '{period}, chưa xếp hạng được {name} theo các chỉ tiêu đã chọn.',
      '{period}: {name} cannot be ranked on the chosen metrics.',
    ],
    standings: ['Vị trí trong nhóm', 'Standing among peers'],
    coverage: [
      '{count, number} trong {total, number} doanh nghiệp so sánh có số liệu kỳ này.',
      'Peers with figures for this period: {count, number} of {total, number}.',
    ],
    table: ['Số liệu của cả nhóm', 'The figures behind it'],
    each: ['Từng doanh nghiệp', 'Each peer'],
    eachOnPage: ['Từng doanh nghiệp, trang {page}/{pageCount}', 'Each peer, page {page} of {pageCount}'],
    everyTwentieth: [
      'Các mốc 5%, 10%… 95% của nhóm (từng doanh nghiệp nếu không quá 100)',
      'The peers at 5%, 10%… 95% (each one, where there are at most 100)',
    ],
    box: ['Khoảng tứ phân vị (mốc 25% đến 75%)', 'Between the quartiles (25% to 75%)'],
    median: ['Trung vị', 'Median'],
    lower: ['Tứ phân vị dưới (mốc 25%)', 'Lower quartile'],
    upper: ['Tứ phân vị trên (mốc 75%)', 'Upper quartile'],
    lowerShort: ['Mốc 25%', 'Lower'],
    upperShort: ['Mốc 75%', 'Upper'],
    count: ['Số doanh nghiệp có số liệu', 'Peers with the figure'],
    countShort: ['Số DN', 'Peers'],
    rank: ['Hạng', 'Rank'],
    rankOf: ['{place, number}/{outOf, number}', '{place, number}/{outOf, number}'],
    tiedRank: ['={place, number}/{outOf, number}', '={place, number}/{outOf, number}'],
    better: {
      up: ['Cao hơn là tốt hơn', 'Higher is better'],
      down: ['Thấp hơn là tốt hơn', 'Lower is better'],
      neither: ['Không có chiều tốt hơn, nên không xếp hạng', 'Neither way is better, so it has no rank'],
    },
    noFigures: ['Không doanh nghiệp so sánh nào có số liệu này.', 'No peer has this figure.'],
    tooFew: [
      'Cần ít nhất {fewest} doanh nghiệp so sánh có số liệu mới tính được tứ phân vị.',
      'Quartiles need at least {fewest} peers with the figure.',
    ],
    estimates: [
      'Số liệu của {count, number} doanh nghiệp so sánh là ước tính.',
      'The figure is an estimate for {count, plural, one {# peer} other {# peers}}.',
    ],
    method: [
      'Trung vị và tứ phân vị tính như hàm QUARTILE.INC của Excel, trên các doanh nghiệp so sánh mà bạn được xem và có số liệu, không gồm chính doanh nghiệp đang xét. Dưới {fewest} doanh nghiệp thì không tính tứ phân vị.',
      'The median and quartiles are those of Excel’s QUARTILE.INC, over the peers that you may see and that have the figure, without the company itself. Fewer than {fewest} peers give no quartiles.',
    ],
    ranking: [
      'Hạng 1 là tốt nhất, tính cả doanh nghiệp đang xét; dấu = là đồng hạng. Màu cho biết tốt hơn hay kém hơn trung vị.',
      'Rank 1 is the best, counting the company itself; = marks a tie. Colour shows better or worse than the median.',
    ],
  },
  groups: {
    title: ['Nhóm so sánh', 'Peer groups'],
    help: [
      'Bấm vào một doanh nghiệp để so với phần còn lại của nhóm. Chỉ liệt kê những doanh nghiệp bạn được xem.',
      'Click a company to set it against the rest of its group. Only companies that you may see are listed.',
    ],
    emptyTitle: ['Chưa có nhóm so sánh', 'No peer groups yet'],
    emptyText: [
      'Chủ sở hữu và chuyên viên phân tích có thể lập nhóm, ví dụ các đối thủ cạnh tranh hoặc các công ty con. So với doanh nghiệp cùng ngành thì không cần lập nhóm.',
      'Owners and analysts can name a group, such as competitors or subsidiaries. Comparing with the same sector needs no group.',
    ],
    count: ['{count} doanh nghiệp', '{count, plural, one {# company} other {# companies}}'],
    name: ['Tên nhóm', 'Name of the group'],
    add: ['Lập nhóm', 'New group'],
    edit: ['Sửa nhóm', 'Edit group'],
    remove: ['Xóa', 'Delete'],
    removeAnswer: ['Xóa nhóm', 'Delete the group'],
    removeQuestion: [
      'Xóa nhóm “{name}”? Hồ sơ của các doanh nghiệp vẫn được giữ nguyên.',
      'Delete the group “{name}”? The companies’ dossiers stay as they are.',
    ],
  },
} as const satisfies Catalogue;

export const errors = {
  tooManyPeerGroups: [
    'Mỗi không gian làm việc có tối đa {most} nhóm so sánh. Hãy xóa bớt nhóm không còn dùng.',
    'A workspace has at most {most} peer groups. Delete one that is no longer used.',
  ],
} as const satisfies Catalogue;

export const invalid = {
  noPeers: ['Hãy chọn ít nhất một doanh nghiệp.', 'Choose at least one company.'],
  peerGroupNameTaken: ['Đã có nhóm mang tên này.', 'Another group has this name.'],
  peerOutOfReach: [
    'Có doanh nghiệp vừa chọn đã bị xóa, lưu trữ hoặc ngừng chia sẻ. Hãy bỏ chọn doanh nghiệp đó.',
    'A company that you added is deleted, archived or no longer shared. Take it off.',
  ],
} as const satisfies Catalogue;

export const events = {
  peerGroupCreated: ['Lập nhóm so sánh', 'Set up a peer group'],
  peerGroupChanged: ['Sửa nhóm so sánh', 'Changed a peer group'],
  peerGroupDeleted: ['Xóa nhóm so sánh', 'Deleted a peer group'],
} as const satisfies Catalogue;

export const eventFields = {
  peerGroupName: peers.groups.name,
  peerCompanies: ['Doanh nghiệp trong nhóm', 'Companies in the group'],
} as const satisfies Catalogue;
