# For a mail that claims no known company but may pose as an unknown one. There is no whitelist to check, so a link
# reaches the `stranger` threshold only with signs of deceit, and the verdict is at most "suspicious".
strangers:
  - {id: lure, when: lure, points: 3,
     en: The mail threatens or promises a prize., ja: 不安をあおるか、特典をうたっています。}
  - {id: offer, when: offer, unless: lure, points: 2,
     en: "The mail is about a gift, a parcel or an account.", ja: 特典、荷物、アカウントに関する文面です。}
  - {id: sender-unrelated, when: name-comparable, unless: sender-bears-name, points: 3,
     en: The address has nothing to do with the name., ja: 差出人名とアドレスに関連がありません。}
  - {id: sender-unconfirmed, unless: [name-comparable, own-site], points: 1,
     en: Nothing ties the name to the address., ja: 差出人名とアドレスの関連を確認できません。}
  - {id: sender-unauthenticated, when: unauthenticated, unless: forged-sender, points: 2, tell: true,
     en: The sender's address could not be authenticated., ja: 送信元アドレスは認証されていません。}
  - {id: sign-in, when: sign-in, points: 2,
     en: The reader is told to sign in there., ja: リンク先でのログインを求めています。}
  - {id: link-shows-other-site, when: shows-other-site, unless: [tracker, own-site], points: 2, tell: true,
     en: The link shows one address but goes to another., ja: リンクの表示と実際の行き先が違います。}
  - {id: call-to-act, when: action, unless: sign-in, points: 1,
     en: The reader is told to act there., ja: リンク先での手続きを求めています。}
  - {id: sender-failed, when: forged-sender, points: 3, tell: true,
     en: The sender's address is forged or failed authentication., ja: 送信元アドレスが偽装されているか、認証に失敗しています。}
  - {id: sender-shows-address, when: name-shows-address, points: 3, tell: true,
     en: The sender's name shows an address that is not its own., ja: 差出人名に、実際とは違うアドレスが書かれています。}
  - {id: sender-borrowed, when: [borrowed-address, desk], points: 3, tell: true,
     en: It writes as a company from an address that anybody can get., ja: 誰でも作れるアドレスから企業の窓口を名乗っています。}
  - {id: text-disguised, when: disguised-text, points: 3, tell: true,
     en: The sender or subject is disguised to get past filters., ja: フィルターを避けるため、差出人名や件名が細工されています。}
  - {id: person, when: person, unless: forged-sender, points: -3,
     en: The sender is a person., ja: 差出人は個人名です。}
  - {id: few-links, when: few-links, points: 1,
     en: The mail leads to few places., ja: リンク先がわずかしかありません。}
  - {id: main-link, when: prominent, points: 1,
     en: It is the mail's main link., ja: メールの中心となるリンクです。}
  - {id: off-sender, unless: [senders-site, tracker], points: 1,
     en: It does not lead to the sender., ja: 差出人のサイトへのリンクではありません。}
  - {id: named-site, when: named-site, unless: open-host, points: -4,
     en: It leads to the site that the sender's name shows., ja: 差出人名に書かれたサイトへのリンクです。}
  - {id: link-open-host, when: open-host, unless: tracker, points: 3, tell: true,
     en: Anybody can put a page or a redirect at that address., ja: リンク先は、誰でもページや転送先を設定できるサイトです。}
  - {id: link-obscured, when: obscured, points: 3, tell: true,
     en: The address is written so as to hide where it goes., ja: 行き先が分かりにくいようにアドレスが細工されています。}
