# Which company does the mail claim to be? Each rule gives a company its points once.
# `everyday` replaces `points` for a name that is also an ordinary word. A claim needs the threshold and at least one
# rule with `claims`, which shows that the mail (or one link) speaks as the company instead of about it.
rules:
  # The sender
  - {id: from-name, in: from, unless: affiliation, points: 8, everyday: 3, claims: mail,
     en: Named in From, ja: 差出人名に企業名}
  - {id: from-affiliation, in: from, when: affiliation, points: 3, everyday: 1,
     en: Named in From after a person, ja: 差出人の所属として企業名}
  - {id: from-leading, in: from, when: [leading, capitalised], unless: [alone, person], points: 0, everyday: 2,
     en: From starts with the name, ja: 差出人名が企業名で始まる}
  - {id: from-alone, in: from, when: alone, points: 2, everyday: 4,
     en: From is nothing but the company, ja: 差出人名が企業名そのもの}
  - {id: from-role, in: from, when: with-role, points: 1, everyday: 1,
     en: From is a desk of the company, ja: 差出人名が企業の窓口}
  - {id: from-domain-shown, when: domain-in-name, unless: group-domain, points: 4, claims: mail,
     en: From shows the company's domain as its name, ja: 差出人名に企業のドメイン}
  - {id: sender-domain, when: sender-domain, points: 4,
     en: The address is at the company's domain, ja: 送信元アドレスが企業のドメイン}
  - {id: sender-desk, when: [sender-domain, role-address], points: 3, claims: mail,
     en: The address is one of the company's desks, ja: 送信元が企業の窓口アドレス}
  - {id: sender-authenticated, when: [sender-domain, authenticated], unless: person, points: 3, claims: mail,
     en: The sender is authenticated as the company, ja: 送信者がこの企業として認証済み}
  - {id: sender-agrees, in: from, when: sender-domain, unless: affiliation, points: 3,
     en: The name and the address agree, ja: 差出人名とアドレスが一致}
  - {id: address-name, in: address, points: 2, everyday: 1,
     en: Named in the sender's address, ja: 送信元アドレスに企業名}
  - {id: address-lure, in: address, when: lure, unless: person, points: 2, everyday: 0, claims: mail,
     en: The address poses as the company, ja: 送信元アドレスが企業を装っている}

  # The subject
  - {id: subject-name, in: subject, points: 3, everyday: 1,
     en: Named in the subject, ja: 件名に企業名}
  - {id: subject-tag, in: subject, when: bracketed, points: 3, everyday: 3, claims: mail,
     en: The subject is tagged with the name, ja: 件名の【】に企業名}
  - {id: subject-lure, in: subject, when: lure, unless: [person, own-name], points: 1, claims: mail,
     en: The subject uses the name to call for action, ja: 件名が企業名で行動を促している}
  - {id: nameless, in: [subject, address], when: anonymous, unless: [own-site, group-domain], points: 2, everyday: 1,
     en: The sender gives no other name, ja: 差出人はほかの名前を名乗っていない}

  # The body
  - {id: body-name, in: body, points: 1,
     en: Named in the body, ja: 本文に企業名}
  - {id: body-opening, in: body, when: opening, points: 1, everyday: 0,
     en: Named at the top, ja: 本文の冒頭に企業名}
  - {id: letterhead, in: body, when: [opening, alone], points: 2, everyday: 1, claims: mail,
     en: The name heads the mail, ja: 企業名が見出しになっている}
  - {id: nameless-letterhead, in: body, when: [opening, alone, anonymous, lure], unless: [own-site, group-domain, carrier], points: 1,
     en: The heading is the only name given, ja: 名乗っているのは見出しの企業名だけ}
  - {id: body-repeated, in: body, when: repeated, points: 1,
     en: Named again and again, ja: 企業名の繰り返し}
  - {id: thanks, in: [subject, body], before: thanks-before, after: thanks-after, points: 5, everyday: 4, claims: mail,
     en: Greets the reader as its customer, ja: 利用者へのあいさつ}
  - {id: introduction, in: body, when: leading, after: introduction, unless: person, points: 4, everyday: 0, claims: mail,
     en: Introduces itself by the name, ja: 企業名を名乗るあいさつ}
  - {id: from-particle, in: [subject, body], before: from-before, after: from-after, points: 2, everyday: 1,
     en: Given as the origin, ja: 「から」「より」が続く}
  - {id: your-account, in: [subject, body], before: yours-before, after: yours-after, points: 2, everyday: 1,
     en: Speaks of the reader's account there, ja: 利用者のアカウントへの言及}
  - {id: account-lure, in: body, before: yours-before, after: yours-after, when: lure, unless: [person, own-name],
     points: 1, claims: mail,
     en: Presses the reader about that account, ja: そのアカウントについて対応を迫っている}
  - {id: legal-form, in: [from, body], before: legal-form, after: legal-form, points: 1, everyday: 2,
     en: Written with its legal form, ja: 「株式会社」などが付く}
  - {id: copyright, in: body, before: copyright-before, after: copyright-after, points: 4, everyday: 4, claims: mail,
     en: In the copyright or publisher line, ja: 著作権表示・発行元に企業名}
  - {id: signature, in: body, when: [closing, alone], unless: [beside-link, social], points: 3, everyday: 1, claims: mail,
     en: Signs the mail, ja: 署名に企業名}

  # Links and images
  - {id: beside-link, in: body, when: beside-link, points: 1, everyday: 0,
     en: Named beside a link, ja: リンクのそばに企業名}
  - {id: sign-in-link, in: body, when: beside-sign-in, unless: person, points: 5, everyday: 2, claims: link,
     en: A link is presented as its sign-in, ja: リンクをこの企業のログイン先として案内}
  - {id: shown-link, when: shown-link, points: 6, claims: link,
     en: A link shows the company's address, ja: リンクの表示が企業のアドレス}
  - {id: lookalike-link, when: lookalike-link, points: 3, everyday: 2,
     en: A link imitates the company's domain, ja: 企業のドメインに似せたリンク}
  - {id: official-link, when: official-link, unless: social, points: 1,
     en: Links to the company, ja: 企業のサイトへのリンク}
  - {id: official-image, when: official-image, unless: social, points: 1,
     en: Shows the company's images, ja: 企業のサイトの画像を表示}
  - {id: logo, when: logo, points: 8, claims: mail,
     en: An image shows its logo, ja: 画像に企業のロゴ}

  # Deceit
  - {id: disguised, in: [from, subject, body], when: disguised, points: 5, claims: mail,
     en: The name is disguised, ja: 企業名が偽装されている}
  - {id: misspelt, in: from, when: [misspelt, lure], points: 2,
     en: The name is misspelt, ja: 企業名のつづりが違う}
  - {id: merely-similar, in: from, when: misspelt, unless: lure, points: -5,
     en: The name is only similar, ja: 企業名に似ているだけ}
  - {id: pressure, when: pressure, points: 2,
     en: Urges action on an account or payment, ja: アカウントや支払いへの対応を迫る文面}
  - {id: prize, when: prize, unless: pressure, points: 2,
     en: Promises a prize, ja: 当選や特典をうたう文面}
  - {id: forged-sender, when: [forged-sender, lure], points: 3, everyday: 2,
     en: The sender's address is forged, ja: 送信元アドレスが偽装されている}
  - {id: name-shows-address, in: from, when: name-shows-address, points: 3,
     en: From shows a false address, ja: 差出人名に偽のアドレス}
  - {id: throwaway-links, when: throwaway-links, unless: person, points: 2,
     en: The main link is to a shortener or shared host, ja: 主なリンクが短縮URLや共用ホスト}
  - {id: stray-links, when: stray-links, unless: [person, group-domain], points: 1,
     en: No link leads to the sender or a known company, ja: 差出人とも既知の企業とも無関係なリンクのみ}

  # Mentioning, not claiming
  - {id: other-company, when: other-in-sender-name, points: -4,
     en: From names another company, ja: 差出人名は別の企業}
  - {id: own-name, when: own-name, points: -5,
     en: The sender goes by a name of its own, ja: 差出人は別の名前を名乗っている}
  - {id: in-passing, when: [body-only, own-site], unless: [own-name, forged-sender], points: -4,
     en: Named only in the body by a sender with a site of its own, ja: 自分のサイトを持つ差出人が本文で触れているだけ}
  - {id: marketplace-shop, in: from, after: branch, unless: [leading, pressure], points: -12,
     en: A shop on the company's marketplace, ja: この企業のモールへの出店者}
  - {id: giveaway, in: subject, after: voucher, unless: [anonymous, in-sender-name, forged-sender, pressure], points: -4,
     en: Its vouchers are given away by somebody else, ja: 他社が配るギフト券としての言及}
  - {id: fraud-warning, in: subject, after: impersonated, unless: [in-sender-name, sender-domain, anonymous], points: -8,
     en: Warns of fraud in the company's name, ja: この企業をかたる詐欺への注意喚起}
  - {id: person, when: person, unless: [in-sender-name, forged-sender], points: -3,
     en: The sender is a person, ja: 差出人が個人名}
  - {id: surname, in: from, when: [japanese, headers-only], unless: [role-address, forged-sender], points: 0, everyday: -4,
     en: The name may be the sender's surname, ja: 差出人の姓かもしれない}
  - {id: topic-tag, in: subject, when: bracketed, unless: [anonymous, in-sender-name, own-name, group-domain, forged-sender, pressure],
     points: -4, en: The tag is the topic of a sender with another name, ja: 別の名前の差出人が話題として付けた【】}
  - {id: private-person, when: [person, mailbox], unless: [in-sender-name, forged-sender], points: -3,
     en: The sender writes from a private address, ja: 個人用アドレスからのメール}
  - {id: paid-to, in: body, near: transfer, when: [bank, body-only], unless: anonymous, points: -6,
     en: Named as the bank to pay into, ja: 振込先としての言及}
  - {id: sign-in-with, in: body, after: sign-in-with, when: body-only, points: -6,
     en: Named as a way to sign in elsewhere, ja: 他のサービスへのログイン方法としての言及}
  - {id: shipped-by, in: body, near: shipping, when: carrier, unless: [in-sender-name, sender-domain, pressure], points: -4,
     en: Named as the carrier of an order, ja: 配送業者としての言及}
