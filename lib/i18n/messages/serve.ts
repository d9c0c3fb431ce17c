import type { Catalogue } from '../catalogue';

export const serve = {
  help: [
    `Cách dùng: candoi serve [--port CỔNG] [--host ĐỊA_CHỈ]

Chạy ứng dụng web cho đến khi bạn nhấn Ctrl-C.

Tùy chọn:
  --port CỔNG     Mặc định: biến PORT, hoặc 3000. Số 0 chọn một cổng còn trống
  --host ĐỊA_CHỈ  Mặc định: biến HOST, hoặc chỉ máy này. 0.0.0.0 mở cho cả mạng

Biến môi trường:
  DATABASE_URL     Dùng máy chủ Postgres này thay cho cơ sở dữ liệu tích hợp
  CANDOI_DATA_DIR  Thư mục chứa cơ sở dữ liệu tích hợp và các khóa bí mật
  AUTH_SECRET      Khóa bảo vệ phiên đăng nhập. Mặc định: tự sinh
  AUTH_URL         Địa chỉ mà người dùng mở, ví dụ https://candoi.congty.vn
  CANDOI_PROXIES   Số proxy đứng trước Candoi. Mặc định: 0
  CANDOI_SIGN_UP   open: ai cũng đăng ký được (mặc định). closed: phải được mời
  SMTP_URL         Máy chủ gửi thư. MAIL_FROM là địa chỉ người gửi
  OIDC_ISSUER      Đăng nhập một lần, cùng OIDC_CLIENT_ID, OIDC_CLIENT_SECRET và OIDC_NAME`,
    `Usage: candoi serve [--port PORT] [--host ADDRESS]

Runs the web application until you press Ctrl-C.

Options:
  --port PORT     Default: the PORT variable, or 3000. 0 picks a free port
  --host ADDRESS  Default: the HOST variable, or this computer only. 0.0.0.0 opens it to the network

Environment:
  DATABASE_URL     Use this Postgres server instead of the embedded database
  CANDOI_DATA_DIR  The folder of the embedded database and the generated secrets
  AUTH_SECRET      The key that protects sign-ins. Default: generated
  AUTH_URL         The address that users open, such as https://candoi.company.vn
  CANDOI_PROXIES   How many proxies stand before Candoi. Default: 0
  CANDOI_SIGN_UP   open: anyone may sign up (the default). closed: by invitation only
  SMTP_URL         The mail server. MAIL_FROM is the sender
  OIDC_ISSUER      Single sign-on, with OIDC_CLIENT_ID, OIDC_CLIENT_SECRET and OIDC_NAME`,
  ],

  startingDatabase: ['Đang khởi động cơ sở dữ liệu trong {folder}…', 'Starting the database in {folder}…'],
  usingDatabaseUrl: [
    'Đang kết nối cơ sở dữ liệu theo DATABASE_URL…',
    'Connecting to the database of DATABASE_URL…',
  ],
  migrated: [
    'Đã cập nhật cấu trúc cơ sở dữ liệu ({count} bước).',
    'Updated the database schema ({count, plural, one {# migration} other {# migrations}}).',
  ],
  building: [
    'Đang biên dịch ứng dụng, mất khoảng một phút. Những lần chạy sau sẽ bỏ qua bước này…',
    'Building the application, about a minute. Later starts skip this step…',
  ],
  waitingForBuild: [
    'Đang chờ một tiến trình khác biên dịch xong…',
    'Waiting for another process to finish building…',
  ],
  ready: [
    '\nCandoi đã sẵn sàng: {url}\nNhấn Ctrl-C để dừng.',
    '\nCandoi is ready: {url}\nPress Ctrl-C to stop.',
  ],
  stopping: ['Đang dừng Candoi…', 'Stopping Candoi…'],
  openToNetwork: [
    'Các máy khác có thể truy cập qua {host} bằng HTTP không mã hóa. Hãy đặt Candoi sau một proxy HTTPS.',
    'Other computers can connect through {host} over unencrypted HTTP. Put Candoi behind an HTTPS proxy.',
  ],
  dataFolderMoved: [
    'Postgres không chạy dưới quyền root và tài khoản của nó không vào được {usual}, nên dữ liệu được lưu ở {folder}.',
    'Postgres does not run as root and its account cannot reach {usual}, so the data is kept in {folder}.',
  ],

  shortSecret: [
    'AUTH_SECRET ngắn hơn {least} ký tự nên có thể bị đoán ra. Hãy dùng một chuỗi ngẫu nhiên dài hơn, hoặc bỏ trống để Candoi tự sinh.',
    'AUTH_SECRET is shorter than {least} characters and could be guessed. Use a longer random one, or leave it unset to have one generated.',
  ],
  mailWithoutAuthUrl: [
    'Đã đặt SMTP_URL nhưng chưa đặt AUTH_URL, nên liên kết trong thư sẽ trỏ về localhost.',
    'SMTP_URL is set but AUTH_URL is not, so links in mail will point to localhost.',
  ],
  unencryptedAuthUrl: [
    'AUTH_URL không dùng https, nên mật khẩu và số liệu đi qua mạng mà không được mã hóa.',
    'AUTH_URL is not https, so passwords and figures cross the network unencrypted.',
  ],

  badProxies: [
    'CANDOI_PROXIES phải là số proxy đứng trước Candoi, từ 0 đến 9.',
    'CANDOI_PROXIES must be the number of proxies before Candoi, from 0 to 9.',
  ],
  badSignUp: ['CANDOI_SIGN_UP phải là open hoặc closed.', 'CANDOI_SIGN_UP must be open or closed.'],
  badIdleMinutes: [
    'CANDOI_IDLE_MINUTES phải là số phút, từ 5 đến 99999.',
    'CANDOI_IDLE_MINUTES must be a number of minutes, from 5 to 99999.',
  ],
  badAuthUrl: [
    'AUTH_URL phải là địa chỉ http hoặc https không kèm đường dẫn, ví dụ https://candoi.congty.vn.',
    'AUTH_URL must be an http or https address without a path, such as https://candoi.company.vn.',
  ],
  badSmtpUrl: [
    'SMTP_URL phải có dạng smtps://ten:matkhau@maychu:465 hoặc smtp://maychu:587. Ký tự đặc biệt trong mật khẩu cần viết dạng %XX.',
    'SMTP_URL must look like smtps://user:password@host:465 or smtp://host:587. Write special characters of the password as %XX.',
  ],
  badIssuer: [
    'OIDC_ISSUER phải là địa chỉ https. Chỉ localhost mới được dùng http.',
    'OIDC_ISSUER must be an https address. Only localhost may use http.',
  ],
  partialOidc: ['Đăng nhập một lần còn thiếu biến {missing}.', 'Single sign-on also needs {missing}.'],
  badPort: [
    'Cổng phải là số nguyên từ 0 đến 65535, không phải “{port}”.',
    'The port must be a whole number from 0 to 65535, not “{port}”.',
  ],
  portInUse: [
    'Cổng {port} đang được sử dụng, có thể do Candoi đã chạy sẵn. Hãy dừng chương trình đó, hoặc chọn cổng khác bằng --port hay biến PORT.',
    'Port {port} is in use, perhaps by a Candoi that is already running. Stop that program, or choose another port with --port or PORT.',
  ],
  cannotListen: [
    'Không mở được cổng {port} trên {host} ({reason}). Hãy kiểm tra --host, --port và các biến HOST, PORT.',
    'Cannot listen on port {port} of {host} ({reason}). Check --host, --port, HOST and PORT.',
  ],
  dataFolderInUse: [
    'Một Candoi khác đang dùng thư mục dữ liệu {folder}. Hãy dừng nó, hoặc chọn thư mục khác bằng biến CANDOI_DATA_DIR.',
    'Another Candoi is using the data folder {folder}. Stop it, or choose another folder with CANDOI_DATA_DIR.',
  ],
  dataFolderUnusable: [
    'Không ghi được vào thư mục dữ liệu {folder} ({reason}). Hãy chọn thư mục khác bằng biến CANDOI_DATA_DIR.',
    'Cannot write to the data folder {folder} ({reason}). Choose another folder with CANDOI_DATA_DIR.',
  ],
  dataFolderBlocked: [
    'Postgres không chạy dưới quyền root, và quyền của thư mục {parent} không cho tài khoản của nó vào {folder}. Hãy chọn thư mục khác bằng biến CANDOI_DATA_DIR, hoặc chạy bằng tài khoản thường.',
    'Postgres does not run as root, and the permissions of {parent} keep its account out of {folder}. Choose another folder with CANDOI_DATA_DIR, or run as an ordinary user.',
  ],
  versionFrom: ['Postgres {major} trở lên', 'Postgres {major} or later'],
  versionOfData: ['Postgres {major}, bản đã ghi dữ liệu này', 'Postgres {major}, which wrote the data'],
  noPostgres: [
    'Không tìm thấy {version}. Hãy cài đặt rồi trỏ biến CANDOI_POSTGRES_BIN tới thư mục bin của nó, hoặc dùng máy chủ Postgres riêng qua biến DATABASE_URL.',
    'Candoi cannot find {version}. Install it and point CANDOI_POSTGRES_BIN at its bin folder, or use your own Postgres server with DATABASE_URL.',
  ],
  noPostgresIn: [
    'Biến CANDOI_POSTGRES_BIN trỏ tới {folder}, nhưng ở đó không chạy được {version}.',
    'CANDOI_POSTGRES_BIN names {folder}, but Candoi cannot run {version} from there.',
  ],
  embeddedDatabaseFailed: [
    'Không khởi động được cơ sở dữ liệu trong {folder}:\n{reason}\nBạn có thể chọn thư mục khác bằng biến CANDOI_DATA_DIR (trên Windows, đường dẫn không nên có dấu), hoặc dùng máy chủ Postgres riêng qua biến DATABASE_URL.',
    'The database in {folder} did not start:\n{reason}\nYou can choose another folder with CANDOI_DATA_DIR (on Windows, a path without accents), or use your own Postgres server with DATABASE_URL.',
  ],
  databaseUnreachable: [
    'Không kết nối được cơ sở dữ liệu ({reason}). Hãy kiểm tra biến DATABASE_URL và máy chủ Postgres.',
    'Cannot connect to the database ({reason}). Check DATABASE_URL and that the server is running.',
  ],
  databaseNewer: [
    'Cơ sở dữ liệu thuộc một phiên bản Candoi mới hơn (có bước cập nhật {name}). Hãy nâng cấp Candoi. Dữ liệu không bị thay đổi.',
    'The database belongs to a newer version of Candoi (it has the migration {name}). Upgrade Candoi. Nothing was changed.',
  ],
  migrationChanged: [
    'Bước cập nhật {name} đã bị sửa sau khi áp dụng vào cơ sở dữ liệu. Hãy khôi phục tệp gốc trong prisma/migrations. Dữ liệu không bị thay đổi.',
    'The migration {name} was edited after this database applied it. Restore the original in prisma/migrations. Nothing was changed.',
  ],
  migrationFailed: [
    'Không cập nhật được cấu trúc cơ sở dữ liệu ({reason}). Bước bị lỗi đã được hoàn tác. Candoi cần Postgres 15 trở lên, một cơ sở dữ liệu riêng và quyền tạo bảng.',
    'Cannot update the database schema ({reason}). The failed step was undone. Candoi needs Postgres 15 or later, a database of its own and the right to create tables.',
  ],
  buildFailed: [
    'Biên dịch ứng dụng không thành công; nguyên nhân ở phía trên.',
    'The build failed; the cause is above.',
  ],
  webServerEnded: ['Máy chủ web dừng bất ngờ ({status}).', 'The web server stopped unexpectedly ({status}).'],
} as const satisfies Catalogue;
