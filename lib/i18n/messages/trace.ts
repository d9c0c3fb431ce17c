import type { CAPITAL_FIELDS } from '../../core/analysis/capital-parts';
import type { Side } from '../../core/analysis/period-figures';
import type { Aspect } from '../../core/explain/figure';
import type { Catalogue, Text } from '../catalogue';

/** Names that are built from others. */
export const detailNames = {
  rise: ['Mức tăng {item}', 'Rise in {item}'],
  fall: ['Mức giảm {item}', 'Fall in {item}'],
  bridge: ['Phần của {item} trong lợi nhuận', 'Contribution of {item} to profit'],
  sources: ['Tổng nguồn vốn huy động trong kỳ', 'Total sources of funds'],
  uses: ['Tổng sử dụng vốn trong kỳ', 'Total uses of funds'],
  capital: ['Tổng vốn tính WACC', 'Capital in the WACC'],
  capitalFields: {
    amount: ['{source} tính WACC', '{source} in the WACC'],
    weight: ['{source}: tỷ trọng', '{source}: weight'],
    cost: ['{source}: chi phí trước thuế', '{source}: cost before tax'],
    afterTaxCost: ['{source}: chi phí sau thuế', '{source}: cost after tax'],
    contribution: ['{source}: đóng góp vào WACC', '{source}: contribution to WACC'],
  } satisfies Record<(typeof CAPITAL_FIELDS)[number], Text>,
  rest: ['Các khoản khác trong {item}', 'Other items in {item}'],
  overRevenue: ['{item} trên doanh thu', '{item} to revenue'],
  sides: {
    actual: ['{period}', '{period}'],
    plan: ['Kế hoạch {period}', 'Plan for {period}'],
    outlook: ['Ước thực hiện {period}', 'Outlook for {period}'],
    parts: ['Tổng các kỳ nhỏ của {period}', 'Sum of the parts of {period}'],
  } satisfies Record<Side, Text>,
  basePeriod: ['Kỳ gốc', 'The base period'],
  of: ['{x} ({other})', '{x} ({other})'],
} as const satisfies Catalogue;

export const aspects = {
  change: {
    title: ['{subject}: chênh lệch so với {other}', '{subject}: change against {other}'],
    meaning: ['Số của kỳ này trừ số được so sánh.', 'This period’s figure less the one compared with.'],
  },
  growth: {
    title: ['{subject}: tỷ lệ tăng, giảm so với {other}', '{subject}: growth against {other}'],
    meaning: [
      'Chênh lệch tính trên giá trị tuyệt đối của số được so sánh.',
      'The change as a share of the absolute size of the figure compared with.',
    ],
  },
  ratio: {
    title: ['{subject}: tỷ lệ so với {other}', '{subject}: as a share of {other}'],
    meaning: [
      'Số của kỳ này bằng bao nhiêu phần trăm số được so sánh.',
      'This period’s figure as a percentage of the one compared with.',
    ],
  },
  scaledBase: {
    title: ['{subject}: {other} quy theo doanh thu thực tế', '{subject}: {other}, scaled to actual revenue'],
    meaning: [
      'Mức mà khoản này sẽ có nếu tăng, giảm đúng theo doanh thu.',
      'What the line would be had it kept pace with revenue.',
    ],
  },
  scaledChange: {
    title: [
      '{subject}: chênh lệch so với {other} quy theo doanh thu',
      '{subject}: change against {other}, scaled to revenue',
    ],
    meaning: [
      'Phần chênh lệch không do doanh thu. Với chi phí, số âm là tiết kiệm và số dương là vượt chi.',
      'The part of the change that revenue does not explain. On a cost, negative is a saving and positive an overspend.',
    ],
  },
  ofRevenue: {
    title: ['{subject}: tỷ trọng trong doanh thu thuần', '{subject}: share of net revenue'],
    meaning: [
      'Khoản này chiếm bao nhiêu trong 100 đồng doanh thu thuần.',
      'How much of every 100 dong of net revenue this line is.',
    ],
  },
  ofAssets: {
    title: ['{subject}: tỷ trọng trong tổng tài sản', '{subject}: share of total assets'],
    meaning: [
      'Khoản này chiếm bao nhiêu trong 100 đồng tài sản.',
      'How much of every 100 dong of assets this line is.',
    ],
  },
  ofRevenueChange: {
    title: ['{subject}: thay đổi tỷ trọng so với {other}', '{subject}: change in share against {other}'],
    meaning: [
      'Tỷ trọng trong doanh thu thuần tăng, giảm bao nhiêu điểm.',
      'By how many points its share of net revenue moved.',
    ],
  },
  ofAssetsChange: {
    title: ['{subject}: thay đổi tỷ trọng so với {other}', '{subject}: change in share against {other}'],
    meaning: [
      'Tỷ trọng trong tổng tài sản tăng, giảm bao nhiêu điểm.',
      'By how many points its share of total assets moved.',
    ],
  },
  effect: {
    title: [
      '{subject}: ảnh hưởng của {factor} so với {other}',
      '{subject}: effect of {factor} against {other}',
    ],
    meaning: [
      'Mức thay đổi khi riêng nhân tố này chuyển từ số gốc sang số của kỳ này, theo phương pháp thay thế liên hoàn.',
      'The step made when this factor alone goes from its old value to its new one, by chain substitution.',
    ],
  },
} as const satisfies Record<Aspect | 'effect', { title: Text; meaning: Text }>;

