# Is a link that leaves the company a danger? Its points are added up and compared with the `warn` threshold.
# Nothing is a danger in a mail that is authenticated as the company.
# A rule with `tell` is given to the user as a reason, with its id as the code.
dangers:
  # Who sent it
  - {id: sender-off-brand, unless: sender-domain, when: whole-mail, points: 3, tell: true,
     en: The sender's address is not the company's., ja: 送信元アドレスはこの企業のものではありません。}
  - {id: sender-failed, when: forged-sender, points: 2, tell: true,
     en: The sender's address is forged or failed authentication., ja: 送信元アドレスが偽装されているか、認証に失敗しています。}
  - {id: sender-unauthenticated, when: [sender-domain, unauthenticated], unless: forged-sender, points: 1, tell: true,
     en: The sender's address could not be authenticated., ja: 送信元アドレスは認証されていません。}
  - {id: seller, when: [seller, sender-domain], unless: [forged-sender, pressure, sign-in], points: -8,
     en: A seller on the company's marketplace wrote it., ja: この企業のモールの出店者からのメールです。}
  - {id: name-disguised, when: disguised-name, points: 3, tell: true,
     en: The company's name is disguised to get past filters., ja: フィルターを避けるため、企業名が細工されています。}
  - {id: own-name, when: own-name, points: -2,
     en: The sender goes by a name of its own., ja: 差出人は別の名前を名乗っています。}
  - {id: own-business, when: own-name, unless: [pressure, blatant, disguised-name, open-host], points: -8,
     en: It asks nothing about an account., ja: アカウントに関する要求はありません。}
  - {id: own-page, when: [own-name, senders-site, pressure], unless: [blatant, in-sender-name, in-subject-tag, sign-in, action], points: -8,
     en: It leads to the sender's own site and asks for nothing., ja: 差出人自身のサイトへのリンクで、手続きは求めていません。}
  - {id: own-lottery, when: [own-name, prize, tiny-mail], points: 4,
     en: The mail is nothing but the prize., ja: 特典の案内だけのメールです。}
  - {id: employee, when: [person, sender-domain], unless: [in-sender-name, lure, sign-in], points: -5,
     en: It reads as a person's mail from work., ja: 従業員個人からのメールとみられます。}
  - {id: bounce, when: [daemon, has-official], unless: [sign-in, action, lookalike, forged-sender], points: -7,
     en: It is quoted in a delivery report and asks for nothing., ja: 配信エラー通知に引用されたリンクです。}
  - {id: unlisted-domain, when: [indexed, sender-resembles], unless: forged-sender, points: -3,
     en: The sender may be at a domain that the index lacks., ja: 索引にない同社のドメインからのメールかもしれません。}
  - {id: unlisted-newsletter, when: [sender-resembles, many-links], points: -7,
     unless: [sender-domain, forged-sender, pressure, disguised-name, open-host, obscured],
     en: It reads as a newsletter from a domain that the catalogue lacks., ja: カタログにない同社のドメインからのメールマガジンとみられます。}
  - {id: resembling-sign-in, when: [sender-resembles, has-official, sign-in], unless: [sender-domain, known-company], points: 5,
     en: "The sign-in is on the sender's domain, and the rest on the company's.", ja: ログイン先だけが企業のドメインではありません。}

  # Whether the mail wants the link clicked
  - {id: only-way, when: whole-mail, unless: has-official, points: 2,
     en: No link leads to the company., ja: この企業へのリンクが1つもありません。}
  - {id: main-link, when: prominent, points: 1,
     en: It is the mail's main link., ja: メールの中心となるリンクです。}
  - {id: short-mail, unless: many-links, points: 2,
     en: The mail has few other links., ja: ほかのリンクがあまりありません。}
  - {id: lone-link, when: tiny-mail, unless: prominent, points: 1,
     en: The only other links are decoys or a footer., ja: ほかのリンクは、おとりかフッターだけです。}
  - {id: sign-in, when: sign-in, points: 2,
     en: The reader is told to sign in there., ja: リンク先でのログインを求めています。}
  - {id: forced-sign-in, when: [pressure, sign-in], points: 1,
     en: The threat is what sends the reader there., ja: 不安をあおってログインさせようとしています。}
  - {id: call-to-act, when: action, unless: sign-in, points: 1,
     en: The reader is told to act there., ja: リンク先での手続きを求めています。}
  - {id: pressure, when: pressure, points: 2,
     en: The mail urges action on an account or payment., ja: アカウントや支払いへの対応を迫っています。}
  - {id: prize, when: prize, unless: pressure, points: 1,
     en: The mail promises a prize., ja: 当選や特典をうたっています。}
  - {id: forged-only-way, when: forged-sender, unless: has-official, points: 4,
     en: A forged mail leads only away from the company., ja: 偽装されたメールが、企業以外のサイトだけに誘導しています。}
  - {id: address-only, when: sender-domain, unless: [in-sender-name, in-subject-tag, in-body, lure, sign-in], points: -3,
     en: Only the address names the company., ja: 企業名は送信元アドレスにあるだけです。}
  - {id: newsletter, when: [sender-domain, many-links], unless: [pressure, sign-in, shows-company], points: -3,
     en: It is one of a newsletter's many links., ja: メールマガジンの多数のリンクの1つです。}
  - {id: odd-one-out, when: [one-stranger, many-links, has-official, task], unless: [tracker, known-company, footer, most-links], points: 5,
     en: The one link that asks for something is the one that leaves the company., ja: 手続きを求めるリンクだけが、この企業以外のサイトです。}
  - {id: forged-call, when: [forged-sender, action], unless: footer, points: 3,
     en: A forged mail asks for something there., ja: 偽装されたメールがリンク先での手続きを求めています。}
  - {id: mere-address, when: bare, unless: [sign-in, action, lookalike, most-links], points: -5,
     en: It is a site's name in running text., ja: 文中に書かれたサイト名です。}
  - {id: link-not-text, when: unlabelled, points: 2, tell: true,
     en: "The link is in a form, a redirect or a QR code.", ja: リンクがフォーム、自動転送またはQRコードに入っています。}
  - {id: footer, when: footer, unless: [sign-in, action], points: -1,
     en: It is a footer link., ja: フッターのリンクです。}

  # What the link is
  - {id: link-shows-other-site, when: shows-company, unless: tracker, points: 3, tell: true,
     en: The link shows the company's address but goes elsewhere., ja: リンクの表示は企業のアドレスですが、実際の行き先は違います。}
  - {id: link-lookalike, when: lookalike, unless: senders-site, points: 2, tell: true,
     en: The address is made to look like the company's., ja: 企業のドメインに似せたアドレスです。}
  - {id: link-obscured, when: obscured, points: 3, tell: true,
     en: The address is written so as to hide where it goes., ja: 行き先が分かりにくいようにアドレスが細工されています。}
  - {id: link-open-host, when: open-host, unless: tracker, points: 1, tell: true,
     en: Anybody can put a page or a redirect at that address., ja: リンク先は、誰でもページや転送先を設定できるサイトです。}
  - {id: tracker, when: [tracker, sender-domain], unless: forged-sender, points: -6,
     en: It is a bulk mailer's click tracker., ja: メール配信サービスのクリック計測です。}
  - {id: tenant, when: [lookalike, open-host, sender-domain], unless: pressure, points: -2,
     en: Companies rent such pages under their own name., ja: 企業が自社名で借りているページかもしれません。}
  - {id: sister-domain, when: [lookalike, sender-domain, has-official], unless: [pressure, sign-in, open-host], points: -2,
     en: Companies have more domains than any list., ja: カタログにない同社のドメインかもしれません。}
  - {id: senders-site, when: [senders-site, sender-domain], points: -4,
     en: It is on the domain that the company writes from., ja: この企業の送信元と同じドメインです。}
  - {id: own-platform, when: [own-platform, sender-domain], unless: [forged-sender, pressure, sign-in], points: -7,
     en: It is a file or page shared on the company's own service., ja: この企業のサービス上で共有されたファイルやページです。}
  - {id: known-company, when: known-company, points: -5,
     en: It leads to another known company., ja: 別の既知の企業へのリンクです。}
  - {id: beside-official, when: [known-company, has-official], points: -3,
     en: The mail links to the company too., ja: この企業へのリンクもあります。}
  - {id: from-the-company, when: [known-company, sender-domain], unless: [forged-sender, has-official], points: -3,
     en: A company's mail may lead only to its carrier., ja: 配送業者などへのリンクだけのメールもあります。}
  - {id: social-sign-in, when: [user-content, sign-in, pressure], points: 8,
     en: Its users can put anything on that site., ja: 利用者が自由に投稿できるサイトです。}
  - {id: public-body, when: public-body, unless: known-company, points: -2,
     en: It leads to a public body., ja: 公的機関へのリンクです。}
  - {id: no-host, when: no-host, unless: obscured, points: -20,
     en: It opens no site., ja: サイトを開くリンクではありません。}
