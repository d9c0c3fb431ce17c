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
  AUTH_SECRET      Khóa bảo vệ phiên đăng nhập. Mặc định: tự sinh`,
    `Usage: candoi serve [--port PORT] [--host ADDRESS]

Runs the web application until you press Ctrl-C.

Options:
  --port PORT     Default: the PORT variable, or 3000. 0 picks a free port
  --host ADDRESS  Default: the HOST variable, or this computer only. 0.0.0.0 opens it to the network

Environment:
  DATABASE_URL     Use this Postgres server instead of the embedded database
  CANDOI_DATA_DIR  The folder of the embedded database and the generated secrets
  AUTH_SECRET      The key that protects sign-ins. Default: generated`,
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
  noEmbeddedDatabase: [
    'Không có bản Postgres tích hợp cho {platform}. Hãy cài Postgres 15 trở lên và đặt biến DATABASE_URL.',
    'No embedded Postgres is installed for {platform}. Install Postgres 15 or later and set DATABASE_URL.',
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
