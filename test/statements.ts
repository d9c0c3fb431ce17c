/**
 * A small company whose figures are easy to work by hand, in millions of dong. In 2025: net margin 120 / 1,200 = 10%,
 * ROE 120 / 600 = 20%, current ratio 600 / 300 = 2. In 2024, on closing balances: margin 8%, ROE 80 / 550.
 */
export const BALANCE_SHEET = `BẢNG CÂN ĐỐI KẾ TOÁN
Đơn vị tính: triệu đồng
Chỉ tiêu,Mã số,2025,2024
A. TÀI SẢN NGẮN HẠN,100,600,500
Tiền và các khoản tương đương tiền,110,150,100
Các khoản phải thu ngắn hạn,130,210,190
Hàng tồn kho,140,240,210
B. TÀI SẢN DÀI HẠN,200,500,400
Tài sản cố định,220,500,400
TỔNG CỘNG TÀI SẢN,270,1100,900
C. NỢ PHẢI TRẢ,300,450,350
Nợ ngắn hạn,310,300,250
Phải trả người bán ngắn hạn,311,100,150
Vay và nợ thuê tài chính ngắn hạn,320,200,100
Nợ dài hạn,330,150,100
Vay và nợ thuê tài chính dài hạn,338,150,100
D. VỐN CHỦ SỞ HỮU,400,650,550
TỔNG CỘNG NGUỒN VỐN,440,1100,900
`;

export const INCOME_STATEMENT = `BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH
Đơn vị tính: triệu đồng
Chỉ tiêu,Mã số,2025,2024
Doanh thu thuần về bán hàng và cung cấp dịch vụ,10,1200,1000
Giá vốn hàng bán,11,840,730
Lợi nhuận gộp về bán hàng và cung cấp dịch vụ,20,360,270
Chi phí tài chính,22,22,16
Trong đó: Chi phí lãi vay,23,22,16
Chi phí bán hàng,25,108,84
Chi phí quản lý doanh nghiệp,26,80,70
Lợi nhuận thuần từ hoạt động kinh doanh,30,150,100
Tổng lợi nhuận kế toán trước thuế,50,150,100
Chi phí thuế TNDN hiện hành,51,30,20
Lợi nhuận sau thuế thu nhập doanh nghiệp,60,120,80
`;

/** Revenue reaches 96% of it and profit 120%. */
export const PLAN = `Đơn vị tính: triệu đồng
Chỉ tiêu,KH 2025
Doanh thu thuần,1250
Lợi nhuận sau thuế,100
`;

/** The next year's report, whose comparative column has 10 more of admin expenses, and so a profit of 112. */
export const RESTATED_INCOME = `BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH
Đơn vị tính: triệu đồng
Chỉ tiêu,Mã số,2026,2025
Doanh thu thuần về bán hàng và cung cấp dịch vụ,10,1500,1200
Giá vốn hàng bán,11,1050,840
Lợi nhuận gộp về bán hàng và cung cấp dịch vụ,20,450,360
Chi phí tài chính,22,25,22
Trong đó: Chi phí lãi vay,23,25,22
Chi phí bán hàng,25,125,108
Chi phí quản lý doanh nghiệp,26,100,90
Lợi nhuận thuần từ hoạt động kinh doanh,30,200,140
Tổng lợi nhuận kế toán trước thuế,50,200,140
Chi phí thuế TNDN hiện hành,51,40,28
Lợi nhuận sau thuế thu nhập doanh nghiệp,60,160,112
`;