export const trace = {
  panel: ['Nguồn gốc của số liệu', 'Where the figure comes from'],
  close: ['Đóng', 'Close'],
  trail: ['Các số đã mở', 'Figures opened so far'],
  loading: ['Đang truy nguồn…', 'Tracing…'],
  retry: ['Thử lại', 'Try again'],
  hint: [
    'Bấm vào một con số để xem cách tính, nguồn gốc và nguyên nhân thay đổi.',
    'Click any figure to see how it is worked out, where it came from and why it moved.',
  ],
  unknown: [
    'Không có số liệu này. Có thể báo cáo đã thay đổi, hoặc kỳ đó không được chia sẻ với bạn.',
    'There is no such figure. The statements may have changed, or its period is not shared with you.',
  ],
  formula: ['Cách tính', 'How it is worked out'],
  inputs: ['Số liệu đầu vào', 'Inputs'],
  omitted: ['Không có, coi là 0', 'None, counted as 0'],
  source: ['Nguồn số liệu', 'Source'],
  part: ['Một phần của công thức.', 'A part of a formula.'],
  line: ['Một dòng của báo cáo: {statement}.', 'A line of the {statement}.'],
  place: ['Tệp {file}, ô {cell}', 'File {file}, cell {cell}'],
  placeInSheet: ['Tệp {file}, trang tính {sheet}, ô {cell}', 'File {file}, sheet {sheet}, cell {cell}'],
  fileUnit: ['Số trong tệp tính bằng {unit}.', 'The file’s amounts are in {unit}.'],
  excerpt: ['Các dòng xung quanh trong tệp', 'The surrounding rows of the file'],
  noExcerpt: [
    'Lúc này không đọc lại được tệp. Bạn vẫn có thể tải tệp gốc về.',
    'The file cannot be read again just now. You can still download it.',
  ],
  download: ['Tải tệp gốc', 'Download the file'],
  versions: ['Các bản của báo cáo', 'Versions of the statement'],
  origins: {
    typed: ['Số này được nhập tay, không đọc từ tệp.', 'This figure was typed in, not read from a file.'],
    withheld: [
      'Số này lấy từ một tệp không được chia sẻ với bạn.',
      'This figure comes from a file that is not shared with you.',
    ],
    knownZero: [
      'Báo cáo không ghi dòng này; các dòng khác cho thấy nó bằng 0.',
      'The statement lacks this line, and its other lines show it to be nil.',
    ],
    fact: [
      'Số này được nhập tay cho kỳ này ở mục Thiết lập.',
      'This figure was typed in for this period, under Settings.',
    ],
    setting: [
      'Đây là thiết lập của doanh nghiệp, áp dụng cho mọi kỳ.',
      'This is a setting of the company, for every period.',
    ],
    k: ['12 chia cho số tháng của kỳ.', '12 divided by the months in the period.'],
    added: [
      'Kỳ này không có báo cáo riêng; số được tính từ các kỳ dưới đây.',
      'Nothing was filed for this period itself; the figure is worked out from the periods below.',
    ],
    carried: [
      'Số này lấy từ một kỳ khác có cùng thời điểm.',
      'This figure is taken from another period, at the same date.',
    ],
    outlook: [
      'Số thực hiện đến nay cộng kế hoạch của các tháng còn lại.',
      'The actual figures so far, plus the plan for the months that remain.',
    ],
    parts: [
      'Cộng từ các kỳ nhỏ hơn, để đối chiếu với số đã báo cáo.',
      'Added up from shorter periods, to be checked against the filed figure.',
    ],
    sharedSheet: [
      'Lấy từ bảng cân đối của {period}, cùng ngày khóa sổ.',
      'Taken from the balance sheet of {period}, which closes on the same date.',
    ],
  },
  remedies: {
    statement: ['Bổ sung {statement} của {period}', 'Supply the {statement} for {period}'],
    line: ['Nhập {name} vào báo cáo của {period}', 'Add {name} to the statement for {period}'],
    fact: ['Nhập {name} của {period}', 'Enter {name} for {period}'],
    rate: ['Nhập {name}', 'Enter {name}'],
    plan: ['Bổ sung {name} vào kế hoạch', 'Add {name} to the plan'],
    opening: ['Bổ sung bảng cân đối đầu {period}', 'Supply the balance sheet that opens {period}'],
    base: ['Bổ sung báo cáo của kỳ gốc', 'Supply the base period’s statements'],
  },
  why: {
    title: ['Vì sao thay đổi', 'Why it moved'],
    against: ['So với', 'Against'],
    method: ['Phương pháp', 'Method'],
    methods: { chain: ['Thay thế liên hoàn', 'Chain substitution'], shapley: ['Shapley', 'Shapley'] },
    help: {
      chain: [
        'Các nhân tố được thay lần lượt từ trên xuống. Tổng các ảnh hưởng bằng đúng mức thay đổi.',
        'The factors are replaced in turn, from the top down. The effects add up exactly to the change.',
      ],
      shapley: [
        'Mỗi ảnh hưởng là bình quân của mọi thứ tự thay thế. Tổng các ảnh hưởng bằng đúng mức thay đổi.',
        'Each effect is the average over every order of substitution. They add up exactly to the change.',
      ],
    },
    tooMany: [
      'Có hơn {most} nhân tố nên cấp này dùng thay thế liên hoàn.',
      'With more than {most} factors, this level uses chain substitution.',
    ],
    nothing: ['Chưa có kỳ gốc hay kế hoạch để so sánh.', 'There is no base period or plan to compare with.'],
    noValue: [
      'Không so sánh được, vì {other} không có số này ({reason}).',
      'It cannot be compared, as {other} has no such figure ({reason}).',
    ],
    noParts: [
      'Đây là số liệu gốc, không tách được thành nhân tố.',
      'This is a basic figure, with no factors beneath it.',
    ],
    differs: [
      'Hai bên tính số này theo hai cách khác nhau nên không tách được thành nhân tố.',
      'The two sides work this figure out in different ways, so it cannot be split.',
    ],
    undefinedStep: [
      'Không tách được ảnh hưởng: khi lấy {factors} của kỳ này và giữ nguyên các nhân tố khác, công thức không xác định ({reason}).',
      'The effects cannot be given: with this period’s {factors} and the other factors unchanged, the formula is undefined ({reason}).',
    ],
    lead: ['Nhân tố này thay đổi {size}, do:', 'This factor moved by {size}, because of:'],
    open: ['Mở các nhân tố của {factor}', 'Open the factors of {factor}'],
    level: ['Các nhân tố của {factor}', 'The factors of {factor}'],
    onRootHelp: [
      'Ở các cấp dưới, số “≈” là ảnh hưởng của cấp trên được chia theo tỷ lệ.',
      'On the lower levels, the “≈” figure is the effect of the level above, shared out in proportion.',
    ],
  },
} as const satisfies Catalogue;

