# Points and weights for `mailguard inspect`. The risk is the weighted mean of the signals that are known.
# To change a value for yourself, repeat it under `inspect:` in config.yaml. See docs/inspect.md.
#
# A row is `outcome: points`, or `outcome: [points, weight]` where it has a weight of its own. A number as outcome
# means "up to this value". Weight 0 marks an outcome that says nothing: phishing uses port 443 too.
version: 1

thresholds: {suspicious: 40, phishing: 65}

signals:
  whitelist:
    en: Whitelist
    ja: ホワイトリスト
    weight: 1
    points: {official: 0, trusted: 0}

  # The domain's traces. Spans are in days.
  age:
    en: Domain age
    ja: ドメインの年齢
    weight: 1.2
    points: {7: [100, 8], 30: [100, 6], 365: [90, 2], 730: [80, 2], 1460: 60, 2190: 45, 3650: 30, more: [10, 0.8],
             unregistered: [100, 3], suspended: [100, 6]}
  lifetime:
    en: Registration lifetime
    ja: 登録期間
    weight: 0.9
    points: {400: 100, 1100: 70, 2200: 50, 3650: 35, more: [15, 0.5]}
  popularity:
    en: Popularity
    ja: 知名度
    weight: 1.3
    points: {10000: [0, 3], 1000000: [0, 1.5], unlisted: 60}
  archive:
    en: Wayback history
    ja: Wayback の履歴
    weight: 1.5
    points: {never: [80, 1], 31: 90, 365: 60, 1460: 30, more: 10}
  size-difference:  # per cent
    en: Change from the archive
    ja: 保存版とのサイズ差
    weight: 1
    points: {10: 0, 30: 25, 60: 50, more: 80}
  visits:
    en: Your visits
    ja: 訪問回数
    weight: 0.3
    points: {1: 100, 10: 50, more: [0, 2]}
  dns:
    en: Forward and reverse DNS
    ja: DNS の正引き・逆引き
    weight: 0.5
    points: {match: [0, 1], other-name: 35, no-reverse: 65, no-name: [100, 2]}
  country:
    en: Hosting country
    ja: サーバーの所在国
    weight: 0.8
    points: {home: 5, common: 40, other: 75}

  # The form of the URL.
  host:
    en: Kind of host
    ja: ホストの種類
    weight: 1.5
    points: {www: [0, 2], domain: [25, 1], subdomain: 45, blog: [25, 1], tenant: 70, shared: [65, 3],
             ip-address: [100, 6], disguised: [100, 6]}
  port:
    en: Port
    ja: ポート
    weight: 2
    points: {standard: [0, 0], other: 100}
  tld:
    en: Top-level domain
    ja: トップレベルドメイン
    weight: 3
    points: {vetted: [0, 4], japanese: [10, 1], other: [25, 0.7], abused: 95}
  host-name:  # oddities
    en: Form of the name
    ja: ホスト名の形
    weight: 1.5
    points: {0: [0, 0], 1: 80, more: [100, 4]}
  borrowed-name:
    en: Company name in the URL
    ja: URL 中の企業名
    weight: 2.5
    points: {none: [0, 0], path: 90, host: 100}
  lure-words:
    en: Lure words in the URL
    ja: URL 中の誘い文句
    weight: 2.3
    points: {0: [0, 0], 1: 90, more: [100, 6]}
  path:  # a number counts the marks of a kit
    en: Form of the path
    ja: パスの形
    weight: 2.5
    points: {article: 0, worded: [10, 2], front-page: [5, 1.3], other: [55, 1.5], 1: [95, 4], more: [100, 6]}

  # The page. Most small honest sites set none of these headers, so their absence says little.
  x-frame-options:
    en: X-Frame-Options
    ja: X-Frame-Options
    weight: 0.5
    points: {present: 0, absent: [70, 0.25]}
  x-content-type-options:
    en: X-Content-Type-Options
    ja: X-Content-Type-Options
    weight: 0.5
    points: {present: 0, absent: [65, 0.25]}
  x-xss-protection:
    en: X-XSS-Protection
    ja: X-XSS-Protection
    weight: 0.5
    points: {present: 0, absent: [50, 0.25]}
  content-security-policy:
    en: Content-Security-Policy
    ja: Content-Security-Policy
    weight: 0.5
    points: {present: 0, absent: [50, 0.25]}
  personal-data:
    en: Personal data
    ja: 個人情報の要求
    weight: 1
    points: {none: [0, 1.5], words: 30, form: 55, secret: 90}
  look:
    en: Look
    ja: 見た目
    weight: 2
    points: {none: [0, 0], match: 100}
  impersonation:
    en: Impersonation
    ja: なりすまし
    weight: 40
    points: {none: [0, 0], named: 100, pictured: [100, 8], on-popular-site: [100, 3]}
  fingerprint:
    en: Resource fingerprint
    ja: リソースの特徴
    weight: 30
    points: {none: [0, 0], statistic-1: 100, near: [95, 20], statistic-3: [90, 6], statistic-2: [85, 4]}
  redirect:
    en: Redirect
    ja: 転送
    weight: 1
    points: {to-official: 70}
