# For a mail that threatens or promises a prize but claims no known company. There is no whitelist to check, so a link
# reaches the `stranger` threshold only with hard signs of deceit, and the verdict is at most "suspicious".
strangers:
  - {id: sender-unrelated, unless: sender-bears-name, points: 3,
     en: The address has nothing to do with the name., ja: 差出人名とアドレスに関連がありません。}
  - {id: sender-failed, when: forged-sender, points: 3, tell: true,
     en: The sender's address is forged or failed authentication., ja: 送信元アドレスが偽装されているか、認証に失敗しています。}
  - {id: sender-shows-address, when: name-shows-address, points: 3, tell: true,
     en: The sender's name shows an address that is not its own., ja: 差出人名に、実際とは違うアドレスが書かれています。}
  - {id: sender-borrowed, when: [borrowed-address, desk], points: 3, tell: true,
     en: It writes as a company from an address that anybody can get., ja: 誰でも作れるアドレスから企業の窓口を名乗っています。}
  - {id: text-disguised, when: disguised-text, points: 3, tell: true,
     en: The sender or subject is disguised to get past filters., ja: フィルターを避けるため、差出人名や件名が細工されています。}
  - {id: person, when: person, points: -3,
     en: The sender is a person., ja: 差出人は個人名です。}
  - {id: few-links, when: few-links, points: 1,
     en: The mail leads to few places., ja: リンク先がわずかしかありません。}
  - {id: main-link, when: prominent, points: 1,
     en: It is the mail's main link., ja: メールの中心となるリンクです。}
  - {id: off-sender, unless: [senders-site, tracker], points: 1,
     en: It does not lead to the sender., ja: 差出人のサイトへのリンクではありません。}
  - {id: link-open-host, when: open-host, unless: tracker, points: 3, tell: true,
     en: Anybody can put a page or a redirect at that address., ja: リンク先は、誰でもページや転送先を設定できるサイトです。}
  - {id: link-obscured, when: obscured, points: 3, tell: true,
     en: The address is written so as to hide where it goes., ja: 行き先が分かりにくいようにアドレスが細工されています。}