export const explainCommand = {
  help: [
    `Cho biết một chỉ số được tính thế nào, lấy từ ô nào của tệp, và vì sao thay đổi so với kỳ gốc.

Cách dùng: candoi explain CHỈ_SỐ KỲ TỆP... [TÙY CHỌN]

  --against BÊN   base (kỳ gốc, mặc định), priorYear (cùng kỳ năm trước) hoặc plan (kế hoạch)
  --method PP     chain (thay thế liên hoàn, mặc định) hoặc shapley
  --years N, --drivers TỆP
                  Thêm các năm dự báo như ở candoi forecast; KỲ có thể là một năm dự báo

Lệnh này nhận mọi tùy chọn của candoi analyze.`,
    `Tells how a metric is worked out, which cells it comes from, and why it moved since the base period.

Usage: candoi explain METRIC PERIOD FILE... [OPTIONS]

  --against SIDE  base (the default), priorYear or plan
  --method M      chain (the default) or shapley
  --years N, --drivers FILE
                  Adds forecast years as candoi forecast does; PERIOD may be one of them

It takes every option of candoi analyze.`,
  ],
  usage: [
    'Cần tên chỉ số, kỳ và ít nhất một tệp, ví dụ: candoi explain roe 2025 bctc.xlsx',
    'Give a metric, a period and at least one file, as in: candoi explain roe 2025 statements.xlsx',
  ],
  unknownMetric: [
    'Không có chỉ số “{name}”. Tên gần giống nhất: {nearest}.',
    'There is no metric “{name}”. The nearest name is {nearest}.',
  ],
  unknownPeriod: [
    'Các tệp không có kỳ “{period}”. Các kỳ hiện có: {periods}.',
    'The files have no period “{period}”. They have: {periods}.',
  ],
  badChoice: ['--{option} chỉ nhận: {choices}.', '--{option} takes one of: {choices}.'],
  value: ['Giá trị', 'Value'],
  effect: ['Ảnh hưởng', 'Effect'],
  notFromFile: ['không đọc từ tệp', 'not read from a file'],
} as const satisfies Catalogue;
